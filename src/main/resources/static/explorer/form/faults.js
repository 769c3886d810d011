/** @file Puts each of the service's faults at the field that it names, or else at the nearest group around it. */

import {element} from '../dom.js';
import {keysOf, parentOf} from '../request/pointer.js';
import {faultInFormWords, inFormWords, placeName} from './labels.js';

/** @import {Fault, PolicyRequest} from '../types.js' */

/**
 * A fault in the form's words. What can be edited only in the JSON keeps the API's names.
 * @param {Fault} fault
 * @param {PolicyRequest} [request]
 * @returns {Fault & {where: string}}
 */
export function wordFault({pointer, detail}, request) {
  if (/^\/trace\b/.test(pointer)) {
    return {pointer, where: 'The log', detail: inFormWords(detail)};
  }
  const place = nearestPlace(pointer);
  return request && place?.getAttribute('data-pointer') === pointer && !place.classList.contains('extra')
    ? {pointer, where: placeName(request, pointer), detail: faultInFormWords(request, pointer, detail)}
    : {pointer, where: keysOf(pointer).join('.'), detail};
}

/** @param {Fault & {where: string}} fault */
export function describeFault({where, detail}) {
  return where ? `${where}: ${detail}` : detail;
}

/**
 * Replaces the faults on show.
 * @param {(Fault & {where: string})[]} faults
 */
export function markFaults(faults) {
  document.querySelectorAll('[data-pointer] > .fault').forEach((slot) => slot.replaceChildren());
  document
    .querySelectorAll('[data-pointer] [aria-invalid]')
    .forEach((control) => control.removeAttribute('aria-invalid'));
  for (const fault of faults) {
    const place = nearestPlace(fault.pointer);
    if (!place) {
      continue;
    }
    const isExact = place.getAttribute('data-pointer') === fault.pointer;
    place.querySelector(':scope > .fault')?.append(element('span', {}, isExact ? fault.detail : describeFault(fault)));
    place.closest('details')?.setAttribute('open', '');
    if (place.classList.contains('field')) {
      place.querySelectorAll('input, select').forEach((control) => control.setAttribute('aria-invalid', 'true'));
    }
  }
}

/**
 * @param {string} pointer
 * @returns {Element | undefined}
 */
function nearestPlace(pointer) {
  if (pointer === '') {
    return undefined;
  }
  return document.querySelector(`[data-pointer="${CSS.escape(pointer)}"]`) ?? nearestPlace(parentOf(pointer));
}
