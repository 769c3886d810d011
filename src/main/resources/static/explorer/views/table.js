/** @file Tables, and bars inside them. A bar only repeats the figures of its row, so screen readers skip it. */

import {element} from '../dom.js';
import {MAX_ROWS} from '../request/terms.js';

/** @import {Child} from '../dom.js' */

/**
 * @param {Child[]} headings
 * @param {HTMLTableRowElement[]} rows
 */
export function table(headings, rows) {
  const head = element('tr', {}, ...headings.map((heading) => element('th', {scope: 'col'}, heading)));
  return element('table', {}, element('thead', {}, head), element('tbody', {}, ...rows));
}

/**
 * @param {string} name
 * @param {...Child} cells
 */
export function row(name, ...cells) {
  return element(
    'tr',
    {},
    element('th', {scope: 'row'}, element('bdi', {}, name)),
    ...cells.map((cell) => element('td', {}, cell)),
  );
}

/**
 * @param {Record<string, number>} shares of the full width, by style, from left to right
 */
export function bar(shares) {
  const parts = Object.entries(shares).map(([style, share]) => {
    const part = element('span', {class: style});
    part.style.width = `${100 * (share || 0)}%`;
    return part;
  });
  return element('div', {class: 'bar', 'aria-hidden': 'true'}, ...parts);
}

/**
 * The heading of a column of bars.
 * @param {string} start
 * @param {string} end
 */
export function axis(start, end) {
  return element('span', {class: 'axis'}, element('span', {}, start), ' ', element('span', {}, end));
}

/**
 * @param {string} style
 * @param {string} meaning
 */
export function key(style, meaning) {
  return element('span', {class: 'key'}, element('span', {class: `swatch ${style}`}), meaning);
}

/** @param {...Child} words */
export function note(...words) {
  return element('p', {class: 'note'}, ...words);
}

/**
 * Says so if a table has fewer rows than there are entries.
 * @param {unknown[]} entries
 */
export function cutNote(entries) {
  return (
    entries.length > MAX_ROWS &&
    note(`These are the first ${MAX_ROWS} of ${entries.length}. Download the answer for all.`)
  );
}
