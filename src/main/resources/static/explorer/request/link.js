/** @file A request in the fragment of the page's address, which browsers do not send to any server. */

import {draftOfRequest, draftOfText} from './draft.js';

/** @import {PolicyRequest} from '../types.js' */

/** The word before the request names its task. */
const PREFIX = /^#(request|plan|log)=/;

/**
 * The request travels as unpadded base64url, which mail and chat programs leave whole.
 * @param {string} task
 * @param {PolicyRequest} request
 */
export function linkTo(task, request) {
  const bytes = new TextEncoder().encode(JSON.stringify(request));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const encoded = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${location.origin}${location.pathname}#${task}=${encoded}`;
}

/** The task of the link in the page's address, if there is one. */
export function linkedTask() {
  return PREFIX.exec(location.hash)?.[1];
}

/** The request in the page's address, or undefined if the link is damaged. */
export function linkedDraft() {
  try {
    const binary = atob(location.hash.replace(PREFIX, '').replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    const {request} = draftOfText(new TextDecoder('utf-8', {fatal: true}).decode(bytes));
    return request && draftOfRequest(request);
  } catch {
    return undefined;
  }
}
