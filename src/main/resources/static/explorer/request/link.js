/** @file A request in the fragment of the page's address, which browsers do not send to any server. */

import {draftOfRequest, draftOfText} from './draft.js';

/** @import {PolicyRequest} from '../types.js' */

const PREFIX = '#request=';

/**
 * The request travels as unpadded base64url, which mail and chat programs leave whole.
 * @param {PolicyRequest} request
 */
export function linkTo(request) {
  const bytes = new TextEncoder().encode(JSON.stringify(request));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const encoded = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return location.origin + location.pathname + PREFIX + encoded;
}

export function isLinked() {
  return location.hash.startsWith(PREFIX);
}

/** The request in the page's address, or undefined if the link is damaged. */
export function linkedDraft() {
  try {
    const binary = atob(location.hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    const {request} = draftOfText(new TextDecoder('utf-8', {fatal: true}).decode(bytes));
    return request && draftOfRequest(request);
  } catch {
    return undefined;
  }
}
