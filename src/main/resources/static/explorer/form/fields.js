/**
 * @file The form's controls. A control's name is the JSON Pointer of its value. An element with `data-pointer` has a
 * place for the faults at that pointer.
 */

import {element} from '../dom.js';
import {valueAt} from '../request/pointer.js';

/** @import {Child} from '../dom.js' */
/** @import {PolicyRequest} from '../types.js' */

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Many phone keypads have only a decimal comma, so it is taken, except where it could group thousands. */
const MAYBE_THOUSANDS = /^[-+]?[1-9]\d{0,2},\d{3}$/;

/**
 * What a control puts in the request. Text that is no number stays text, for the service to explain what is wrong.
 * @param {Control} control
 * @returns {string | number | undefined}
 */
export function valueOf(control) {
  if (control.inputMode !== 'decimal') {
    return control.value || undefined;
  }
  const text = control.value.trim();
  const dotted = MAYBE_THOUSANDS.test(text) ? text : text.replace(',', '.');
  return NUMBER.test(dotted) && Number.isFinite(Number(dotted)) ? Number(dotted) : text || undefined;
}

/** @param {unknown} value */
export function textOf(value) {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/**
 * @param {'div' | 'fieldset' | 'li'} tag
 * @param {string} className
 * @param {string} pointer
 * @param {...Child} children
 */
export function place(tag, className, pointer, ...children) {
  const fault = element('p', {class: 'fault', id: faultId(pointer)});
  return element(tag, {class: className, 'data-pointer': pointer}, ...children, fault);
}

/**
 * Adds the options that a list lacks. Keywords match in any letter case, as they do in the API.
 * @param {HTMLSelectElement} select
 * @param {string[]} names
 */
export function offer(select, names) {
  const present = new Set(Array.from(select.options, (option) => option.value.toLowerCase()));
  for (const name of names) {
    if (!present.has(name.toLowerCase())) {
      present.add(name.toLowerCase());
      select.add(new Option(name || 'default', name));
    }
  }
}

/** Makes controls that start with the values of one request. */
export class Fields {
  #request;

  /** @param {PolicyRequest} request */
  constructor(request) {
    this.#request = request;
  }

  /**
   * @param {string} pointer
   * @param {string} label
   */
  text(pointer, label) {
    return labelled(pointer, label, element('input', {...this.#input(pointer), spellcheck: 'false'}));
  }

  /**
   * @param {string} pointer
   * @param {string} label
   * @param {string} unit
   * @param {string} [placeholder] what an empty field means
   */
  number(pointer, label, unit, placeholder = '') {
    const input = element('input', {...this.#input(pointer), inputmode: 'decimal', placeholder});
    return labelled(pointer, label, element('span', {class: 'measure'}, input, element('span', {class: 'unit'}, unit)));
  }

  /**
   * @param {string} pointer
   * @param {string} label
   * @param {string[]} names
   */
  select(pointer, label, names) {
    const current = this.#text(pointer);
    const select = element('select', identity(pointer));
    offer(select, [...names, current]);
    select.selectedIndex = Array.from(select.options).findIndex(
      ({value}) => value.toLowerCase() === current.toLowerCase(),
    );
    return labelled(pointer, label, select);
  }

  /**
   * @param {string} pointer
   * @param {string} label
   * @param {Record<string, string>} meanings by keyword, the default first
   */
  choice(pointer, label, meanings) {
    const current = this.#text(pointer).trim().toLowerCase() || Object.keys(meanings)[0];
    const options = Object.entries(meanings).map(([value, title]) => {
      const radio = element('input', {...identity(pointer), type: 'radio', value});
      radio.checked = value === current;
      return element('label', {title}, radio, value);
    });
    return place(
      'fieldset',
      'field',
      pointer,
      element('legend', {}, label),
      element('div', {class: 'choice'}, ...options),
    );
  }

  /** @param {string} pointer */
  #input(pointer) {
    return {...identity(pointer), value: this.#text(pointer), autocomplete: 'off'};
  }

  /** @param {string} pointer */
  #text(pointer) {
    return textOf(valueAt(this.#request, pointer));
  }
}

/**
 * Fields that most requests leave out, folded away unless one has a value.
 * @param {string} summary
 * @param {...HTMLElement} fields
 */
export function folded(summary, ...fields) {
  const details = element('details', {}, element('summary', {}, summary), element('div', {class: 'row'}, ...fields));
  details.open = Array.from(details.querySelectorAll('input')).some(({value}) => value !== '');
  return details;
}

/**
 * @param {string} pointer
 * @param {string} label
 * @param {HTMLElement} control
 */
function labelled(pointer, label, control) {
  return place('div', 'field', pointer, element('label', {}, element('span', {class: 'caption'}, label), control));
}

/** @param {string} pointer */
function identity(pointer) {
  return {name: pointer, 'aria-describedby': faultId(pointer)};
}

/** @param {string} pointer */
function faultId(pointer) {
  return `fault${pointer}`;
}
