/** @file Keeps the form and the JSON text in step. */

import {fill, find} from '../dom.js';
import {draftOfRequest, draftOfText} from '../request/draft.js';
import {isContainer, listAt, withValue} from '../request/pointer.js';
import {extraFields} from './extras.js';
import {offer, valueOf} from './fields.js';
import {aimFields, BUDGET, CLASSES, networkFields, TARGET} from './layout.js';

/** @import {Control} from './fields.js' */
/** @import {Draft} from '../request/draft.js' */

/**
 * The request is the only state, and a control changes just its own value in it. The request is never rebuilt from the
 * controls, so a field that has no control survives every edit.
 */
export class Editor {
  /** @type {Draft} */
  draft = {text: ''};

  #aim = find('#aim', HTMLFieldSetElement);
  #network = find('#network', HTMLFieldSetElement);
  #extras = find('#extras', HTMLFieldSetElement);
  #json = find('#json', HTMLTextAreaElement);
  /** @type {string[]} */
  #presets = [];
  #onEdit;

  /** @param {() => void} onEdit */
  constructor(onEdit) {
    this.#onEdit = onEdit;
    for (const part of [this.#aim, this.#network]) {
      part.addEventListener('input', (event) => this.#read(/** @type {Control} */ (event.target)));
    }
    this.#json.addEventListener('input', () => this.open(draftOfText(this.#json.value)));
  }

  /**
   * Replaces the whole request. While its text cannot be parsed the form is locked, since an edit would discard it.
   * @param {Draft} draft
   */
  open(draft) {
    const {request} = draft;
    if (request) {
      const actions = {add: () => this.#addClass(), remove: (/** @type {number} */ index) => this.#removeClass(index)};
      const own = listAt(request, '/network/technologies').map((technology) => technology?.name);
      const technologies = [...this.#presets, ...own.filter((name) => typeof name === 'string')];
      fill(this.#aim, aimFields(request));
      fill(this.#network, networkFields(request, technologies, actions));
    }
    [this.#aim, this.#network, this.#extras].forEach((part) => (part.disabled = !request));
    this.#adopt(draft);
  }

  /** @param {number} budgetJoules */
  setBudget(budgetJoules) {
    if (this.draft.request) {
      const control = this.#control(BUDGET);
      control.value = String(budgetJoules);
      this.#read(control);
    }
  }

  get hasPresets() {
    return this.#presets.length > 0;
  }

  /** @param {string[]} names */
  offerPresets(names) {
    this.#presets = names;
    this.#network.querySelectorAll('select').forEach((select) => offer(select, names));
  }

  get #request() {
    return this.draft.request ?? {};
  }

  /** @param {Control} control */
  #read(control) {
    const value = valueOf(control);
    let request = withValue(this.#request, control.name, value);
    const rival = {[BUDGET]: TARGET, [TARGET]: BUDGET}[control.name];
    if (rival && value !== undefined) {
      this.#control(rival).value = '';
      request = withValue(request, rival, undefined);
    }
    this.#adopt(draftOfRequest(request));
  }

  /** @param {Draft} draft */
  #adopt(draft) {
    this.draft = draft;
    if (this.#json.value !== draft.text) {
      this.#json.value = draft.text;
    }
    if (draft.request) {
      const places = /** @type {HTMLElement[]} */ ([
        ...document.querySelectorAll(':is(#aim, #network) [data-pointer]'),
      ]);
      fill(this.#extras, ...extraFields(draft.request, places, (pointer) => this.#removeExtra(pointer)));
    }
    this.#onEdit();
  }

  /** The new class is like the last one, so the request stays valid. */
  #addClass() {
    const classes = listAt(this.#request, CLASSES);
    const last = classes.at(-1);
    const like = isContainer(last) ? last : {nodes: 10, technology: this.#presets[0], speedMetersPerSecond: 6};
    let number = classes.length + 1;
    while (classes.some((relays) => relays?.name === `class ${number}`)) {
      number++;
    }
    this.#change(CLASSES, [...classes, {...like, name: `class ${number}`}]);
    const name = this.#control(`${CLASSES}/${classes.length}/name`);
    name.focus();
    name.select();
  }

  /** @param {number} index */
  #removeClass(index) {
    this.#change(
      CLASSES,
      listAt(this.#request, CLASSES).filter((_, other) => other !== index),
    );
    const next = this.#network.querySelector(`[name="${CLASSES}/${index}/name"]`);
    (next instanceof HTMLElement ? next : find('#add-class')).focus();
  }

  /** @param {string} pointer */
  #removeExtra(pointer) {
    this.#change(pointer, undefined);
    find('#source summary').focus();
  }

  /**
   * @param {string} pointer
   * @param {unknown} value
   */
  #change(pointer, value) {
    this.open(draftOfRequest(withValue(this.#request, pointer, value)));
  }

  /** @param {string} pointer */
  #control(pointer) {
    return find(`[name="${pointer}"]`, HTMLInputElement);
  }
}
