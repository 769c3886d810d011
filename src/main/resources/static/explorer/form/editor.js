/** @file Keeps the form and the JSON text in step. */

import {fill, find} from '../dom.js';
import {draftOfRequest, draftOfText} from '../request/draft.js';
import {listAt, valueAt, withValue} from '../request/pointer.js';
import {followersOf, rivalsOf} from './consequences.js';
import {extraFields} from './extras.js';
import {Fields, offer, row, showBareUnit, textOf, valueOf} from './fields.js';
import {networkLayout} from './layouts.js';

/** @import {Control} from './fields.js' */
/** @import {Layout} from './layouts.js' */
/** @import {Form} from './lists.js' */
/** @import {Draft} from '../request/draft.js' */

/**
 * The request is the only state, and a control changes just its own value in it. The request is never rebuilt from the
 * controls, so a field that has no control survives every edit.
 */
export class Editor {
  /** @type {Draft} */
  draft = {text: ''};

  #aim = find('#aim', HTMLFieldSetElement);
  #description = find('#description', HTMLFieldSetElement);
  #settings = find('#settings', HTMLFieldSetElement);
  #parts = [this.#aim, this.#description, this.#settings];
  #extras = find('#extras', HTMLFieldSetElement);
  #json = find('#json', HTMLTextAreaElement);
  /** @type {Layout} */
  #layout = networkLayout;
  /** @type {string[]} */
  #presets = [];
  /** @type {Form['nodes']} */
  #nodes = [];
  /** @type {{control: Control, pointers: string[]} | undefined} The fields that follow the one being typed in. */
  #followers;
  #onEdit;

  /**
   * @param {() => void} onEdit
   * @param {(draft: Draft) => void} onPaste called for an edit of the JSON text, and expected to open it
   */
  constructor(onEdit, onPaste) {
    this.#onEdit = onEdit;
    for (const part of this.#parts) {
      part.addEventListener('input', (event) => this.#read(/** @type {Control} */ (event.target)));
      part.addEventListener('focusout', () => (this.#followers = undefined));
    }
    this.#json.addEventListener('input', () => onPaste(draftOfText(this.#json.value)));
  }

  /**
   * Replaces the whole request. While its text cannot be parsed the form is locked, since an edit would discard it.
   * @param {Draft} draft
   * @param {Layout} [layout]
   */
  open(draft, layout = this.#layout) {
    this.#layout = layout;
    this.#show(draft);
    this.#onEdit();
  }

  /**
   * Sets a field as if the user had typed the value.
   * @param {string} pointer
   * @param {number} value
   */
  set(pointer, value) {
    const control = this.#control(pointer);
    if (this.draft.request && control) {
      control.value = textOf(pointer, value);
      this.#read(control);
    }
  }

  get hasPresets() {
    return this.#presets.length > 0;
  }

  /** @param {string[]} names */
  offerPresets(names) {
    this.#presets = names;
    this.#offerRadios();
  }

  /**
   * Lists a log's nodes, and takes a request that was fitted to that log. This is no edit: its answer is on the way.
   * @param {Form['nodes']} nodes
   * @param {Draft} draft
   */
  offerNodes(nodes, draft) {
    this.#nodes = nodes;
    const {aim} = this.#layout(this.#form(draft.request ?? {}));
    for (const fresh of aim.flatMap((field) => field.querySelector('select') ?? [])) {
      const {name, value} = fresh;
      this.#control(name).replaceChildren(...fresh.options);
      this.#control(name).value = value;
    }
    this.#adopt(draft);
  }

  get #request() {
    return this.draft.request ?? {};
  }

  /** @param {Draft} draft */
  #show(draft) {
    const {request} = draft;
    if (request) {
      const {aim, description, settings = []} = this.#layout(this.#form(request));
      fill(this.#aim, row(...aim));
      fill(this.#description, ...description);
      fill(this.#settings, row(...settings));
    }
    [...this.#parts, this.#extras].forEach((part) => (part.disabled = !request));
    this.#adopt(draft);
  }

  /**
   * @param {Record<string, any>} request
   * @returns {Form}
   */
  #form(request) {
    const setList = this.#setList.bind(this);
    return {request, fields: new Fields(request), radios: this.#radios(request), nodes: this.#nodes, setList};
  }

  /** @param {Record<string, any>} request */
  #radios(request) {
    const own = [...listAt(request, '/network/technologies'), ...listAt(request, '/technologies')];
    return [...this.#presets, ...own.map((radio) => radio?.name).filter((name) => typeof name === 'string')];
  }

  #offerRadios() {
    const radios = this.#radios(this.#request);
    for (const select of this.#description.querySelectorAll('.radios select')) {
      offer(select, radios, textOf(select.name, valueAt(this.#request, select.name)));
    }
  }

  /** @param {Control} control */
  #read(control) {
    const value = valueOf(control);
    if (this.#followers?.control !== control) {
      this.#followers = {control, pointers: followersOf(this.#request, control.name)};
    }
    const changes = [
      ...this.#followers.pointers.map((pointer) => [pointer, value]),
      ...(value === undefined ? [] : rivalsOf(control.name)).map((pointer) => [pointer, undefined]),
    ];
    let request = withValue(this.#request, control.name, value);
    showBareUnit(control);
    for (const [pointer, consequence] of changes) {
      request = withValue(request, pointer, consequence);
      const other = this.#control(pointer);
      if (other) {
        other.value = textOf(pointer, consequence);
        showBareUnit(other);
      }
    }
    this.#adopt(draftOfRequest(request));
    if (control.name.includes('/technologies/')) {
      this.#offerRadios();
    }
    this.#onEdit();
  }

  /** @param {Draft} draft */
  #adopt(draft) {
    this.draft = draft;
    if (this.#json.value !== draft.text) {
      this.#json.value = draft.text;
    }
    if (draft.request) {
      const places = this.#parts.flatMap((part) => [...part.querySelectorAll('[data-pointer]')]);
      fill(this.#extras, ...extraFields(draft.request, places, (pointer) => this.#removeExtra(pointer)));
    }
  }

  /**
   * @param {string} pointer
   * @param {unknown[]} entries
   * @param {number} focus the entry to go on with, or else the button that adds one
   */
  #setList(pointer, entries, focus) {
    this.#change(pointer, entries);
    const name = this.#control(`${pointer}/${focus}/name`);
    (name ?? find(`[data-pointer="${pointer}"] > .add`)).focus();
    name?.select();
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

  /**
   * @param {string} pointer
   * @returns {HTMLInputElement | null}
   */
  #control(pointer) {
    return document.querySelector(`[name="${CSS.escape(pointer)}"]`);
  }
}
