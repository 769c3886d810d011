/** @file Lists what a request holds beyond the form's fields, so that nothing unseen shapes the answer. */

import {button, element} from '../dom.js';
import {childOf, isContainer, keysOf} from '../request/pointer.js';
import {MAX_ROWS} from '../request/terms.js';
import {place} from './fields.js';

/** @import {PolicyRequest} from '../types.js' */

const PREVIEW_CHARACTERS = 80;

/**
 * @param {PolicyRequest} request
 * @param {HTMLElement[]} places the form's fields and groups
 * @param {(pointer: string) => void} remove
 * @returns {HTMLElement[]}
 */
export function extraFields(request, places, remove) {
  const shown = new Map(places.map((part) => [part.dataset.pointer, part.classList.contains('field')]));
  const items = unshown(request, '', shown)
    .slice(0, MAX_ROWS)
    .map(([pointer, value]) => {
      const name = keysOf(pointer).join('.');
      const json = JSON.stringify(value);
      const preview = json.length > PREVIEW_CHARACTERS ? `${json.slice(0, PREVIEW_CHARACTERS)}…` : json;
      return place(
        'li',
        'extra',
        pointer,
        element('code', {}, element('b', {}, name), ` ${preview}`),
        button({class: 'remove quiet', 'aria-label': `Remove ${name}`, title: 'Remove'}, '×', () => remove(pointer)),
      );
    });
  return items.length === 0
    ? []
    : [element('legend', {}, 'Also sent, and edited in the JSON'), element('ul', {}, ...items)];
}

/**
 * @param {Record<string, unknown>} parent
 * @param {string} at
 * @param {Map<string | undefined, boolean>} shown by pointer, true for a field and false for a group of fields
 * @returns {[string, unknown][]}
 */
function unshown(parent, at, shown) {
  return Object.entries(parent).flatMap(([key, value]) => {
    const pointer = childOf(at, key);
    const isField = shown.get(pointer);
    if (isField === false && isContainer(value)) {
      return unshown(value, pointer, shown);
    }
    const isListed = isField || value === null || (Array.isArray(parent) && Number(key) >= MAX_ROWS);
    return isListed ? [] : [[pointer, value]];
  });
}
