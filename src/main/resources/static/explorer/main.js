/** @file Connects the editor, the service and the results: each edit leads to an answer or to a problem. */

import {fill, find} from './dom.js';
import {Editor} from './form/editor.js';
import {draftOfRequest} from './request/draft.js';
import {EXAMPLE} from './request/example.js';
import {linkedDraft, linkedTask, linkTo} from './request/link.js';
import {Api, problemOf} from './service/api.js';
import {Lane, Superseded} from './service/lane.js';
import {offerSharing} from './share.js';
import {LogTask} from './tasks/log.js';
import {NetworkTask} from './tasks/network.js';
import {PlanTask} from './tasks/plan.js';
import {Tabs} from './tasks/tabs.js';
import {clearProblem, showProblem, titleOf} from './views/problem.js';

/** @import {IfNewest} from './service/lane.js' */

const TYPING_PAUSE_MILLIS = 250;

const api = new Api();
const lane = new Lane();
/** The charts have a lane of their own, so that a slow sweep never holds up the next answer. */
const chartLane = new Lane();
const editor = new Editor(refresh, (draft) => tabs.paste(draft));
const page = {api, editor, refresh};
const tabs = new Tabs(editor, [new NetworkTask(page), new LogTask(page, () => tabs.turnTo('log')), new PlanTask(page)]);
const keyField = find('#key-field');
const keyInput = find('#key', HTMLInputElement);

keyInput.addEventListener('input', () => {
  api.key = keyInput.value.trim();
  refresh();
});
find('#retry').addEventListener('click', refresh);
find('#reset').addEventListener('click', () => {
  // The browser's Back button undoes it.
  history.pushState(null, '', location.pathname);
  editor.open(draftOfRequest(tabs.task.example));
});
addEventListener('hashchange', openAddress);
openAddress();

function openAddress() {
  const task = linkedTask();
  const linked = task && linkedDraft();
  tabs.open(linked ? task : 'request', linked ?? draftOfRequest(EXAMPLE));
  find('#link-notice').hidden = !task || linked !== undefined;
}

function refresh() {
  find('#link-notice').hidden = true;
  setState('working');
  chartLane.cancel();
  tabs.task.outdate();
  share();
  lane.run(answer, TYPING_PAUSE_MILLIS);
}

/** @param {IfNewest} ifNewest */
async function answer(ifNewest) {
  const {task} = tabs;
  const {request} = editor.draft;
  if (request) {
    // So that a reload keeps the form. The untouched example needs no link.
    history.replaceState(null, '', request === EXAMPLE ? location.pathname : linkTo(task.name, request));
  }
  try {
    if (!editor.hasPresets) {
      editor.offerPresets((await ifNewest(api.technologies())).map(({name}) => name));
    }
    const outcome = await task.answer(editor.draft, ifNewest);
    clearProblem();
    fill(find('#status'), outcome.headline);
    share(outcome.answer);
    setState('explaining');
    chartLane.run(async (ifStillNewest) => {
      await outcome.explain?.(ifStillNewest);
      setState('settled');
    });
  } catch (error) {
    if (error instanceof Superseded) {
      return;
    }
    const problem = problemOf(error);
    showProblem(problem, editor.draft.request);
    fill(find('#status'), titleOf(problem));
    if (problem.status === 401 && keyField.hidden) {
      keyField.hidden = false;
      keyInput.focus();
    }
    share();
    setState('settled');
  }
}

/** @param {object} [answer] */
function share(answer) {
  offerSharing({task: tabs.task, request: editor.draft.request, answer, needsKey: !keyField.hidden});
}

/** @param {'working' | 'explaining' | 'settled'} state while explaining, the answer is there and charts follow */
function setState(state) {
  find('main').dataset.state = state;
}
