/** @file Shows an answer at once, and then fetches and shows what explains it. */

import {problemOf} from '../service/api.js';
import {Lane, Superseded} from '../service/lane.js';
import {Sweep} from '../service/sweep.js';
import {byAlgorithm, evaluationOf} from '../service/variations.js';
import {algorithmsView} from './algorithms.js';
import {Chart} from './chart.js';
import {budgetCurve, budgetNotes, timeCurve} from './curves.js';
import {energyView} from './energy.js';
import {Panel} from './panel.js';
import {summaryView} from './summary.js';
import {timelineView} from './timeline.js';

/** @import {Api} from '../service/api.js' */
/** @import {IfNewest} from '../service/lane.js' */
/** @import {Solved} from '../types.js' */

/** The charts have a lane of their own, so that a slow sweep never holds up the next answer. */
export class Results {
  #lane = new Lane();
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
   * @param {{setBudget: (budgetJoules: number) => void, retry: () => void, onComplete: () => void}} page
   */
  constructor(api, page) {
    this.#api = api;
    this.#sweep = new Sweep(api);
    this.#page = page;
  }

  outdate() {
    this.#lane.cancel();
    Object.values(this.#panels).forEach((panel) => panel.outdate());
  }

  /** @param {Solved} solved */
  show(solved) {
    this.#panels.summary.show(summaryView(solved));
    this.#panels.timeline.show(timelineView(solved));
    this.#panels.energy.show(energyView(solved));
    Object.values(this.#panels).forEach((panel) => panel.expect());
    this.#lane.run((ifNewest) => this.#explain(solved, ifNewest));
  }

  /**
   * @param {Solved} solved
   * @param {IfNewest} ifNewest
   */
  async #explain(solved, ifNewest) {
    const {budget, time, algorithms} = this.#panels;
    await this.#attempt(budget, async () => {
      const sweep = await ifNewest(this.#sweep.of(solved, ifNewest));
      budget.show(budgetNotes(solved.policy, sweep));
      this.#budgetChart.draw(budgetCurve(solved.policy, sweep, this.#page.setBudget));
    });
    await this.#attempt(time, async () => {
      const evaluation = await ifNewest(this.#api.evaluate(evaluationOf(solved)));
      time.show([]);
      this.#timeChart.draw(timeCurve(evaluation));
    });
    await this.#attempt(algorithms, async () => {
      const requests = byAlgorithm(solved);
      algorithms.show(algorithmsView(solved.policy, requests, await ifNewest(this.#api.solveAll(requests))));
    });
    this.#page.onComplete();
  }

  /**
   * A panel that fails says why, and the others go on.
   * @param {Panel} panel
   * @param {() => Promise<void>} work
   */
  async #attempt(panel, work) {
    try {
      await work();
    } catch (error) {
      if (error instanceof Superseded) {
        throw error;
      }
      panel.refuse(problemOf(error), this.#page.retry);
    }
  }
}
