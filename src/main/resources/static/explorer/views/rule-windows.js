/**
 * @file Works out at which ages a rule still gives a copy to each class, after a number of earlier copies.
 *
 * The answer depends on when the earlier copies were given and to whom, so several histories are followed. In each,
 * copies go as fast as the rule allows. For each starting value two begin at age 0, one always to the best class that
 * the rule takes and one to the weakest. Others begin later, when a copy counts for less, and so add chances of a copy.
 */

/** @import {Rule, RuleClass} from '../answers.js' */

/** @typedef {{age: number, value: number, given: Map<RuleClass, number>}} Packet */

/** @typedef {{from: number, until: number, always: boolean}} Window `always` if the history does not matter. */

/** A rule that never stops, as thresholds do not, is followed this far. */
const MOST_COPIES = 100;

/** The ages at which the later histories begin, as shares of the deadline. */
const LATE_STARTS = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/**
 * The steps at which a packet would give a copy to a class, from its age on.
 * @param {RuleClass} relays
 * @param {Packet} packet
 */
function openSteps(relays, {age, value, given}) {
  if ((given.get(relays) ?? 0) >= (relays.copyLimit ?? Infinity)) {
    return [];
  }
  return relays.steps.flatMap(({untilSeconds: until, minValueJoules: least = -1, valueFactor: factor = 1}, index) => {
    const from = Math.max(age, relays.steps[index - 1]?.untilSeconds ?? 0);
    return from < until && value > least ? {relays, from, until, least, factor} : [];
  });
}

/**
 * A packet after no copy, one, two and so on, until the rule gives no more.
 * @param {Rule} rule
 * @param {number} value
 * @param {number} start the age before which it meets nobody
 * @param {1 | -1} order 1 for the best class first, which is the one that asks the least value
 */
function historyOf({classes}, value, start, order) {
  /** @type {Packet[]} */
  const history = [{age: start, value, given: new Map()}];
  // A learned rule keeps a class for nodes that the log never showed. No history should count on those.
  let willing = classes.filter(({otherNodes}) => !otherNodes || classes.length === 1);
  while (history.length <= MOST_COPIES) {
    const packet = history[history.length - 1];
    const offers = willing
      .filter((relays) => (packet.given.get(relays) ?? 0) < (relays.nodeIds?.length ?? Infinity))
      .flatMap((relays) => openSteps(relays, packet).slice(0, 1));
    // The value only falls, so a class that is out stays out.
    willing = offers.map(({relays}) => relays);
    const [next] = offers.sort((a, b) => a.from - b.from || order * (a.least - b.least));
    if (!next) {
      break;
    }
    const given = new Map(packet.given).set(next.relays, (packet.given.get(next.relays) ?? 0) + 1);
    history.push({age: next.from, value: packet.value * next.factor, given});
  }
  return history;
}

export class RuleWindows {
  #early;
  #late;

  /** @param {Rule} rule */
  constructor(rule) {
    const values = (rule.values ?? [{joules: 1, share: 1}]).filter(({share}) => share > 0).map(({joules}) => joules);
    this.#early = values.flatMap((value) => [historyOf(rule, value, 0, 1), historyOf(rule, value, 0, -1)]);
    this.#late = LATE_STARTS.map((share) => historyOf(rule, Math.max(...values), share * rule.deadlineSeconds, 1));
  }

  /** Up to four numbers of earlier copies that show the rule: none, one, halfway, and where it ends. */
  get telling() {
    /** @param {Packet[][]} histories */
    const longest = (histories) => Math.max(...histories.map((packets) => packets.length - 1));
    // A long run of late copies is rare, so it does not set the scale.
    const most = Math.max(longest(this.#early), Math.min(3, longest(this.#late)));
    if (most >= MOST_COPIES) {
      return [0, 1, 2, 5];
    }
    return most <= 3 ? [0, 1, 2, 3].slice(0, most + 1) : [0, 1, Math.ceil(most / 2), most];
  }

  /**
   * @param {RuleClass} relays
   * @param {number} copies given before
   * @returns {Window[]} in order of age, with like neighbours joined
   */
  of(relays, copies) {
    /** @param {Packet[]} packets */
    const stepsAfter = (packets) => (packets[copies] ? openSteps(relays, packets[copies]) : []);
    const early = this.#early.flatMap(stepsAfter);
    const open = [...early, ...this.#late.flatMap(stepsAfter)];
    const ages = [...new Set(open.flatMap(({from, until}) => [from, until]))].sort((a, b) => a - b);
    /** @type {Window[]} */
    const windows = [];
    ages.slice(1).forEach((until, index) => {
      const from = ages[index];
      /** @param {{from: number, until: number}} step */
      const holds = (step) => step.from <= from && from < step.until;
      const always = early.filter(holds).length === this.#early.length;
      const last = windows.at(-1);
      if (open.some(holds) && last?.until === from && last.always === always) {
        last.until = until;
      } else if (open.some(holds)) {
        windows.push({from, until, always});
      }
    });
    return windows;
  }
}
