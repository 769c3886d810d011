/** @file The tab that shares a battery among several flows of traffic. */

import {planLayout} from '../form/layouts.js';
import {EXAMPLE} from '../request/example.js';
import {withValue} from '../request/pointer.js';
import {Panel} from '../views/panel.js';
import {flowRulesView, planHeadline, planView} from '../views/plan.js';

/** @import {Outcome, Page} from './task.js' */
/** @import {Draft} from '../request/draft.js' */
/** @import {IfNewest} from '../service/lane.js' */
/** @import {PolicyRequest} from '../types.js' */

const TRAFFIC = {
  joulesPerDay: 60,
  dutyCycling: true,
  flows: [
    {name: 'alarms', packetsPerDay: 10, deadlineSeconds: 900, weight: 10},
    {name: 'readings', packetsPerDay: 288, deadlineSeconds: 3600},
  ],
};

export class PlanTask {
  name = 'plan';
  route = 'v1/plans';
  layout = planLayout;
  example = this.withNetwork(TRAFFIC, EXAMPLE.network);

  #summary = new Panel('plan');
  #rules = new Panel('plan-rules');
  #page;

  /** @param {Page} page */
  constructor(page) {
    this.#page = page;
  }

  /** @param {PolicyRequest} request */
  recognises(request) {
    return 'flows' in request || ('joulesPerDay' in request && 'network' in request);
  }

  /**
   * Each flow has its own deadline.
   * @param {PolicyRequest} request
   * @param {PolicyRequest} network
   */
  withNetwork(request, network) {
    return withValue({...request, network}, '/network/deadlineSeconds', undefined);
  }

  outdate() {
    this.#summary.outdate();
    this.#rules.outdate();
  }

  /**
   * @param {Draft} draft
   * @param {IfNewest} ifNewest
   * @returns {Promise<Outcome>}
   */
  async answer({text, request = {}}, ifNewest) {
    const plan = await ifNewest(this.#page.api.plan(text));
    this.#summary.show(planView(request, plan, this.#page.editor));
    this.#rules.show(flowRulesView(plan));
    return {answer: plan, headline: planHeadline(request, plan)};
  }
}
