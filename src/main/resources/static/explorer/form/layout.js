/** @file Which fields the form has, with their labels and units. */

import {button, element} from '../dom.js';
import {counted} from '../format.js';
import {listAt} from '../request/pointer.js';
import {ALGORITHMS, MAX_ROWS} from '../request/terms.js';
import {Fields, folded, place} from './fields.js';

/** @import {PolicyRequest} from '../types.js' */

export const BUDGET = '/budgetJoules';
export const TARGET = '/targetDeliveryProbability';
export const CLASSES = '/network/classes';

/** @param {PolicyRequest} request */
export function aimFields(request) {
  const fields = new Fields(request);
  return element(
    'div',
    {class: 'row'},
    fields.number(BUDGET, 'Budget per packet', 'J'),
    fields.number(TARGET, 'or target delivery', '0 to 1'),
    fields.choice('/budgetMode', 'Budget mode', {
      expected: 'The mean cost of a packet stays within the budget.',
      hard: 'No packet costs more than the budget.',
    }),
    fields.choice('/model', 'Model', {
      exact: 'Exact for Poisson contacts.',
      paper: 'The formulas as published, which overstate delivery.',
    }),
    fields.select('/algorithm', 'Algorithm', ['', ...ALGORITHMS]),
  );
}

/**
 * @param {PolicyRequest} request
 * @param {string[]} technologies
 * @param {{add: () => void, remove: (index: number) => void}} actions
 */
export function networkFields(request, technologies, actions) {
  const fields = new Fields(request);
  const classes = listAt(request, CLASSES);
  const unlisted = classes.length - MAX_ROWS;
  return place(
    'div',
    '',
    '/network',
    place(
      'div',
      '',
      '/network/area',
      element(
        'div',
        {class: 'row'},
        fields.number('/network/deadlineSeconds', 'Deadline', 's'),
        fields.number('/network/slotSeconds', 'Slot', 's', '10'),
        fields.number('/network/area/radiusMeters', 'Area radius', 'm'),
      ),
      folded(
        'A rectangular area instead',
        fields.number('/network/area/widthMeters', 'Width', 'm'),
        fields.number('/network/area/heightMeters', 'Height', 'm'),
      ),
    ),
    folded(
      'Source and sink',
      fields.number('/network/gatewaySpeedMetersPerSecond', 'Speed', 'm/s', 'as each class'),
      fields.number('/network/directContactRatePerSecond', 'Direct contacts', '/s', '0'),
    ),
    place(
      'div',
      '',
      CLASSES,
      ...classes.slice(0, MAX_ROWS).map((_, index) => classFields(fields, index, technologies, actions.remove)),
      unlisted > 0 &&
        element('p', {class: 'note'}, `Edit the other ${counted(unlisted, 'class', 'classes')} in the JSON.`),
      unlisted < 0 && button({id: 'add-class'}, 'Add a class', actions.add),
    ),
  );
}

/**
 * @param {Fields} fields
 * @param {number} index
 * @param {string[]} technologies
 * @param {(index: number) => void} remove
 */
function classFields(fields, index, technologies, remove) {
  const at = `${CLASSES}/${index}`;
  const title = `class ${index + 1}`;
  const group = place(
    'fieldset',
    'relay-class',
    at,
    element(
      'div',
      {class: 'row'},
      fields.text(`${at}/name`, 'Class name'),
      fields.select(`${at}/technology`, 'Technology', technologies),
      button({class: 'remove quiet', 'aria-label': `Remove ${title}`, title: 'Remove'}, '×', () => remove(index)),
    ),
    element(
      'div',
      {class: 'row'},
      fields.number(`${at}/nodes`, 'Relays', 'nodes'),
      fields.number(`${at}/speedMetersPerSecond`, 'Speed', 'm/s'),
      fields.number(`${at}/timeoutSeconds`, 'Timeout', 's', 'none'),
    ),
    folded(
      'Contact rates instead of a speed',
      fields.number(`${at}/contactRatePerSecond`, 'With source', '/s'),
      fields.number(`${at}/sinkContactRatePerSecond`, 'With sink', '/s', 'same'),
      fields.number(`${at}/meanContactSeconds`, 'Mean length', 's', '0'),
    ),
  );
  group.setAttribute('aria-label', title);
  return group;
}
