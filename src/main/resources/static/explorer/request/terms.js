/** @file The API's keywords and limits on the page's size, shared by the form and the views. */

/** @import {Policy} from '../types.js' */

export const ALGORITHMS = [
  'optimal',
  'grid',
  'greedy-gain',
  'greedy-ratio',
  'greedy-best',
  'arrival-rate',
  'class-independent',
  'fluid',
];

export const TWO_HOPS_ONLY = ['optimal', 'grid', 'fluid'];

/** The most classes or technologies that get a row of their own. The rest stay in the request and the answer. */
export const MAX_ROWS = 50;

/**
 * The budget that a policy was given or, for a target, the one that it needs.
 * @param {Pick<Policy, 'energy'>} policy
 */
export function budgetOf({energy}) {
  return energy.budgetJoules ?? energy.worstCaseJoules ?? energy.totalJoules;
}
