/** @file The tab that learns a rule from a contact log. The service keeps no log, so each question sends it again. */

import {fill, find} from '../dom.js';
import {logLayout} from '../form/layouts.js';
import {counted, seconds} from '../format.js';
import {draftOfRequest} from '../request/draft.js';
import {learnedView, roughly, schemesView} from '../views/learned.js';
import {Panel} from '../views/panel.js';
import {ruleView} from '../views/rule.js';

/** @import {Outcome, Page} from './task.js' */
/** @import {LearnedRule, LogSummary} from '../answers.js' */
/** @import {Draft} from '../request/draft.js' */
/** @import {IfNewest} from '../service/lane.js' */
/** @import {PolicyRequest} from '../types.js' */

export class LogTask {
  name = 'log';
  route = 'v1/traces/rule';
  layout = logLayout;
  example = {deadlineSeconds: 900, technology: 'bluetooth', budgetJoules: 0.15};
  /** @type {File[]} */
  files = [];

  #panels = {learned: new Panel('learned'), schemes: new Panel('schemes'), rule: new Panel('learned-rule')};
  #page;
  /** @type {{reading: string, summary: LogSummary} | undefined} Of the present files. */
  #read;
  /** Whether the source and the sink were chosen for files that have since been replaced. */
  #nodesAreOld = false;

  /**
   * @param {Page} page
   * @param {() => void} comeForward turns to this tab, since a file may be dropped on any
   */
  constructor(page, comeForward) {
    this.#page = page;
    const input = find('#log-files', HTMLInputElement);
    input.addEventListener('change', () => {
      this.#take([...(input.files ?? [])]);
      // So that choosing the same file again counts as a change.
      input.value = '';
    });
    addEventListener('dragover', (event) => {
      if (event.dataTransfer?.types.includes('Files')) {
        event.preventDefault();
      }
    });
    addEventListener('drop', (event) => {
      if (event.dataTransfer?.files.length) {
        event.preventDefault();
        comeForward();
        this.#take([...event.dataTransfer.files]);
      }
    });
  }

  /** @param {PolicyRequest} request */
  recognises(request) {
    return !('network' in request) && ('source' in request || 'sink' in request);
  }

  outdate() {
    Object.values(this.#panels).forEach((panel) => panel.outdate());
  }

  /**
   * @param {Draft} draft
   * @param {IfNewest} ifNewest
   * @returns {Promise<Outcome>}
   */
  async answer(draft, ifNewest) {
    if (this.files.length === 0) {
      return {headline: 'Choose a contact log'};
    }
    const {request} = draft;
    const reading = JSON.stringify({reading: request?.reading});
    if (request && this.#read?.reading !== reading) {
      /** @type {LogSummary} */
      const summary = await ifNewest(this.#send('v1/traces/summary', reading, 'Reading the log…'));
      this.#read = {reading, summary};
      this.#describe(summary);
      this.#page.editor.offerNodes(summary.busiestNodes, this.#withEnds(draft, summary));
    } else if (request && this.#read && (request.source === undefined || request.sink === undefined)) {
      this.#page.editor.offerNodes(this.#read.summary.busiestNodes, this.#withEnds(draft, this.#read.summary));
    }
    const {text} = this.#page.editor.draft;
    /** @type {LearnedRule} */
    const learned = await ifNewest(this.#send(this.route, text, 'Learning a rule, and trying it on unseen time…'));
    this.#panels.learned.show(learnedView(learned));
    this.#panels.schemes.show(schemesView(learned));
    this.#panels.rule.show(ruleView(learned.rule));
    return {answer: learned, headline: `The rule delivered ${roughly(learned.deliveryProbability)} on unseen time`};
  }

  /** @param {File[]} files */
  #take(files) {
    if (files.length > 0) {
      this.#nodesAreOld ||= this.#read !== undefined;
      this.files = files;
      this.#read = undefined;
      this.#describe();
      find('#log-intro').hidden = true;
      Object.values(this.#panels).forEach((panel) => panel.hide());
      this.#page.refresh();
    }
  }

  /** @param {LogSummary} [summary] */
  #describe(summary) {
    const names = this.files.map(({name}) => name).join(', ');
    const facts =
      summary &&
      `: ${counted(summary.contacts, 'contact', 'contacts')} of ${counted(summary.nodes, 'node', 'nodes')} ` +
        `over ${seconds(summary.endSeconds - summary.startSeconds)}`;
    fill(find('#log-facts'), names, facts);
  }

  /**
   * Fills in the busiest nodes for a source or sink that is missing, or that belonged to another log.
   * @param {Draft} draft
   * @param {LogSummary} summary
   */
  #withEnds(draft, {busiestNodes}) {
    const {request = {}} = draft;
    const ids = busiestNodes.map(({id}) => id);
    const [keptSource, keptSink] = [request.source, request.sink].map((id) =>
      this.#nodesAreOld && !ids.includes(id) ? undefined : id,
    );
    this.#nodesAreOld = false;
    const source = keptSource ?? ids.find((id) => id !== keptSink);
    const sink = keptSink ?? ids.find((id) => id !== source);
    return source === request.source && sink === request.sink ? draft : draftOfRequest({...request, source, sink});
  }

  /**
   * Shows the share that has been sent, and then what the service is doing.
   * @param {string} route
   * @param {string} json
   * @param {string} work
   */
  async #send(route, json, work) {
    const bar = find('#log-progress progress', HTMLProgressElement);
    /** @param {number} share */
    const show = (share) => {
      fill(find('#log-stage'), share < 1 ? 'Sending the log…' : work);
      if (share < 1) {
        bar.value = share;
      } else {
        bar.removeAttribute('value');
      }
    };
    show(0);
    find('#log-progress').hidden = false;
    try {
      return await this.#page.api.sendLog(route, this.files, json, show);
    } finally {
      find('#log-progress').hidden = true;
    }
  }
}
