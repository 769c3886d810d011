/** @file Which fields each task has: the question on top, the description at the side, and the thresholds' settings. */

import {counted} from '../format.js';
import {ALGORITHMS} from '../request/terms.js';
import {folded, heading, hint, place, row} from './fields.js';
import {classList, flowList, radioList} from './lists.js';

/** @import {Form} from './lists.js' */

/** @typedef {(form: Form) => {aim: HTMLElement[], description: HTMLElement[], settings?: HTMLElement[]}} Layout */

export const BUDGET = '/budgetJoules';
export const TARGET = '/targetDeliveryProbability';
export const GATEWAY_SPEED = '/network/gatewaySpeedMetersPerSecond';

const TIME_UNITS = ['', 'nanoseconds', 'microseconds', 'milliseconds', 'seconds', 'minutes', 'hours', 'days'];

/** @type {Layout} */
export function networkLayout(form) {
  const {fields} = form;
  return {
    aim: [BUDGET, TARGET, '/network/deadlineSeconds', GATEWAY_SPEED].map((pointer) => fields.input(pointer)),
    description: [network(form)],
    settings: [
      fields.choice('/budgetMode', {
        expected: 'The mean cost of a packet stays within the budget.',
        hard: 'No packet costs more than the budget.',
      }),
      fields.choice('/model', {
        exact: 'Exact for Poisson contacts.',
        paper: 'The formulas as published, which overstate delivery.',
      }),
      fields.select('/algorithm', ['', ...ALGORITHMS]),
    ],
  };
}

/** @type {Layout} */
export function planLayout(form) {
  const {fields} = form;
  return {
    aim: [
      fields.input('/joulesPerDay'),
      fields.input(GATEWAY_SPEED),
      hint('Give the energy that the radios may use, such as “5\u00a0Wh a day” or “20\u00a0Wh for 30 days”.'),
    ],
    description: [
      heading('Traffic'),
      hint('A packet of weight 5 counts as five of weight 1.'),
      flowList(form),
      network(form),
    ],
  };
}

/** @type {Layout} */
export function logLayout(form) {
  const {request, fields, nodes, radios} = form;
  const ids = nodes.map(({id}) => id);
  const captions = nodes.map(
    ({id, role, contacts}) => `${id} (${counted(contacts, 'contact', 'contacts')}${role ? `, ${role}` : ''})`,
  );
  return {
    aim: [
      fields.node('/source', ids, captions),
      fields.node('/sink', ids, captions),
      ...['/deadlineSeconds', BUDGET, TARGET].map((pointer) => fields.input(pointer)),
    ],
    description: [
      heading('Relays'),
      ...(request.classes && !request.technology
        ? [hint('The classes in the JSON say who may relay.')]
        : [hint('Every other node of the log may relay.'), row(fields.radio('/technology', radios))]),
      radioList(form, '/technologies'),
      row(fields.checkbox('/countDirectContacts')),
      hint('A contact of source and sink then delivers.'),
      ...span(form),
      reading(form),
    ],
  };
}

/** @param {Form} form */
function span({fields}) {
  return [
    heading('Part of the log to use'),
    row(fields.input('/fromSeconds'), fields.input('/toSeconds')),
    hint('A date such as 2024-03-01 08:30, or a time such as 36 h if the log counts from 0.'),
  ];
}

/** @param {Form} form */
function reading({fields}) {
  return place(
    'div',
    '',
    '/reading',
    folded(
      'Reading the log',
      row(fields.select('/reading/timeUnit', TIME_UNITS), fields.input('/reading/sampleSeconds')),
      row(...fields.inputs('/reading', 'mergeGapSeconds', 'rangeMeters', 'maxGapSeconds')),
      hint('A range turns a file of positions into contacts.'),
    ),
  );
}

/** @param {Form} form */
function network(form) {
  const {fields} = form;
  return place(
    'div',
    '',
    '/network',
    heading('Network'),
    place(
      'div',
      '',
      '/network/area',
      row(fields.input('/network/area/radiusMeters'), fields.input('/network/packetBytes')),
      folded(
        'A rectangle, slots and direct contacts',
        row(...fields.inputs('/network/area', 'widthMeters', 'heightMeters')),
        row(...fields.inputs('/network', 'slotSeconds', 'directContactRatePerSecond')),
      ),
    ),
    heading('Classes of relays'),
    classList(form),
    heading('Your own radios'),
    radioList(form, '/network/technologies'),
  );
}
