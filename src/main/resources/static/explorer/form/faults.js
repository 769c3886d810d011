/** @file Puts each of the service's faults at the field that it names, or else at the nearest group around it. */

import {element} from '../dom.js';
import {keysOf, parentOf} from '../request/pointer.js';

/** @import {Fault} from '../types.js' */

/** @param {Fault} fault */
export function describeFault({pointer, detail}) {
  return pointer ? `${keysOf(pointer).join('.')}: ${detail}` : detail;
}

/**
 * Replaces the faults on show.
 * @param {Fault[]} faults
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
