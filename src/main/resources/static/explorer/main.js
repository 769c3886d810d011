/** @file Connects the editor, the service and the results: each edit leads to an answer or to a problem. */

import {fill, find} from './dom.js';
import {Editor} from './form/editor.js';
import {draftOfRequest} from './request/draft.js';
import {EXAMPLE} from './request/example.js';
import {isLinked, linkedDraft, linkTo} from './request/link.js';
import {Api, problemOf} from './service/api.js';
import {Lane, Superseded} from './service/lane.js';
import {offerSharing} from './share.js';
import {clearProblem, showProblem, titleOf} from './views/problem.js';
import {Results} from './views/results.js';
import {headline} from './views/summary.js';

/** @import {IfNewest} from './service/lane.js' */
/** @import {Policy} from './types.js' */

const TYPING_PAUSE_MILLIS = 250;

const api = new Api();
const lane = new Lane();
const editor = new Editor(refresh);
const results = new Results(api, {
  setBudget: (budgetJoules) => editor.setBudget(budgetJoules),
  retry: refresh,
  onComplete: () => setBusy(false),
});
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
  editor.open(draftOfRequest(EXAMPLE));
});
addEventListener('hashchange', openAddress);
openAddress();

function openAddress() {
  const linked = isLinked() ? linkedDraft() : undefined;
  editor.open(linked ?? draftOfRequest(EXAMPLE));
  find('#link-notice').hidden = !isLinked() || linked !== undefined;
}

function refresh() {
  find('#link-notice').hidden = true;
  setBusy(true);
  results.outdate();
  share();
  lane.run(answer, TYPING_PAUSE_MILLIS);
}

/** @param {IfNewest} ifNewest */
async function answer(ifNewest) {
  const {text, request} = editor.draft;
  if (request) {
    // So that a reload keeps the form. The untouched example needs no link.
    history.replaceState(null, '', request === EXAMPLE ? location.pathname : linkTo(request));
  }
  try {
    if (!editor.hasPresets) {
      editor.offerPresets((await ifNewest(api.technologies())).map(({name}) => name));
    }
    const policy = await ifNewest(api.solve(text));
    clearProblem();
    results.show({request: request ?? {}, policy});
    fill(find('#status'), headline(policy));
    share(policy);
  } catch (error) {
    if (error instanceof Superseded) {
      return;
    }
    const problem = problemOf(error);
    showProblem(problem, request !== undefined);
    fill(find('#status'), titleOf(problem));
    if (problem.status === 401 && keyField.hidden) {
      keyField.hidden = false;
      keyInput.focus();
    }
    share();
    setBusy(false);
  }
}

/** @param {Policy} [policy] */
function share(policy) {
  offerSharing({request: editor.draft.request, policy, needsKey: !keyField.hidden});
}

/** @param {boolean} busy */
function setBusy(busy) {
  find('main').dataset.state = busy ? 'working' : 'settled';
}
