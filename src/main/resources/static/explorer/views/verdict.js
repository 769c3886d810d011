/** @file Says which kind of policy to use: the simplest one that is about as good as the best. */

import {button, element} from '../dom.js';
import {inFormWords} from '../form/messages.js';
import {difference, joules, number, percent} from '../format.js';
import {budgetOf} from '../request/terms.js';
import {hasMoreHops, isPlain} from '../service/comparison.js';
import {figure, figureList} from './figures.js';
import {key, note} from './table.js';

/** @import {BestRule} from '../answers.js' */
/** @import {Attempt, Kinds} from '../service/comparison.js' */
/** @import {Policy, PolicyRequest} from '../types.js' */

/** @typedef {'thresholds' | 'hard' | 'rule'} Kind */

export const KIND_NAMES = {thresholds: 'Thresholds', hard: 'Hard budget', rule: 'Rule', relaying: 'With relaying'};

const TITLES = {thresholds: 'Thresholds are enough', hard: 'Use a hard budget', rule: 'Use a rule'};

/** A gain is worth a less simple policy from one point of delivery, or from a twentieth of the energy. */
const NOTABLE_DELIVERY = 0.01;
const NOTABLE_SAVING = 0.05;

/** Near 100%, halving the losses counts too, down to this gain. */
const LEAST_DELIVERY = 0.001;

/** @param {Kinds} kinds */
function hasTarget({thresholds}) {
  return thresholds.energy.budgetJoules === undefined;
}

/**
 * @param {Policy | BestRule} one
 * @param {Policy | BestRule} other
 * @param {boolean} byEnergy
 */
function notablyBeats(one, other, byEnergy) {
  if (byEnergy) {
    return one.energy.totalJoules < (1 - NOTABLE_SAVING) * other.energy.totalJoules;
  }
  const gain = one.deliveryProbability - other.deliveryProbability;
  const halvesLosses = gain > (1 - other.deliveryProbability) / 2 && gain > LEAST_DELIVERY;
  return gain > 2 * (one.standardError ?? 0) && (gain >= NOTABLE_DELIVERY || halvesLosses);
}

/** @param {Kinds} kinds */
export function verdictOf(kinds) {
  const {thresholds} = kinds;
  const [hard, rule] = [kinds.hard.answer, kinds.rule.answer];
  const byEnergy = hasTarget(kinds);
  /** @type {[Kind, Policy | BestRule]} */
  let [kind, chosen] = ['thresholds', thresholds];
  if (rule && notablyBeats(rule, thresholds, byEnergy)) {
    [kind, chosen] = ['rule', rule];
  }
  if (hard && notablyBeats(hard, thresholds, byEnergy) && !(rule && notablyBeats(rule, hard, byEnergy))) {
    [kind, chosen] = ['hard', hard];
  }
  const title = kind === 'thresholds' && !rule ? 'Thresholds, with no rule to compare' : TITLES[kind];
  const rival = kind === 'thresholds' ? rule : chosen;
  return {
    kind,
    title,
    reason: rival ? reasonFor(kind, rival, thresholds, byEnergy) : '',
    headline: `${title}: ${percent(chosen.deliveryProbability)} for ${joules(budgetOf(chosen))}`,
  };
}

/**
 * A request with more hops gets its own answer first, and two hops as the yardstick.
 * @param {Policy} own
 * @param {Kinds} kinds
 */
function relayingVerdict(own, kinds) {
  const twoHops = kinds.rule.answer ?? kinds.thresholds;
  const [ours, theirs] = [own, twoHops].map(({deliveryProbability, energy}) =>
    hasTarget(kinds) ? `needs ${joules(energy.totalJoules)}` : `delivers ${percent(deliveryProbability)}`,
  );
  return {
    kind: 'relaying',
    title: `With relaying, your policy ${ours}`,
    reason: `The best found for two hops ${theirs}. What relays spend is outside the budget.`,
  };
}

/**
 * @param {Kind} kind
 * @param {Policy | BestRule} rival
 * @param {Policy} thresholds
 * @param {boolean} byEnergy
 */
function reasonFor(kind, rival, thresholds, byEnergy) {
  const gain = byEnergy
    ? 1 - rival.energy.totalJoules / thresholds.energy.totalJoules
    : rival.deliveryProbability - thresholds.deliveryProbability;
  const amount = byEnergy ? `${number(100 * gain, 2)}% of the energy` : difference(gain, 'points');
  if (kind !== 'thresholds') {
    return byEnergy ? `It saves ${amount} that thresholds need.` : `It delivers ${amount} more than thresholds.`;
  }
  if (!(gain >= LEAST_DELIVERY)) {
    return 'The best rule found does about the same.';
  }
  return `The best rule found ${byEnergy ? 'saves' : 'adds'} only ${amount}.`;
}

/**
 * @param {Kinds} kinds
 * @param {PolicyRequest} request
 * @param {Policy | undefined} own the answer to that request
 * @param {(budgetMode: string) => void} showMode
 */
export function verdictView(kinds, request, own, showMode) {
  const relayed = hasMoreHops(request) ? own : undefined;
  const {kind: chosen, title, reason} = relayed ? relayingVerdict(relayed, kinds) : verdictOf(kinds);
  const byEnergy = hasTarget(kinds);
  const {hard, rule} = kinds;

  /**
   * @param {Kind | 'relaying'} kind
   * @param {Attempt<Policy | BestRule>} attempt
   * @param {string} meaning
   */
  const card = (kind, {answer, problem}, meaning) => {
    const value = answer && (byEnergy ? joules(answer.energy.totalJoules) : percent(answer.deliveryProbability));
    const remark = problem ? inFormWords(problem.detail).split(/(?<=\.) /)[0] : meaning;
    const made = figure(key(`kind ${kind}`, KIND_NAMES[kind]), value ?? 'No answer', remark);
    made.id = `kind-${kind}`;
    made.setAttribute('aria-current', String(kind === chosen));
    return made;
  };
  const cap = hard.answer && joules(budgetOf(hard.answer));
  const error = rule.answer?.standardError ? ` Standard error ${difference(rule.answer.standardError, 'points')}.` : '';
  return [
    element(
      'p',
      {class: 'verdict'},
      element('strong', {}, `${title}.`),
      ` ${reason} `,
      chosen !== 'rule' &&
        isPlain(request) &&
        button({class: 'quiet'}, 'Show the policy', () => showMode(chosen === 'hard' ? 'hard' : 'expected')),
    ),
    figureList(
      relayed && card('relaying', {answer: relayed}, 'Your request: thresholds, with relays that pass copies on.'),
      card('thresholds', {answer: kinds.thresholds}, 'Copy to each class until a set age. The budget is a mean.'),
      card('hard', hard, `Also limit the copies, so that no packet costs over ${cap}.`),
      card('rule', rule, `React to the copies given so far.${error}`),
      rule.answer &&
        figure(
          key('bound', 'Bound'),
          // The service leaves a margin for rounding, so its bound is never quite 0.
          rule.answer.upperBound < 1e-6 ? '< 0.0001%' : percent(rule.answer.upperBound),
          `Proven at ${joules(budgetOf(rule.answer))}, for two-hop rules that learn nothing of a delivery.`,
        ),
    ),
    byEnergy && note('The energies are the mean cost of a packet at your target.'),
    relayed
      ? note('The other figures, the chart and the rule are for two hops. Yours are in detail below.')
      : !isPlain(request) &&
        note(
          'This compares the best of each kind, with two hops under the exact model. Your own settings apply below.',
        ),
  ];
}
