/** @file The answer to the request as it stands, with its mode, model and algorithm, and what explains it. */

import {isPlain} from '../service/comparison.js';
import {Sweep} from '../service/sweep.js';
import {byAlgorithm, evaluationOf} from '../service/variations.js';
import {algorithmsView} from './algorithms.js';
import {Chart} from './chart.js';
import {budgetCurve, budgetNotes, timeCurve} from './curves.js';
import {energyView} from './energy.js';
import {Panel} from './panel.js';
import {showShare, showWait} from './progress.js';
import {summaryView} from './summary.js';
import {timelineView} from './timeline.js';

/** @import {Api} from '../service/api.js' */
/** @import {IfNewest} from '../service/lane.js' */
/** @import {Problem, Solved} from '../types.js' */

export class Results {
  #budgetChart = new Chart();
  #timeChart = new Chart();
  #panels = {
    summary: new Panel('summary'),
    timeline: new Panel('timeline'),
    energy: new Panel('energy'),
    budget: new Panel('budget-curve', this.#budgetChart.element),
    time: new Panel('time-curve', this.#timeChart.element),
    algorithms: new Panel('algorithms'),
  };
  #api;
  #sweep;
  #page;

  /**
   * @param {Api} api
   * @param {{setBudget: (budgetJoules: number) => void, retry: () => void}} page
   */
  constructor(api, page) {
    this.#api = api;
    this.#sweep = new Sweep(api);
    this.#page = page;
  }

  outdate() {
    Object.values(this.#panels).forEach((panel) => panel.outdate());
  }

  /**
   * @param {Solved} solved
   * @param {string[]} shown warnings that stand elsewhere on the page
   */
  show(solved, shown) {
    this.#panels.summary.show(summaryView(solved, shown));
    this.#panels.timeline.show(timelineView(solved));
    this.#panels.energy.show(energyView(solved));
    Object.values(this.#panels).forEach((panel) => panel.expect());
    if (isPlain(solved.request)) {
      // The comparison's chart has this curve already.
      this.#panels.budget.hide();
    }
  }

  /** @param {Problem} problem */
  refuse(problem) {
    Object.values(this.#panels).forEach((panel) => panel.hide());
    this.#panels.summary.refuse(problem, this.#page.retry);
  }

  /**
   * @param {Solved} solved
   * @param {IfNewest} ifNewest
   */
  async explain(solved, ifNewest) {
    const {budget, time, algorithms} = this.#panels;
    const {retry, setBudget} = this.#page;
    if (!isPlain(solved.request)) {
      await budget.attempt(async () => {
        const sweep = await ifNewest(
          this.#sweep.of(solved, ifNewest, (share) => showShare('Solving your settings at each budget', share)),
        );
        budget.show(budgetNotes(solved.policy, sweep));
        this.#budgetChart.draw(() => budgetCurve(solved.policy, sweep, setBudget));
      }, retry);
    }
    showWait('Scoring the policy and the other algorithms');
    await time.attempt(async () => {
      const evaluation = await ifNewest(this.#api.evaluate(evaluationOf(solved)));
      time.show([]);
      this.#timeChart.draw(() => timeCurve(evaluation));
    }, retry);
    await algorithms.attempt(async () => {
      const requests = byAlgorithm(solved);
      algorithms.show(algorithmsView(solved.policy, requests, await ifNewest(this.#api.solveAll(requests))));
    }, retry);
  }
}
