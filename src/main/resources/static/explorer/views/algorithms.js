/** @file Every algorithm on the same network and budget, with what each loses. */

import {element} from '../dom.js';
import {difference, joules, percent} from '../format.js';
import {budgetOf} from '../request/terms.js';
import {axis, bar, note, row, table} from './table.js';

/** @import {BatchResult, Policy, PolicyRequest} from '../types.js' */

/**
 * @param {Policy} current
 * @param {PolicyRequest[]} requests one for each algorithm
 * @param {BatchResult[]} results
 */
export function algorithmsView(current, requests, results) {
  const rows = results.map(({policy, problem}, index) => {
    const name = requests[index].algorithm;
    const line = policy ? row(name, ...cells(policy)) : refusedRow(name, problem.detail);
    line.setAttribute('aria-current', String(name === current.algorithm && !current.copyLimits));
    return line;
  });
  return [
    table(['Algorithm', axis('0%', '100%'), 'Delivery', 'Mean cost', 'Gap'], rows),
    note(
      `All at an expected budget of ${joules(budgetOf(current))}`,
      current.copyLimits ? ', since only optimal takes a hard one. ' : '. ',
      current.optimality
        ? 'The gap is the distance to the proven bound on thresholds, as a share of −ln(1 − delivery).'
        : 'With relaying there is no proven bound, and so no gap.',
    ),
  ];
}

/** @param {Policy} policy */
function cells({deliveryProbability, energy, optimality}) {
  const gap = optimality ? difference(optimality.relativeGap, '%') : 'unknown';
  return [
    bar({solid: deliveryProbability}),
    percent(deliveryProbability),
    joules(energy.totalJoules),
    optimality?.limit ? `${gap}, cut short` : gap,
  ];
}

/**
 * @param {string} name
 * @param {string} reason
 */
function refusedRow(name, reason) {
  const line = row(name);
  line.append(element('td', {colspan: '4', class: 'reason'}, reason));
  return line;
}
