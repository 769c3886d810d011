/** @file Turns the text of a control into the value of its field, and back into the words that the user chose. */

import {valueAt} from '../request/pointer.js';
import {quantityAt} from './labels.js';
import {isBare} from './units.js';

/** @import {PolicyRequest} from '../types.js' */

/** The service takes "2" for a number, so a number that lacks its unit is sent with this, and refused at its field. */
const DOUBT = '?';

/**
 * Text that is no quantity stays text.
 * @param {PolicyRequest} request
 * @param {string} pointer
 * @param {string} text
 * @returns {string | number | undefined}
 */
export function valueOfText(request, pointer, text) {
  const quantity = quantityAt(request, pointer);
  if (!quantity) {
    return text || undefined;
  }
  const trimmed = text.trim();
  return quantity.read(text) ?? (isBare(trimmed) ? trimmed + DOUBT : trimmed || undefined);
}

/**
 * A field's value in the page's own words.
 * @param {PolicyRequest} request
 * @param {string} pointer
 */
export function plainText(request, pointer) {
  const quantity = quantityAt(request, pointer);
  const value = valueAt(request, pointer);
  if (typeof value !== 'string') {
    return quantity && typeof value === 'number' ? quantity.write(value) : (JSON.stringify(value) ?? '');
  }
  if (quantity && value.trim() !== '' && Number.isFinite(Number(value))) {
    return quantity.write(Number(value));
  }
  return quantity && value.endsWith(DOUBT) && isBare(value.slice(0, -1)) ? value.slice(0, -1) : value;
}

/**
 * "5 Wh for 5 days" says more than the 3,600 J a day in the request. Such words are shown again for as long as they
 * mean the request's value, so they can never contradict it.
 */
export class TypedTexts {
  /** @type {Map<string, Map<unknown, string>>} By pointer and value. */
  #texts = new Map();

  /**
   * @param {PolicyRequest} request
   * @param {Record<string, unknown>} texts by pointer
   */
  remember(request, texts) {
    for (const [pointer, text] of Object.entries(texts)) {
      if (typeof text === 'string' && quantityAt(request, pointer)) {
        const known = this.#texts.get(pointer) ?? new Map();
        this.#texts.set(pointer, known.set(valueOfText(request, pointer, text), text.trim()));
      }
    }
  }

  /**
   * @param {PolicyRequest} request
   * @param {string} pointer
   */
  at(request, pointer) {
    const value = valueAt(request, pointer);
    const typed = this.#texts.get(pointer)?.get(value);
    return typed !== undefined && valueOfText(request, pointer, typed) === value ? typed : plainText(request, pointer);
  }

  /**
   * The texts that differ from the page's own words for this request.
   * @param {PolicyRequest} request
   * @returns {Record<string, string>}
   */
  of(request) {
    const texts = Array.from(this.#texts.keys(), (pointer) => [pointer, this.at(request, pointer)]);
    return Object.fromEntries(texts.filter(([pointer, text]) => text !== plainText(request, pointer)));
  }
}
