/** @file A request in the fragment of the page's address, which browsers do not send to any server. */

import {draftOfText} from './draft.js';

/** @import {PolicyRequest} from '../types.js' */

/** The word before the request names its task. The words that the user typed for its numbers may follow. */
const LINK = /^#(request|plan|log|fleet)=([^&]*)(?:&typed=(.*))?/;

/**
 * Unpadded base64url, which mail and chat programs leave whole.
 * @param {object} json
 */
function encoded(json) {
  const bytes = new TextEncoder().encode(JSON.stringify(json));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * Undefined if the text is damaged.
 * @param {string} text
 */
function decoded(text) {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
    return draftOfText(new TextDecoder('utf-8', {fatal: true}).decode(bytes)).request;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} task
 * @param {PolicyRequest} request
 * @param {Record<string, string>} typed by pointer
 */
export function linkTo(task, request, typed) {
  const words = Object.keys(typed).length > 0 ? `&typed=${encoded(typed)}` : '';
  return `${location.origin}${location.pathname}#${task}=${encoded(request)}${words}`;
}

/** The link in the page's address, if there is one. A damaged one has no request. */
export function openedLink() {
  const [, task, request, typed = ''] = LINK.exec(location.hash) ?? [];
  return task === undefined ? undefined : {task, request: decoded(request), typed: decoded(typed) ?? {}};
}
