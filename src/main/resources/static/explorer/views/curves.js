/** @file What the two charts show. */

import {counted, energyUnit, joules, percent, seconds, timeUnit} from '../format.js';
import {budgetOf} from '../request/terms.js';
import {key, note} from './table.js';

/** @import {Curve} from './chart.js' */
/** @import {BatchResult, Evaluation, Policy} from '../types.js' */

/**
 * @param {Policy} current
 * @param {BatchResult[]} sweep
 * @param {(budgetJoules: number) => void} setBudget
 * @returns {Curve}
 */
export function budgetCurve(current, sweep, setBudget) {
  const others = sweep.flatMap(({policy}) => (policy && budgetOf(policy) !== budgetOf(current) ? [policy] : []));
  const policies = [...others, current].sort((a, b) => budgetOf(a) - budgetOf(b));
  const lines = [
    {label: 'Delivery', ys: policies.map((policy) => /** @type {number | null} */ (policy.deliveryProbability))},
  ];
  if (current.exactDeliveryProbability !== undefined) {
    lines.push({label: 'Under the exact model', ys: policies.map((policy) => policy.exactDeliveryProbability ?? null)});
  }
  /** @param {Policy} policy */
  const point = (policy) => `${percent(policy.deliveryProbability)} at ${joules(budgetOf(policy))}`;
  return {
    xLabel: `${current.copyLimits ? 'Hard' : 'Expected'} budget`,
    xUnit: energyUnit,
    formatX: joules,
    xs: policies.map(budgetOf),
    lines,
    marked: policies.indexOf(current),
    description:
      `Delivery goes from ${point(policies[0])} to ${point(policies[policies.length - 1])}. ` +
      `The current point is ${point(current)}.`,
    onPick: (budget) => setBudget(Number(budget.toPrecision(3))),
  };
}

/**
 * @param {Policy} current
 * @param {BatchResult[]} sweep
 */
export function budgetNotes(current, sweep) {
  const problems = sweep.flatMap(({problem}) => problem ?? []);
  const cutShort = sweep.filter(({policy}) => policy?.optimality?.limit).length;
  return [
    current.exactDeliveryProbability !== undefined &&
      note(key('line', 'paper model'), key('line dashed', 'the same policies under the exact model')),
    note('Each dot is a solved budget. Click the chart to try another.'),
    cutShort > 0 &&
      note(`The time limit stopped ${counted(cutShort, 'solve', 'solves')}, so the curve may be too low.`),
    problems.length > 0 &&
      note(`No answer for ${counted(problems.length, 'budget', 'budgets')}: ${problems[0].detail}`),
  ];
}

/**
 * @param {Evaluation} evaluation
 * @returns {Curve}
 */
export function timeCurve({deliveryCurve: points}) {
  const quarters = [0.25, 0.5, 0.75, 1].map((share) => points[Math.ceil(share * points.length) - 1]);
  return {
    xLabel: 'Time since creation',
    // An axis of one day reads better in hours.
    xUnit: (end) => timeUnit(0.99 * end),
    formatX: (x) => seconds(x),
    xs: points.map((point) => point.seconds),
    lines: [{label: 'Delivered', ys: points.map((point) => point.deliveryProbability)}],
    description: `Delivered: ${quarters.map((at) => `${percent(at.deliveryProbability)} by ${seconds(at.seconds)}`).join(', ')}.`,
  };
}
