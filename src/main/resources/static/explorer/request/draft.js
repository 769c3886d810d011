/**
 * @file The request being edited. Pasted text goes to the service as it is, so the service alone judges it, and can
 * report what parsing here would hide, such as a repeated key.
 */

import {isContainer} from './pointer.js';

/** @import {PolicyRequest} from '../types.js' */

/**
 * @typedef {object} Draft
 * @property {string} text
 * @property {PolicyRequest} [request] absent unless the text is a JSON object
 */

/**
 * @param {PolicyRequest} request
 * @returns {Draft}
 */
export function draftOfRequest(request) {
  return {text: JSON.stringify(request, null, 2), request};
}

/**
 * @param {string} text
 * @returns {Draft}
 */
export function draftOfText(text) {
  try {
    const parsed = JSON.parse(text.replace(/^\ufeff/, ''), keepOverflow);
    return isContainer(parsed) && !Array.isArray(parsed) ? {text, request: parsed} : {text};
  } catch {
    return {text};
  }
}

/**
 * 1e999 would be written back as null, which the service reads as absent.
 * @param {string} _key
 * @param {unknown} value
 */
function keepOverflow(_key, value) {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}
