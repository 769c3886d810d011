/** @file The further requests that explain an answer, each derived from the user's own. */

import {ALGORITHMS, budgetOf, TWO_HOPS_ONLY} from '../request/terms.js';

/** @import {PolicyRequest, Solved} from '../types.js' */

/** A chart needs many solves, and a newer question has to wait for them. */
const TIME_LIMIT_SECONDS = 1;

/**
 * The request without its budget or target, and with a short time limit.
 * @param {PolicyRequest} request
 * @returns {PolicyRequest}
 */
export function withoutAim({budgetJoules, targetDeliveryProbability, ...rest}) {
  return {...rest, timeLimitSeconds: Math.min(Number(rest.timeLimitSeconds ?? Infinity), TIME_LIMIT_SECONDS)};
}

/**
 * One request for each algorithm that applies. All have an expected budget, the only aim that the heuristics take.
 * @param {Solved} solved
 * @returns {PolicyRequest[]}
 */
export function byAlgorithm({request, policy}) {
  const common = {...withoutAim(request), budgetJoules: budgetOf(policy), budgetMode: 'expected'};
  const algorithms = ALGORITHMS.filter((name) => !request.relaying || !TWO_HOPS_ONLY.includes(name));
  return algorithms.map((algorithm) => ({...common, algorithm}));
}

/**
 * The request that scores the chosen policy.
 * @param {Solved} solved
 */
export function evaluationOf({request, policy}) {
  const {network, model, relaying, maxStandardError} = request;
  return {network, model, relaying, maxStandardError, thresholds: policy.thresholds, copyLimits: policy.copyLimits};
}
