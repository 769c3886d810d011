/** @file Says in words why a request has no answer, above the results and at the fields at fault. */

import {element, fill, find} from '../dom.js';
import {counted} from '../format.js';
import {describeFault, markFaults} from '../form/faults.js';
import {TARGET} from '../form/layout.js';
import {isPassing} from '../service/api.js';

/** @import {Problem} from '../types.js' */

const LISTED_FAULTS = 5;

/** @type {Record<number, string>} */
const TITLES = {
  0: 'The service did not answer',
  400: 'The request needs correcting',
  401: 'This service needs an API key',
  413: 'The request is too large',
  422: 'The request cannot be met',
  503: 'The service is busy',
};

/** @param {Problem} problem */
export function titleOf({status}) {
  return TITLES[status] ?? `The service refused with status ${status}`;
}

export function clearProblem() {
  find('#problem').hidden = true;
  fill(find('#problem-text'));
  fill(find('#json-fault'));
  markFaults([]);
}

/**
 * @param {Problem} problem
 * @param {boolean} isParsed whether the form shows the request; if not, the fault is in its JSON text
 */
export function showProblem(problem, isParsed) {
  const faults = problem.errors ?? [];
  const lines = faults.length > 0 ? faults.slice(0, LISTED_FAULTS).map(describeFault) : [problem.detail];
  if (faults.length > LISTED_FAULTS) {
    lines.push(`And ${counted(faults.length - LISTED_FAULTS, 'more fault', 'more faults')}.`);
  }
  find('#problem').hidden = false;
  fill(find('#problem-text'), element('h2', {}, titleOf(problem)), ...lines.map((line) => element('p', {}, line)));
  find('#retry').hidden = !isPassing(problem);
  fill(find('#json-fault'), !isParsed && `${lines[0]} The form is locked until this text is a JSON object.`);
  markFaults(isParsed ? [...faults, ...targetFaults(problem)] : []);
}

/** @param {Problem} problem */
function targetFaults({highestDeliveryProbability: highest}) {
  if (highest === undefined) {
    return [];
  }
  // Rounded down, so that the figure can be typed in and reached.
  const scale = 10 ** (3 - Math.floor(Math.log10(highest || 1)));
  return [
    {
      pointer: TARGET,
      detail: `At most ${Number((Math.floor(highest * scale) / scale).toPrecision(4))} can be reached.`,
    },
  ];
}
