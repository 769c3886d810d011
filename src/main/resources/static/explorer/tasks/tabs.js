/** @file Switches between the tasks. Each keeps its request meanwhile, and those with a network share it. */

import {find} from '../dom.js';
import {draftOfRequest} from '../request/draft.js';
import {isContainer} from '../request/pointer.js';
import {clearProblem} from '../views/problem.js';

/** @import {Task} from './task.js' */
/** @import {Editor} from '../form/editor.js' */
/** @import {Draft} from '../request/draft.js' */
/** @import {PolicyRequest} from '../types.js' */

export class Tabs {
  #editor;
  #tasks;
  /** @type {Map<Task, Draft>} */
  #drafts = new Map();
  /** @type {PolicyRequest | undefined} */
  #network;

  /**
   * @param {Editor} editor
   * @param {Task[]} tasks
   */
  constructor(editor, tasks) {
    this.#editor = editor;
    this.#tasks = tasks;
    this.task = tasks[0];
    for (const {name} of tasks) {
      find(`#tab-${name}`).addEventListener('click', () => this.turnTo(name));
    }
  }

  /**
   * @param {string} name
   * @param {Draft} draft
   */
  open(name, draft) {
    const task = this.#named(name);
    if (task !== this.task) {
      this.#keep();
      clearProblem();
    }
    this.task = task;
    for (const other of this.#tasks) {
      find(`#tab-${other.name}`).setAttribute('aria-pressed', String(other === task));
    }
    for (const part of document.querySelectorAll('[data-task]')) {
      part.toggleAttribute('hidden', !part.getAttribute('data-task')?.split(' ').includes(name));
    }
    if (!draft.request) {
      // Text that cannot be parsed locks the form that is on show, which must be this task's.
      this.#editor.open(draftOfRequest(task.example), task.layout);
    }
    this.#editor.open(draft, task.layout);
  }

  /** @param {string} name */
  turnTo(name) {
    const task = this.#named(name);
    if (task === this.task) {
      return;
    }
    this.#keep();
    const draft = this.#drafts.get(task) ?? draftOfRequest(task.example);
    const shared = draft.request && this.#network && task.withNetwork?.(draft.request, this.#network);
    this.open(name, shared ? draftOfRequest(shared) : draft);
  }

  /**
   * Opens JSON text under the task that it is for.
   * @param {Draft} draft
   */
  paste(draft) {
    const {request} = draft;
    const other = request && !this.task.recognises(request) && this.#tasks.find((task) => task.recognises(request));
    if (other) {
      this.open(other.name, draft);
    } else {
      this.#editor.open(draft);
    }
  }

  #keep() {
    const {draft} = this.#editor;
    if (draft.text !== '') {
      this.#drafts.set(this.task, draft);
    }
    if (isContainer(draft.request?.network)) {
      this.#network = draft.request.network;
    }
  }

  /** @param {string} name */
  #named(name) {
    return this.#tasks.find((task) => task.name === name) ?? this.task;
  }
}
