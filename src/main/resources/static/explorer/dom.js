/** @file Builds and finds elements. Text only ever becomes text nodes, so a name cannot turn into markup. */

/** @typedef {Node | string | false | undefined} Child The last two are left out. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  fill(made, ...children);
  return made;
}

/**
 * @param {Element} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/**
 * Moves the keyboard's focus out of something that is about to go, so that it does not fall to the top of the page.
 * @param {Element} going
 * @param {HTMLElement} staying
 */
export function keepFocus(going, staying) {
  if (going.contains(document.activeElement)) {
    staying.tabIndex = -1;
    staying.focus({preventScroll: true});
  }
}

/**
 * An element that the page always has.
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} selector
 * @param {new () => Kind} [kind]
 * @returns {Kind}
 */
export function find(selector, kind) {
  const found = document.querySelector(selector);
  if (!(found instanceof (kind ?? HTMLElement))) {
    throw new Error(`The page has no ${selector}.`);
  }
  return /** @type {Kind} */ (found);
}

/**
 * @param {Record<string, string>} attributes
 * @param {string} text
 * @param {() => void} onClick
 */
export function button(attributes, text, onClick) {
  const made = element('button', {type: 'button', ...attributes}, text);
  made.addEventListener('click', onClick);
  return made;
}
