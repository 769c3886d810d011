/** @file The headline figures of an answer, and its warnings. */

import {element} from '../dom.js';
import {counted, difference, joules, percent, seconds} from '../format.js';
import {figure, warningList} from './figures.js';

/** @import {Policy, Solved} from '../types.js' */

/**
 * @param {Solved} solved
 * @param {string[]} [shown] warnings that stand elsewhere on the page
 */
export function summaryView({request, policy}, shown = []) {
  return [
    element(
      'dl',
      {class: 'figures'},
      figure(
        `Delivered within ${seconds(Number(request.network.deadlineSeconds))}`,
        percent(policy.deliveryProbability),
        deliveryRemark(policy),
      ),
      figure(
        'Mean cost of a packet',
        joules(policy.energy.totalJoules, policy.energy.budgetJoules),
        copiesRemark(policy),
      ),
      risk(policy),
      proof(policy),
    ),
    warningList(policy.warnings.filter((warning) => !shown.includes(warning))),
  ];
}

/** @param {Policy} policy */
export function headline({deliveryProbability, energy}) {
  return `${percent(deliveryProbability)} delivered for ${joules(energy.totalJoules)} on average`;
}

/** @param {Policy} policy */
function deliveryRemark({model, exactDeliveryProbability, standardError}) {
  if (exactDeliveryProbability !== undefined) {
    return `the exact model predicts ${percent(exactDeliveryProbability)}`;
  }
  return standardError ? `standard error ${difference(standardError, 'points')}` : `under the ${model} model`;
}

/** @param {Policy} policy */
function copiesRemark({classes}) {
  return `for ${counted(
    classes.reduce((sum, {expectedCopies}) => sum + expectedCopies, 0),
    'copy',
    'copies',
  )}`;
}

/** @param {Policy} policy */
function risk({energy: {worstCaseJoules, overspendProbability, budgetJoules}, expectedRelayCopies}) {
  if (worstCaseJoules !== undefined) {
    return figure('Worst case', joules(worstCaseJoules), 'no packet costs more');
  }
  if (overspendProbability !== undefined && budgetJoules !== undefined) {
    const share = `${Math.round(100 * overspendProbability)}%`;
    return figure(
      'Packets over budget',
      overspendProbability > 0 && share === '0%' ? '< 1%' : share,
      `cost more than ${joules(budgetJoules)}`,
    );
  }
  return (
    expectedRelayCopies !== undefined &&
    figure('Relays pass on', counted(expectedRelayCopies, 'copy', 'copies'), 'outside the budget')
  );
}

/** @param {Policy} policy */
function proof({optimality, algorithm, method, copyLimits}) {
  if (!optimality) {
    return figure(`Policy by ${algorithm}`, 'No bound', `scored by ${method}`);
  }
  const remark = optimality.limit
    ? 'stopped at the time limit'
    : `their proven bound is ${percent(optimality.upperBound)}`;
  const verdict = optimality.status === 'optimal' ? 'Best' : `Gap ${difference(optimality.relativeGap, '%')}`;
  const among = copyLimits ? 'Among thresholds with copy limits' : 'Among thresholds';
  return figure(algorithm === 'optimal' ? among : `${among}, by ${algorithm}`, verdict, remark);
}
