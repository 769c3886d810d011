/** @file What the form calls each field of the API, and the service's messages in those words. */

import {keysOf, valueAt} from '../request/pointer.js';
import * as units from './quantities.js';

/** @import {Quantity} from './quantities.js' */
/** @import {PolicyRequest} from '../types.js' */

/**
 * By the API's name of a field: its label, its quantity if it is a number, and what it means when left empty.
 * @type {Map<string, [string, Quantity?, string?]>}
 */
const FIELDS = new Map([
  ['budgetJoules', ['Budget per packet', units.JOULES]],
  ['targetDeliveryProbability', ['Target delivery', units.CHANCE, 'or such as 95%']],
  ['joulesPerDay', ['Battery', units.JOULES_A_DAY]],
  ['budgetMode', ['Budget mode']],
  ['model', ['Model']],
  ['algorithm', ['Algorithm']],
  ['deadlineSeconds', ['Deadline', units.DURATION]],
  ['slotSeconds', ['Slot', units.DURATION, '10 s']],
  ['packetBytes', ['Packet size', units.BYTES, '5 kB']],
  ['radiusMeters', ['Area radius', units.LENGTH]],
  ['widthMeters', ['Area width', units.LENGTH]],
  ['heightMeters', ['Area height', units.LENGTH]],
  ['gatewaySpeedMetersPerSecond', ['Gateway speed', units.SPEED, 'assumed to move']],
  ['directContactRatePerSecond', ['Source meets sink', units.CONTACT_RATE, 'never']],
  ['name', ['Name']],
  ['technology', ['Radio']],
  ['nodes', ['Relays', units.PLAIN]],
  ['speedMetersPerSecond', ['Speed', units.SPEED]],
  ['timeoutSeconds', ['Keeps a copy', units.DURATION, 'no limit']],
  ['contactRatePerSecond', ['Meets the source', units.CONTACT_RATE, 'such as 2 a day']],
  ['sinkContactRatePerSecond', ['Meets the sink', units.CONTACT_RATE, 'as often']],
  ['meanContactSeconds', ['A contact lasts', units.DURATION, '0 s']],
  ['transferSuccessProbability', ['Transfers that succeed', units.CHANCE, '100%']],
  ['transmissionJoules', ['Cost of a copy', units.JOULES]],
  ['joulesPerByte', ['Cost per byte', units.JOULES, '0 J']],
  ['signalingJoulesPerSlot', ['Signaling per slot', units.JOULES, '0 J']],
  ['rangeMeters', ['Range', units.LENGTH]],
  ['bitsPerSecond', ['Bit rate', units.BITS_A_SECOND, 'no limit']],
  ['packetsPerDay', ['Packets', units.PACKET_RATE]],
  ['weight', ['Weight', units.PLAIN, '1']],
  ['source', ['Source']],
  ['sink', ['Sink']],
  ['timeUnit', ['Unit of times']],
  ['sampleSeconds', ['A sample covers', units.DURATION, 'detected']],
  ['mergeGapSeconds', ['Merge gaps up to', units.DURATION, '0 s']],
]);

/** What the form calls one entry of a list. */
const ENTRIES = new Map([
  ['classes', 'Class'],
  ['technologies', 'Radio'],
  ['flows', 'Flow'],
]);

const GROUPS = new Map([
  ['network', 'Network'],
  ['area', 'Area'],
  ['classes', 'Classes'],
  ['technologies', 'Radios'],
  ['flows', 'Traffic'],
  ['reading', 'Reading the log'],
]);

/** @param {string} pointer */
export function fieldAt(pointer) {
  const key = keysOf(pointer).at(-1) ?? '';
  const [label, quantity, placeholder] = FIELDS.get(key) ?? [GROUPS.get(key) ?? key];
  // A flow's packets are the size of the network's unless it says otherwise.
  return {label, quantity, placeholder: /^\/flows\/\d+\/packetBytes$/.test(pointer) ? 'as below' : placeholder};
}

/**
 * Where a fault is, such as "Class “phones”, Speed".
 * @param {PolicyRequest} request
 * @param {string} pointer
 */
export function placeName(request, pointer) {
  const [entry, list, index] = /^.*?\/(classes|technologies|flows)\/(\d+)/.exec(pointer) ?? [];
  if (entry === undefined) {
    return fieldAt(pointer).label;
  }
  const name = valueAt(request, `${entry}/name`);
  const owner = `${ENTRIES.get(list)} ${typeof name === 'string' ? `“${name}”` : Number(index) + 1}`;
  return entry === pointer ? owner : `${owner}, ${fieldAt(pointer).label}`;
}

/**
 * Puts labels in place of the API's field names. What the message quotes is the user's own text, and stays.
 * @param {string} message
 */
export function inFormWords(message) {
  const plain = message.replace(', or /v1/rules', ', or a rule').replace('than upperBound', 'than the bound');
  return plain.replace(/"(?:[^"\\]|\\.)*"|\b(?:network\.|(reading)\.)?([a-z]+[A-Z]\w*)/g, (text, group, name) => {
    const [label] = FIELDS.get(name) ?? [];
    return label ? `“${label}”${group ? ` under “${GROUPS.get(group)}”` : ''}` : text;
  });
}

/**
 * The service's complaint about a field, with the form's labels and units.
 * @param {PolicyRequest} request
 * @param {string} pointer
 * @param {string} detail
 */
export function faultInFormWords(request, pointer, detail) {
  const {label, quantity} = fieldAt(pointer);
  const value = valueAt(request, pointer);
  if (quantity && typeof value === 'string' && quantity.read(value) === undefined) {
    return `“${value}” cannot be read. Write it like ${quantity.examples}.`;
  }
  const [, least, most] = /^Expected a number from (\S+) to (\S+), but/.exec(detail) ?? [];
  if (quantity && typeof value === 'number' && least !== undefined) {
    const [side, limit] = value < Number(least) ? ['least', least] : ['most', most];
    return `Give at ${side} ${quantity.write(Number(limit))}.`;
  }
  return inFormWords(detail.replace(/^\w+(?= is required)/, `“${label}”`));
}
