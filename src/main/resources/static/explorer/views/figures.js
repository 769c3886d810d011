/** @file Headline figures, and the service's warnings. */

import {button, element} from '../dom.js';
import {inFormWords} from '../form/labels.js';

/** @import {Child} from '../dom.js' */

/**
 * One entry of a description list.
 * @param {Child} name
 * @param {string} value
 * @param {string} remark
 */
export function figure(name, value, remark) {
  return element(
    'div',
    {},
    element('dt', {}, name),
    element('dd', {class: 'figure'}, value),
    element('dd', {}, remark),
  );
}

/** @param {...Child} figures */
export function figureList(...figures) {
  return element('dl', {class: 'figures'}, ...figures);
}

/**
 * @param {string[]} warnings
 * @param {() => void} [standStill] sets the gateway's speed to 0
 */
export function warningList(warnings, standStill) {
  const items = warnings.map((warning) =>
    standStill && warning.startsWith('The gateway was assumed to move')
      ? element(
          'li',
          {},
          'The gateway is assumed to move as fast as each class. One that stands still meets fewer relays. ',
          button({id: 'stand-still', class: 'quiet'}, 'Mine stands still', standStill),
        )
      : element('li', {}, inFormWords(warning)),
  );
  return items.length > 0 && element('ul', {class: 'warnings'}, ...items);
}
