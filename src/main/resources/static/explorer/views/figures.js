/** @file Headline figures, and the service's warnings. */

import {element} from '../dom.js';
import {withFieldLinks} from '../form/messages.js';
import {remedyButtons} from './remedies.js';

/** @import {Child} from '../dom.js' */
/** @import {Editor} from '../form/editor.js' */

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
 * @param {Editor} [editor] lets a warning offer the change that it advises
 */
export function warningList(warnings, editor) {
  const items = warnings.map((warning) =>
    element('li', {}, ...withFieldLinks(warning), ...(editor ? remedyButtons(warning, editor) : [])),
  );
  return items.length > 0 && element('ul', {class: 'warnings'}, ...items);
}
