/** @file The fields of the tabs that learn from a log. */

import {counted} from '../format.js';
import {listAt, withValue} from '../request/pointer.js';
import {folded, heading, hint, place, row} from './fields.js';
import {BUDGET, TARGET} from './layouts.js';
import {radioList, stationList, STATIONS} from './lists.js';
import {nodePicker} from './node-picker.js';

/** @import {Layout} from './layouts.js' */
/** @import {Form} from './lists.js' */
/** @import {PolicyRequest} from '../types.js' */

export const SINKS = '/sinks';

const TIME_UNITS = ['', 'nanoseconds', 'microseconds', 'milliseconds', 'seconds', 'minutes', 'hours', 'days'];

/** @type {Layout} */
export function logLayout(form) {
  const {fields} = form;
  const nodes = form.log()?.busiestNodes ?? [];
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
      ...radios(form, 'Every other node of the log may relay.'),
      row(fields.checkbox('/countDirectContacts')),
      hint('A contact of source and sink then delivers.'),
      ...span(form),
      reading(form),
    ],
  };
}

/** @type {Layout} */
export function fleetLayout(form) {
  const {fields} = form;
  return {
    aim: [
      nodePicker(form, SINKS),
      ...['/deadlineSeconds', '/packetEverySeconds', '/joulesPerDay', BUDGET, TARGET].map((pointer) =>
        fields.input(pointer),
      ),
    ],
    description: [
      heading('Each node'),
      ...radios(
        form,
        'Every node but the sinks makes packets, carries for the others, and has the battery that you give.',
      ),
      row(...fields.inputs('', 'batteryJoules', 'bufferPackets')),
      row(nodePicker(form, '/sources')),
      ...span(form),
      reading(form),
    ],
    reconcile: withStationsAsSinks,
  };
}

/**
 * The stations' ids that were sinks already, as when a name that is being typed passes through a node's. They stay sinks.
 * @type {Set<string>}
 */
const sinksBeforePlacing = new Set();

/**
 * A station is a sink from when it is placed until it is removed, under whatever name.
 * @param {PolicyRequest} before
 * @param {PolicyRequest} after
 */
function withStationsAsSinks(before, after) {
  const [old, present] = [before, after].map((request) =>
    listAt(request, STATIONS).flatMap((station) => station?.id ?? []),
  );
  const gone = old.filter((id) => !present.includes(id) && !sinksBeforePlacing.delete(id));
  const added = present.filter((id) => !old.includes(id));
  added.filter((id) => listAt(before, SINKS).includes(id)).forEach((id) => sinksBeforePlacing.add(id));
  const sinks = new Set([...listAt(after, SINKS).filter((id) => !gone.includes(id)), ...added]);
  return gone.length + added.length === 0 ? after : withValue(after, SINKS, [...sinks]);
}

/**
 * @param {Form} form
 * @param {string} withoutClasses who takes part, unless the request has classes
 */
function radios(form, withoutClasses) {
  const {request, fields} = form;
  const hasClasses = request.classes && !request.technology;
  return [
    hint(hasClasses ? 'The classes in the JSON say who may relay.' : withoutClasses),
    row(!hasClasses && fields.radio('/technology', form.radios), fields.input('/packetBytes')),
    radioList(form, '/technologies'),
  ];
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
function reading(form) {
  const {fields} = form;
  return place(
    'div',
    '',
    '/reading',
    heading('Reading the log'),
    row(fields.input('/reading/rangeMeters')),
    hint('A range turns positions into contacts. A station adds a node that stands still.'),
    stationList(form),
    folded(
      'Units, gaps and fixed nodes',
      row(fields.select('/reading/timeUnit', TIME_UNITS), fields.input('/reading/sampleSeconds')),
      row(...fields.inputs('/reading', 'mergeGapSeconds', 'maxGapSeconds')),
      row(
        fields.select('/reading/dateOrder', ['', 'day-first', 'month-first']),
        fields.select('/reading/coordinateOrder', ['', 'latitude-first', 'longitude-first']),
      ),
      row(nodePicker(form, '/reading/fixedNodes')),
    ),
  );
}
