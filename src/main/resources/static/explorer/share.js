/** @file The buttons that take a request or its answer off the page. None of them gives away the API key. */

import {element, fill, find} from './dom.js';
import {linkTo} from './request/link.js';

/** @import {Policy, PolicyRequest} from './types.js' */

const CONFIRMATION_MILLIS = 3000;
const DOWNLOAD_MILLIS = 60_000;

/**
 * Arms the buttons that have something to give, and disables the others.
 * @param {{request?: PolicyRequest, policy?: Policy, needsKey: boolean}} state
 */
export function offerSharing({request, policy, needsKey}) {
  arm('#copy-link', request && (() => copy(linkTo(request), 'Link copied')));
  arm('#copy-curl', request && (() => copy(curlCommand(request, needsKey), 'Command copied')));
  arm('#download-request', request && (() => download('request.json', request)));
  arm('#download-answer', policy && (() => download('answer.json', policy)));
}

/**
 * @param {string} selector
 * @param {(() => unknown) | undefined} action
 */
function arm(selector, action) {
  const button = find(selector, HTMLButtonElement);
  button.disabled = !action;
  button.onclick = action ?? null;
}

/**
 * The body is one line in a quoted here-document, so no name can end it or be expanded, and it has no length limit.
 * @param {PolicyRequest} request
 * @param {boolean} needsKey
 */
function curlCommand(request, needsKey) {
  const url = new URL('v1/policies', location.href).href.replaceAll("'", '%27');
  const key = needsKey ? ' -H "Authorization: Bearer $DTN_API_KEY"' : '';
  return `curl -s '${url}' -H 'Content-Type: application/json'${key} -d @- <<'JSON'\n${JSON.stringify(request)}\nJSON\n`;
}

/**
 * Browsers offer the clipboard only over HTTPS and on localhost. Elsewhere the user copies from a dialog.
 * @param {string} text
 * @param {string} confirmation
 */
async function copy(text, confirmation) {
  try {
    await navigator.clipboard.writeText(text);
    const words = element('span', {}, confirmation);
    fill(find('#shared'), words);
    setTimeout(() => words.remove(), CONFIRMATION_MILLIS);
  } catch {
    const area = find('#copy-text', HTMLTextAreaElement);
    area.value = text;
    find('#copy-dialog', HTMLDialogElement).showModal();
    area.select();
  }
}

/**
 * @param {string} fileName
 * @param {object} content
 */
function download(fileName, content) {
  const href = URL.createObjectURL(new Blob([JSON.stringify(content, null, 2), '\n'], {type: 'application/json'}));
  element('a', {href, download: fileName}).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLIS);
}
