/** @file Draws how delivered packets travelled: a tree for each sink, in which every node hangs on a main next hop. */

import {counted, number} from '../../format.js';
import {fitted, picture, shape} from '../drawing.js';
import {key, note} from '../table.js';
import {runsFlat} from './nodes.js';

/** @import {LearnedFleet, Link} from '../../answers.js' */

/** @typedef {{id: string, hops: number, link?: Link, feeders: Branch[], row: number}} Branch */

/** @typedef {{sinks: string[], links: Link[], flat: Set<string>, isGrouped: boolean}} Graph */

const MOST_NODES = 40;
const MOST_SIDE_LINKS = 30;
const ROW_PIXELS = 26;
const THICKEST_PIXELS = 11;

/**
 * What is drawn: the nodes themselves or, where there are too many, the fleet's groups.
 * @param {LearnedFleet} learned
 * @returns {Graph}
 */
function graphOf({fleet, nodes, links}) {
  const isGrouped = nodes.length > MOST_NODES;
  if (!isGrouped) {
    return {sinks: fleet.sinks, links, flat: new Set(nodes.filter(runsFlat).map(({id}) => id)), isGrouped};
  }
  const groups = nodes.map(({group = 'no group'}) => group);
  const labels = new Map(
    [...new Set(groups)].map((name) => [name, `${name} (${groups.filter((group) => group === name).length})`]),
  );
  const labelOf = new Map(nodes.map(({id}, index) => [id, labels.get(groups[index]) ?? id]));
  /** @type {Link[]} */
  const merged = [];
  for (const link of links) {
    const [from, to] = [link.from, link.to].map((id) => labelOf.get(id) ?? id);
    const known = merged.find((other) => other.from === from && other.to === to);
    if (known) {
      known.packets += link.packets;
    } else if (from !== to) {
      merged.push({from, to, packets: link.packets});
    }
  }
  const flat = new Set(nodes.filter(runsFlat).map(({id}) => labelOf.get(id) ?? id));
  return {sinks: fleet.sinks, links: merged, flat, isGrouped};
}

/**
 * Prim's algorithm from the sinks outward: the busiest link into the trees joins next. Busy nodes thus come first, and
 * those that do not fit are the quietest.
 * @param {Graph} graph
 * @returns {Map<string, Branch>}
 */
function treesOf({sinks, links}) {
  const busiest = links.toSorted((one, other) => other.packets - one.packets);
  /** @type {Map<string, Branch>} */
  const branches = new Map();
  for (const id of sinks.filter((sink) => links.some(({to}) => to === sink)).slice(0, MOST_NODES / 2)) {
    branches.set(id, {id, hops: 0, feeders: [], row: 0});
  }
  const roots = [...branches.values()];
  while (branches.size < roots.length + MOST_NODES) {
    const link = busiest.find(({from, to}) => branches.has(to) && !branches.has(from));
    const parent = link && branches.get(link.to);
    if (!link || !parent) {
      break;
    }
    const branch = {id: link.from, hops: parent.hops + 1, link, feeders: [], row: 0};
    parent.feeders.push(branch);
    branches.set(branch.id, branch);
  }
  let rows = 0;
  /** @param {Branch} branch */
  const arrange = (branch) => {
    const first = rows;
    branch.feeders.forEach(arrange);
    rows += branch.feeders.length === 0 ? 1 : 0;
    branch.row = (first + rows - 1) / 2;
  };
  for (const root of roots) {
    arrange(root);
    rows += 0.5;
  }
  return branches;
}

/**
 * @param {LearnedFleet} learned
 * @param {number} width
 */
export function routesPicture(learned, width) {
  const graph = graphOf(learned);
  const {links, flat} = graph;
  const trees = treesOf(graph);
  const branches = [...trees.values()];
  const deepest = Math.max(1, ...branches.map(({hops}) => hops));
  const room = Math.min(110, width / 5);
  const column = (width - 2 * room) / deepest;
  const x = (/** @type {Branch} */ {hops}) => width - room - hops * column;
  const y = (/** @type {Branch} */ {row}) => ROW_PIXELS * (row + 1);
  const most = Math.max(...links.map(({packets}) => packets));

  /**
   * @param {Link} link
   * @param {string} style
   */
  const curve = ({from, to, packets}, style) => {
    const [start, end] = [trees.get(from), trees.get(to)];
    if (!start || !end) {
      return [];
    }
    const bend = Math.max(Math.abs(x(end) - x(start)), column) / 2;
    const pull = start.hops === end.hops ? bend / 2 : -bend;
    const d = `M${x(start)},${y(start)}C${x(start) + Math.abs(pull)},${y(start)} ${x(end) + pull},${y(end)} ${x(end)},${y(end)}`;
    const thickness = 1 + ((THICKEST_PIXELS - 1) * packets) / most;
    const title = shape('title', {}, `${from} to ${to}: ${counted(packets, 'packet', 'packets')}`);
    return [shape('path', {class: style, d, 'stroke-width': thickness}, title)];
  };
  const main = branches.flatMap(({link}) => link ?? []);
  const side = links.filter((link) => !main.includes(link)).toSorted((one, other) => other.packets - one.packets);

  const nodes = branches.map((branch) => {
    const {id, hops, feeders} = branch;
    const [left, top] = [x(branch), y(branch)];
    const dot =
      hops === 0
        ? shape('rect', {x: left - 6, y: top - 6, width: 12, height: 12})
        : shape('circle', {class: flat.has(id) ? 'flat' : 'relay', cx: left, cy: top, r: flat.has(id) ? 5.5 : 4});
    const label =
      hops === 0
        ? shape('text', {x: left + 10, y: top + 4, 'font-weight': 'bold'}, fitted(id, room - 10))
        : feeders.length === 0
          ? shape('text', {x: left - 9, y: top + 4, 'text-anchor': 'end'}, fitted(id, Math.min(left - 9, 2 * room)))
          : shape('text', {x: left, y: top - 9, 'text-anchor': 'middle'}, fitted(id, column));
    return shape('g', {}, shape('title', {}, id), dot, label);
  });
  const busiest = main.slice(0, 5).map(({from, to, packets}) => `${from} to ${to}, ${number(packets)}`);
  return picture(
    width,
    Math.max(0, ...branches.map(y)) + ROW_PIXELS,
    `Packets on the main links: ${busiest.join('; ')}.`,
    ...side.flatMap((link) => curve(link, 'side-link')).slice(0, MOST_SIDE_LINKS),
    ...main.flatMap((link) => curve(link, 'main-link')),
    ...nodes,
  );
}

/** @param {LearnedFleet} learned */
export function routesNotes(learned) {
  if (learned.links.length === 0) {
    return [note('No packet arrived on unseen time.')];
  }
  const graph = graphOf(learned);
  const drawn = treesOf(graph);
  const unshown = learned.nodes.filter(({id}) => !drawn.has(id)).length;
  return [
    note(
      key('solid', 'a main way on'),
      key('bound', 'other busy links'),
      graph.flat.size > 0 && key('flat', graph.isGrouped ? 'has a node that runs flat' : 'runs flat'),
    ),
    note(
      'Packets move right, to the square sinks. A line is as wide as the number that first arrived by it. ',
      graph.isGrouped
        ? `Each dot is a group of the fleet, with its number of nodes. The lines add up the ${number(learned.links.length)} busiest links.`
        : unshown > 0 && `Left out: ${counted(unshown, 'node', 'nodes')} by which few or none arrived.`,
    ),
  ];
}
