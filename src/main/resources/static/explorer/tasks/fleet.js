/** @file The tab that learns a fleet from a log: many sources, any of several sinks, and a battery for each node. */

import {button, element} from '../dom.js';
import {fleetLayout, SINKS} from '../form/log-layouts.js';
import {STATIONS, withNewEntry} from '../form/lists.js';
import {roughly} from '../format.js';
import {listAt, valueAt} from '../request/pointer.js';
import {Superseded} from '../service/lane.js';
import {Drawing} from '../views/drawing.js';
import {frontierNotes, frontierPicture} from '../views/fleet/frontier.js';
import {mapPicture} from '../views/fleet/map.js';
import {loadView, sourcesView} from '../views/fleet/nodes.js';
import {routesNotes, routesPicture} from '../views/fleet/routes.js';
import {fleetView, routersView} from '../views/fleet/summary.js';
import {Panel} from '../views/panel.js';
import {note} from '../views/table.js';

/** @import {LogFiles} from './log-files.js' */
/** @import {Outcome, Page} from './task.js' */
/** @import {LearnedFleet, LogSummary, Position} from '../answers.js' */
/** @import {Draft} from '../request/draft.js' */
/** @import {IfNewest} from '../service/lane.js' */
/** @import {PolicyRequest} from '../types.js' */

const SUGGESTED_SINKS = 12;

/** Ids and roles by which base stations are offered first. */
const STATION_WORDS = /base|gate|sink|station|depot/i;

export class FleetTask {
  name = 'fleet';
  route = 'v1/traces/fleet';
  layout = fleetLayout;
  example = {deadlineSeconds: 86_400, packetEverySeconds: 3600, technology: 'bluetooth', joulesPerDay: 15};

  #map = new Drawing();
  #frontier = new Drawing();
  #routes = new Drawing();
  #sinksPanel = new Panel('choose-sinks');
  #mapPanel = new Panel('map', this.#map.element);
  #panels = {
    fleet: new Panel('fleet'),
    routers: new Panel('routers'),
    frontier: new Panel('frontier', this.#frontier.element),
    load: new Panel('load'),
    sources: new Panel('sources'),
    routes: new Panel('routes', this.#routes.element),
  };
  #page;
  #hasRead = false;
  /** Whether the sinks were chosen for files that have since been replaced. */
  #sinksAreOld = false;

  /**
   * @param {Page} page
   * @param {LogFiles} log
   */
  constructor(page, log) {
    this.#page = page;
    this.log = log;
  }

  /** @param {PolicyRequest} request */
  recognises(request) {
    const isReplay = ['fleet', 'schemes', 'rule', 'thresholds'].some((field) => field in request);
    return 'sinks' in request && 'packetEverySeconds' in request && !isReplay;
  }

  outdate() {
    Object.values(this.#panels).forEach((panel) => panel.outdate());
  }

  forget() {
    this.#sinksAreOld = this.#hasRead;
    [this.#sinksPanel, this.#mapPanel, ...Object.values(this.#panels)].forEach((panel) => panel.hide());
  }

  /**
   * @param {Draft} draft
   * @param {IfNewest} ifNewest
   * @returns {Promise<Outcome>}
   */
  async answer({text, request}, ifNewest) {
    if (this.log.files.length === 0) {
      return {headline: 'Choose a contact log or GPS files'};
    }
    if (request) {
      const summary = await this.log.summary(request, ifNewest);
      this.#page.editor.offerLog(summary);
      const sinks = listAt(request, SINKS);
      const known = sinks.filter((id) => mayHave(summary, request, id));
      const areOld = this.#sinksAreOld;
      [this.#hasRead, this.#sinksAreOld] = [true, false];
      this.#showMap(summary);
      if (areOld && known.length < sinks.length) {
        // This edit asks the question again.
        this.#page.editor.replaceList(SINKS, known, false);
        throw new Superseded();
      }
      this.#sinksPanel.hide();
      if (sinks.length === 0) {
        this.#offerSinks(summary);
        Object.values(this.#panels).forEach((panel) => panel.hide());
        return {headline: 'Choose the base stations'};
      }
    }
    /** @type {LearnedFleet} */
    const learned = await ifNewest(this.log.send(this.route, text, 'Learning a fleet'));
    const {fleet, routers, frontier, load, sources, routes} = this.#panels;
    fleet.show(fleetView(learned, this.#page.editor));
    routers.show(routersView(learned, request ?? {}));
    frontier.show(frontierNotes(learned));
    this.#frontier.show((width) => frontierPicture(learned, width));
    load.show(loadView(learned));
    sources.show(sourcesView(learned));
    routes.show(routesNotes(learned));
    this.#routes.show((width) => routesPicture(learned, width));
    return {answer: learned, headline: `The fleet delivered ${roughly(learned.deliveryProbability)} on unseen time`};
  }

  /** @param {LogSummary} summary */
  #offerSinks({busiestNodes, positions}) {
    const likely = busiestNodes.filter(({id, role = ''}) => STATION_WORDS.test(`${id} ${role}`)).map(({id}) => id);
    const singles = [...new Set([...likely, ...busiestNodes.map(({id}) => id)])].slice(0, SUGGESTED_SINKS);
    const choices = [
      ...(likely.length > 1 && likely.length <= SUGGESTED_SINKS ? [likely] : []),
      ...singles.map((id) => [id]),
    ];
    this.#sinksPanel.show([
      element(
        'div',
        {class: 'downloads'},
        ...choices.map((ids) => button({}, ids.join(' + '), () => this.#page.editor.replaceList(SINKS, ids))),
      ),
      note(
        'A packet has arrived once it reaches any of them. Add more, or any other node, under “Sinks”',
        positions?.length ? ', or place them on the map.' : '.',
      ),
    ]);
  }

  /** @param {LogSummary} summary */
  #showMap({positions = []}) {
    if (positions.length === 0) {
      this.#mapPanel.hide();
      return;
    }
    const {editor} = this.#page;
    /** @param {string} pointer */
    const present = (pointer) => valueAt(editor.draft.request ?? {}, pointer);
    /** @param {Position} at */
    const place = (at) => {
      editor.replaceList(STATIONS, withNewEntry(present(STATIONS) ?? [], 'id', 'base-', at), false);
      draw();
    };
    const draw = () => {
      const reading = {stations: present(STATIONS) ?? [], rangeMeters: Number(present('/reading/rangeMeters'))};
      this.#map.show((width) => mapPicture(positions, reading, place, width));
    };
    this.#mapPanel.show([
      note('Click to place a base station. Its ring is the range. Move or remove it under “Reading the log”.'),
    ]);
    draw();
  }
}

/**
 * A summary lists only the busiest nodes, so a large log may have any id.
 * @param {LogSummary} summary
 * @param {PolicyRequest} request
 * @param {string} id
 */
function mayHave({nodes, busiestNodes}, request, id) {
  return nodes > busiestNodes.length || [...busiestNodes, ...listAt(request, STATIONS)].some((node) => node?.id === id);
}
