/** @file One card of results, and whether it belongs to the request in the form. */

import {button, element, fill, find} from '../dom.js';
import {isPassing} from '../service/api.js';

/** @import {Child} from '../dom.js' */
/** @import {Problem} from '../types.js' */

export class Panel {
  #card;
  #view;
  #kept;
  #changing = element('div');

  /**
   * @param {string} id
   * @param {HTMLElement} [kept] content that stays in place between answers, with its focus and open folds
   */
  constructor(id, kept) {
    this.#card = find(`#${id}`);
    this.#view = find(`#${id} .view`);
    this.#kept = kept ?? element('div');
    this.#kept.hidden = true;
    fill(this.#view, this.#kept, this.#changing);
  }

  /** Fades the content, which belongs to an earlier request. */
  outdate() {
    this.#card.classList.add('outdated');
  }

  /** Makes room for content that is on its way. */
  expect() {
    if (this.#card.hidden) {
      this.#card.hidden = false;
      fill(this.#changing, element('p', {class: 'note'}, 'Solving…'));
    }
  }

  /** @param {Child[]} content */
  show(content) {
    this.#card.hidden = false;
    this.#card.classList.remove('outdated');
    this.#kept.hidden = false;
    fill(this.#changing, ...content);
  }

  /**
   * @param {Problem} problem
   * @param {() => void} retry
   */
  refuse(problem, retry) {
    this.show([
      element(
        'div',
        {class: 'notice'},
        element('p', {}, `This part has no answer. ${problem.detail}`),
        isPassing(problem) && button({}, 'Try again', retry),
      ),
    ]);
    this.#kept.hidden = true;
  }
}
