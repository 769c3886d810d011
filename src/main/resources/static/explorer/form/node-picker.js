/** @file A field for a list of node ids: those chosen, and a box that suggests the log's busiest and takes any other. */

import {button, element} from '../dom.js';
import {listAt} from '../request/pointer.js';
import {MAX_ROWS} from '../request/terms.js';
import {place} from './fields.js';
import {fieldAt} from './labels.js';

/** @import {Form} from './lists.js' */

/**
 * @param {Form} form
 * @param {string} pointer
 */
export function nodePicker({request, changeList}, pointer) {
  const {label, placeholder = ''} = fieldAt(pointer);
  const ids = listAt(request, pointer);
  const chosen = ids
    .slice(0, MAX_ROWS)
    .map((id, index) =>
      button({class: 'chip', 'aria-label': `Remove ${id} from ${label}`}, `${id} ×`, () =>
        changeList(pointer, (present) => present.toSpliced(index, 1), index),
      ),
    );
  const box = element('input', {
    class: 'add',
    list: 'node-ids',
    placeholder: ids.length > 0 ? 'add more' : placeholder,
    'aria-label': `Add a node to ${label}`,
    'aria-describedby': `fault${pointer}`,
    autocomplete: 'off',
    autocapitalize: 'off',
  });
  box.addEventListener('change', () => {
    const id = box.value.trim();
    box.value = '';
    if (id !== '') {
      changeList(pointer, (present) => [...new Set([...present, id])], ids.length);
    }
  });
  const more =
    ids.length > MAX_ROWS && element('span', {class: 'note'}, `and ${ids.length - MAX_ROWS} more in the JSON`);
  return place(
    'fieldset',
    'field picker',
    pointer,
    element('legend', {}, label),
    element('div', {}, ...chosen, more, box),
  );
}
