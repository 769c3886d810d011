/** @file The chart of delivery against energy, for thresholds, hard budgets and rules, under the bound. */

import {inFormWords} from '../form/messages.js';
import {counted, energyUnit, joules, percent} from '../format.js';
import {budgetOf} from '../request/terms.js';
import {boundAt} from './bound.js';
import {colour} from './chart.js';
import {key, note} from './table.js';
import {KIND_NAMES} from './verdict.js';

/** @import {Point} from './bound.js' */
/** @import {BestRule} from '../answers.js' */
/** @import {Curve} from './chart.js' */
/** @import {Kind} from './verdict.js' */
/** @import {Curves, Kinds} from '../service/comparison.js' */
/** @import {BatchResult} from '../types.js' */

/**
 * The part of a uPlot chart that the marks need.
 * @typedef {object} Plot
 * @property {CanvasRenderingContext2D} ctx
 * @property {{left: number, top: number}} bbox
 * @property {(value: number, scale: string, inCanvas: boolean) => number} valToPos
 */

/** A budget further out than this many times the curves' end would squeeze them, and is left off the chart. */
const MOST_STRETCH = 2;

const BOUND_STEPS = 200;

/** @type {Kind[]} */
const KINDS = ['thresholds', 'hard', 'rule'];

const COLOURS = {thresholds: '--blue', hard: '--vermilion', rule: '--green'};

/**
 * The kinds differ in more than colour, for readers who cannot tell those apart. Delivery under a hard budget rises in
 * steps, so no line joins its points.
 * @param {Kind} kind
 */
function lookOf(kind) {
  const stroke = colour(COLOURS[kind]);
  return kind === 'hard'
    ? {stroke, paths: () => null, points: {show: true, size: 5, fill: stroke}}
    : {stroke, dash: kind === 'rule' ? [7 * devicePixelRatio, 3 * devicePixelRatio] : [], spanGaps: true};
}

/** @param {BatchResult[]} sweep */
function pointsOf(sweep) {
  return sweep.flatMap(({policy}) => (policy ? {x: budgetOf(policy), y: policy.deliveryProbability} : []));
}

/**
 * The straight line between the neighbours of x, which for rules is what a mix of the two delivers.
 * @param {Point[]} points by rising x
 * @param {number} x
 */
function between(points, x) {
  const [left, right] = [points.findLast((point) => point.x <= x), points.find((point) => point.x > x)];
  return left && right ? left.y + ((right.y - left.y) * (x - left.x)) / (right.x - left.x) : (left?.y ?? 0);
}

/**
 * @param {Kinds} kinds
 * @param {Curves} curves
 * @param {(budgetJoules: number) => void} setBudget
 * @returns {Curve}
 */
export function comparisonCurve(kinds, curves, setBudget) {
  const grid = pointsOf(curves.thresholds).map(({x}) => x);
  const reach = MOST_STRETCH * (grid.at(-1) ?? Infinity);
  const answers = {thresholds: kinds.thresholds, hard: kinds.hard.answer, rule: kinds.rule.answer};
  const own = KINDS.flatMap((kind) => {
    const answer = answers[kind];
    return answer ? {kind, x: budgetOf(answer), y: answer.deliveryProbability} : [];
  });
  const marks = own.filter(({x}) => x <= reach);
  const end = Math.max(...grid, ...marks.map(({x}) => x));
  const frontier = (answers.rule?.frontier ?? []).map((at) => ({x: at.budgetJoules, y: at.deliveryProbability}));
  const ownBound = answers.rule ? [{x: budgetOf(answers.rule), y: answers.rule.upperBound}] : [];
  const bounds = [...curves.bounds.map((at) => ({x: at.budgetJoules, y: at.best.upperBound})), ...ownBound]
    .filter(({x}) => x <= end)
    .sort((a, b) => a.x - b.x);
  const sampled = curves.bounds.map(({budgetJoules, best}) => ({x: budgetJoules, y: best.deliveryProbability}));
  const xs = rising([...grid, ...[...marks, ...frontier].map(({x}) => x).filter((x) => x <= end)]);

  /**
   * @param {Kind} kind
   * @param {Point[]} points
   */
  const solved = (kind, points) => {
    const all = [...marks.filter((mark) => mark.kind === kind), ...points];
    return xs.map((x) => all.find((point) => point.x === x)?.y ?? null);
  };
  const simpler = [...pointsOf(curves.thresholds), ...pointsOf(curves.hard), ...marks];
  const rules = [...curves.bounds.map(({best}) => best), ...(answers.rule ? [answers.rule] : [])];
  const reached = [...pointsOf(curves.thresholds), ...pointsOf(curves.hard), ...rules.map(surelyReached)];
  /**
   * The frontier is sampled and sparse. Rules do at least what the simpler kinds do, which are rules too, and at most
   * what the bound allows.
   * @param {number} x
   */
  const ruleAt = (x) => {
    const least = Math.max(
      between(frontier, x),
      between(sampled, x),
      ...simpler.filter((point) => point.x <= x).map(({y}) => y),
    );
    return Math.min(least, boundAt(x, bounds, reached));
  };
  const ys = {
    thresholds: solved('thresholds', pointsOf(curves.thresholds)),
    hard: solved('hard', pointsOf(curves.hard)),
    rule: xs.map((x) => (answers.rule ? ruleAt(x) : null)),
  };
  return {
    xLabel: 'Budget per packet',
    xUnit: energyUnit,
    formatX: joules,
    xs,
    listed: rising([...grid, ...marks.map(({x}) => x)]),
    lines: [
      ...KINDS.map((kind) => ({label: KIND_NAMES[kind], ys: ys[kind], look: lookOf(kind)})),
      {label: 'Bound', ys: xs.map((x) => bounds.find((bound) => bound.x === x)?.y ?? null), look: {width: 0}},
    ],
    description:
      `Delivery against energy, up to ${joules(end)}. ` +
      own.map(({kind, x, y}) => `${KIND_NAMES[kind]}: ${percent(y)} at ${joules(x)}.`).join(' '),
    decorate: (plot) => {
      drawBound(plot, end, (x) => boundAt(x, bounds, reached));
      marks.forEach((mark) => drawDot(plot, mark, colour(COLOURS[mark.kind])));
    },
    onPick: (budget) => setBudget(Number(budget.toPrecision(3))),
  };
}

/** @param {number[]} values */
function rising(values) {
  return [...new Set(values)].sort((a, b) => a - b);
}

/**
 * A sampled rule's figures, less three standard errors of its delivery and of its energy, which is known to 0.25%.
 * @param {BestRule} best
 */
function surelyReached({energy, deliveryProbability, standardError}) {
  return {x: energy.totalJoules * (standardError > 0 ? 1.0075 : 1), y: deliveryProbability - 3 * standardError};
}

/**
 * @param {Plot} plot
 * @param {number} end
 * @param {(x: number) => number} bound
 */
function drawBound(plot, end, bound) {
  const {ctx, bbox} = plot;
  ctx.save();
  ctx.globalCompositeOperation = 'destination-over';
  ctx.fillStyle = colour('--bound');
  ctx.beginPath();
  ctx.moveTo(bbox.left, bbox.top);
  for (let step = 0; step <= BOUND_STEPS; step++) {
    const x = (end * step) / BOUND_STEPS;
    ctx.lineTo(plot.valToPos(x, 'x', true), Math.max(bbox.top, plot.valToPos(bound(x), 'y', true)));
  }
  ctx.lineTo(plot.valToPos(end, 'x', true), bbox.top);
  ctx.fill();
  ctx.restore();
}

/**
 * @param {Plot} plot
 * @param {Point} point
 * @param {string} fill
 */
function drawDot(plot, {x, y}, fill) {
  const {ctx} = plot;
  ctx.save();
  ctx.fillStyle = fill;
  ctx.strokeStyle = colour('--card');
  ctx.lineWidth = 1.5 * devicePixelRatio;
  ctx.setLineDash([]);
  ctx.beginPath();
  ctx.arc(plot.valToPos(x, 'x', true), plot.valToPos(y, 'y', true), 5.5 * devicePixelRatio, 0, 2 * Math.PI);
  ctx.fill();
  ctx.stroke();
  ctx.restore();
}

/** @param {Curves} curves */
export function comparisonNotes({thresholds, hard, boundProblem}) {
  const cutShort = [...thresholds, ...hard].filter(({policy}) => policy?.optimality?.limit).length;
  /**
   * @param {string} name
   * @param {BatchResult[]} sweep
   */
  const gaps = (name, sweep) => {
    const problems = sweep.flatMap(({problem}) => problem ?? []);
    if (problems.length === sweep.length && problems[0]?.status === 422) {
      return note(`This network has no curve for ${name}.`);
    }
    const where = counted(problems.length, 'budget', 'budgets');
    return problems.length > 0 && note(`No answer for ${name} at ${where}. ${inFormWords(problems[0].detail)}`);
  };
  return [
    note(...KINDS.map((kind) => key(`kind ${kind}`, KIND_NAMES[kind])), key('bound', 'Out of reach')),
    note('No two-hop rule that learns nothing of a delivery reaches the grey. Click the chart to try a budget.'),
    cutShort > 0 && note(`The time limit stopped ${counted(cutShort, 'solve', 'solves')}, so a curve may be too low.`),
    gaps('thresholds', thresholds),
    gaps('hard budgets', hard),
    boundProblem && note(`The bound is incomplete. ${inFormWords(boundProblem.detail)}`),
  ];
}
