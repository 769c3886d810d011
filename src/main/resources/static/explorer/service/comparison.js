/** @file Asks for each kind of policy on one network, all under the exact model and with two hops. */

import {isPassing, Refusal} from './api.js';
import {Sweep} from './sweep.js';
import {withoutAim} from './variations.js';

/** @import {Api} from './api.js' */
/** @import {IfNewest} from './lane.js' */
/** @import {BestRule} from '../answers.js' */
/** @import {BatchResult, Policy, PolicyRequest, Problem} from '../types.js' */

/**
 * @template T
 * @typedef {{answer: T, problem?: undefined} | {answer?: undefined, problem: Problem}} Attempt
 */

/** @typedef {{thresholds: Policy, hard: Attempt<Policy>, rule: Attempt<BestRule>}} Kinds */

/** @typedef {{budgetJoules: number, best: BestRule}} Bound */

/** @typedef {{thresholds: BatchResult[], hard: BatchResult[], bounds: Bound[], boundProblem?: Problem}} Curves */

/** Each bound takes a call of its own. */
const MOST_BOUNDS = 14;

/** The bound is not sampled, so the rule that comes with it may be as rough as the API allows. */
const ROUGHEST_ERROR = 0.05;

/**
 * The answer, or why the service gave none.
 * @template T
 * @param {Promise<T>} reply
 * @returns {Promise<Attempt<T>>}
 */
export async function attempt(reply) {
  try {
    return {answer: await reply};
  } catch (error) {
    if (error instanceof Refusal) {
      return {problem: error.problem};
    }
    throw error;
  }
}

/**
 * @param {unknown} keyword
 * @param {string} byDefault
 */
function isDefault(keyword, byDefault) {
  return (
    String(keyword ?? byDefault)
      .trim()
      .toLowerCase() === byDefault
  );
}

/**
 * Whether relays may pass copies on, so that no two-hop figure or bound holds for the request.
 * @param {PolicyRequest} request
 */
export function hasMoreHops({relaying}) {
  return Boolean(relaying) && !(Number(relaying.maxHops ?? Infinity) <= 2);
}

/**
 * Whether the request asks for one of the kinds that are compared.
 * @param {PolicyRequest} request
 */
export function isPlain({model, algorithm, relaying}) {
  return isDefault(model, 'exact') && isDefault(algorithm, 'optimal') && !relaying;
}

export class Comparison {
  #api;
  #thresholds;
  #hard;
  /** @type {{key: string, bounds: Bound[]} | undefined} */
  #last;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    this.#thresholds = new Sweep(api);
    this.#hard = new Sweep(api);
  }

  /**
   * Each kind at the request's budget or target. Throws if not even thresholds have an answer.
   * @param {PolicyRequest} request
   * @param {Policy | undefined} own the answer to that request, which saves a call if it is one of the kinds
   * @param {IfNewest} ifNewest
   * @param {(share: number) => void} onProgress
   * @returns {Promise<Kinds>}
   */
  async kinds(request, own, ifNewest, onProgress) {
    const {network, budgetJoules, targetDeliveryProbability, timeLimitSeconds} = request;
    const common = {network, budgetJoules, targetDeliveryProbability, timeLimitSeconds};
    /** @param {string} budgetMode */
    const solve = async (budgetMode) =>
      own && isPlain(request) && Boolean(own.copyLimits) === (budgetMode === 'hard')
        ? own
        : this.#api.solve(JSON.stringify({...common, budgetMode}));
    onProgress(0);
    const thresholds = await ifNewest(solve('expected'));
    onProgress(1 / 3);
    const hard = await ifNewest(attempt(solve('hard')));
    onProgress(2 / 3);
    return {thresholds, hard, rule: await ifNewest(attempt(this.#api.bestRule(common)))};
  }

  /**
   * The curves do not depend on the user's budget, so they are fetched once for a network.
   * @param {PolicyRequest} request
   * @param {IfNewest} ifNewest
   * @param {(curves: Curves) => void} show called whenever there is more to show, the quickest curve first
   * @param {(share: number) => void} onProgress
   */
  async curves({network, timeLimitSeconds}, ifNewest, show, onProgress) {
    const base = withoutAim({network, timeLimitSeconds});
    const key = JSON.stringify(base);
    const thresholds = await ifNewest(this.#thresholds.of({request: base}, ifNewest, (share) => onProgress(share / 4)));
    const known = this.#last?.key === key ? this.#last.bounds : undefined;
    if (!known) {
      show({thresholds, hard: [], bounds: []});
    }
    const hard = await ifNewest(
      this.#hard.of({request: {...base, budgetMode: 'hard'}}, ifNewest, (share) => onProgress((1 + share) / 4)),
    );
    if (known) {
      show({thresholds, hard, bounds: known});
      return;
    }
    show({thresholds, hard, bounds: []});
    /** @type {Bound[]} */
    const bounds = [];
    const budgets = boundBudgets(thresholds);
    for (const budgetJoules of budgets) {
      const request = {...base, budgetJoules, maxStandardError: ROUGHEST_ERROR};
      const {answer, problem} = await ifNewest(attempt(this.#api.bestRule(request)));
      if (problem) {
        show({thresholds, hard, bounds, boundProblem: problem});
        return;
      }
      bounds.push({budgetJoules, best: answer});
      onProgress((1 + bounds.length / budgets.length) / 2);
    }
    if (!thresholds.some(({problem}) => problem && isPassing(problem))) {
      this.#last = {key, bounds};
    }
    show({thresholds, hard, bounds});
  }
}

/**
 * Some of the sweep's budgets: close together at the start, where delivery rises fastest, and always the last. One
 * more lies well before the first, since the bound is weakest there.
 * @param {BatchResult[]} sweep
 */
function boundBudgets(sweep) {
  const budgets = sweep.flatMap(({policy}) => policy?.energy.budgetJoules || []);
  const picks = Array.from({length: MOST_BOUNDS}, (_, index) => {
    const spread = Math.round(budgets.length * ((index + 1) / MOST_BOUNDS) ** 2) - 1;
    return budgets.slice(Math.max(index, spread)).slice(0, 1);
  });
  return [...new Set([...budgets.slice(0, 1).map((first) => first / 5), ...picks.flat()])];
}
