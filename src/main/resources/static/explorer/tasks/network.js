/** @file The first tab: which kind of policy to use on a described network, and the thresholds in detail. */

import {find} from '../dom.js';
import {BUDGET, networkLayout} from '../form/layouts.js';
import {mentions} from '../form/messages.js';
import {EXAMPLE} from '../request/example.js';
import {valueAt} from '../request/pointer.js';
import {Refusal} from '../service/api.js';
import {attempt, Comparison, isPlain} from '../service/comparison.js';
import {Chart} from '../views/chart.js';
import {comparisonCurve, comparisonNotes} from '../views/comparison.js';
import {warningList} from '../views/figures.js';
import {Panel} from '../views/panel.js';
import {showShare} from '../views/progress.js';
import {withLeftoverWarning} from '../views/remedies.js';
import {Results} from '../views/results.js';
import {ruleView} from '../views/rule.js';
import {headline} from '../views/summary.js';
import {verdictOf, verdictView} from '../views/verdict.js';

/** @import {Outcome, Page} from './task.js' */
/** @import {Draft} from '../request/draft.js' */
/** @import {Curves, Kinds} from '../service/comparison.js' */
/** @import {IfNewest} from '../service/lane.js' */
/** @import {Policy, PolicyRequest} from '../types.js' */

export class NetworkTask {
  name = 'request';
  route = 'v1/policies';
  layout = networkLayout;
  example = EXAMPLE;

  #chart = new Chart();
  #panels = {
    verdict: new Panel('verdict'),
    chart: new Panel('comparison', this.#chart.element),
    rule: new Panel('rule'),
  };
  #page;
  #comparison;
  #details;

  /** @param {Page} page */
  constructor(page) {
    this.#page = page;
    this.#comparison = new Comparison(page.api);
    this.#details = new Results(page.api, {setBudget: this.#setBudget, retry: page.refresh});
  }

  /** @param {PolicyRequest} request */
  recognises(request) {
    return 'network' in request && !('flows' in request);
  }

  /**
   * A plan's network has no deadline, so this tab keeps its own.
   * @param {PolicyRequest} request
   * @param {PolicyRequest} network
   */
  withNetwork(request, network) {
    const deadlineSeconds = valueAt(request, '/network/deadlineSeconds');
    return {...request, network: {deadlineSeconds, ...network}};
  }

  outdate() {
    this.#details.outdate();
    Object.values(this.#panels).forEach((panel) => panel.outdate());
  }

  /**
   * A mode or model that cannot take this network (422) leaves the comparison standing.
   * @param {Draft} draft
   * @param {IfNewest} ifNewest
   * @returns {Promise<Outcome>}
   */
  async answer({text, request = {}}, ifNewest) {
    const {answer: policy, problem} = await ifNewest(attempt(this.#page.api.solve(text)));
    if (problem && problem.status !== 422) {
      throw new Refusal(problem);
    }
    const compared = await attempt(
      this.#comparison.kinds(request, policy, ifNewest, (share) => showShare('Solving each kind of policy', share)),
    );
    const kinds = compared.answer;
    if (policy) {
      // The service's hint that a rule would do better is only an estimate, and the verdict has the figure.
      const hints = policy.warnings.filter((warning) => mentions(warning, '/v1/rules'));
      this.#details.show({request, policy}, [...(kinds ? warningsOf(kinds) : []), ...hints]);
    } else if (kinds) {
      this.#details.refuse(problem);
    } else {
      throw new Refusal(problem);
    }
    if (compared.problem) {
      Object.values(this.#panels).forEach((panel) => panel.hide());
      this.#panels.verdict.refuse(compared.problem, this.#page.refresh);
    } else {
      this.#show(request, compared.answer, policy);
    }
    return {
      answer: policy,
      headline: policy && !(kinds && isPlain(request)) ? headline(policy) : kinds ? verdictOf(kinds).headline : '',
      explain: async (ifStillNewest) => {
        if (kinds) {
          await this.#panels.chart.attempt(() => this.#draw(request, kinds, ifStillNewest), this.#page.refresh);
        }
        if (policy) {
          await this.#details.explain({request, policy}, ifStillNewest);
        }
      },
    };
  }

  /**
   * @param {PolicyRequest} request
   * @param {Kinds} kinds
   * @param {Policy} [own] the answer to the request as it stands
   */
  #show(request, kinds, own) {
    const {verdict, chart, rule} = this.#panels;
    const warnings = withLeftoverWarning(request, warningsOf(kinds));
    verdict.show([...verdictView(kinds, request, own, showMode), warningList(warnings, this.#page.editor)]);
    chart.expect();
    if (kinds.rule.problem) {
      rule.refuse(kinds.rule.problem, this.#page.refresh);
    } else {
      rule.show(ruleView(kinds.rule.answer.rule));
    }
  }

  /**
   * @param {PolicyRequest} request
   * @param {Kinds} kinds
   * @param {IfNewest} ifNewest
   */
  #draw(request, kinds, ifNewest) {
    /** @param {Curves} curves */
    const show = (curves) => {
      this.#panels.chart.show(comparisonNotes(curves));
      this.#chart.draw(() => comparisonCurve(kinds, curves, this.#setBudget));
    };
    return this.#comparison.curves(request, ifNewest, show, (share) => showShare('Drawing the curves', share));
  }

  #setBudget = (/** @type {number} */ budgetJoules) => this.#page.editor.set({[BUDGET]: budgetJoules});
}

/** @param {string} budgetMode */
function showMode(budgetMode) {
  const choice = find(`[name="/budgetMode"][value="${budgetMode}"]`);
  choice.click();
  choice.focus();
  find('#depth').scrollIntoView();
}

/** @param {Kinds} kinds */
function warningsOf({rule, thresholds}) {
  return (rule.answer ?? thresholds).warnings;
}
