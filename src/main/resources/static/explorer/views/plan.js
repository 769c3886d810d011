/** @file What a battery buys: each flow's delivery and share of the energy, the radios, and each flow's rule. */

import {element} from '../dom.js';
import {batteryOf} from '../form/quantities.js';
import {DAY} from '../form/units.js';
import {counted, joules, number, percent, roughly, seconds} from '../format.js';
import {listAt} from '../request/pointer.js';
import {MAX_ROWS} from '../request/terms.js';
import {figure, figureList, warningList} from './figures.js';
import {withLeftoverWarning} from './remedies.js';
import {ruleView} from './rule.js';
import {axis, bar, cutNote, row, table} from './table.js';

/** @import {Plan, RadioUse} from '../answers.js' */
/** @import {Editor} from '../form/editor.js' */
/** @import {PolicyRequest} from '../types.js' */

/**
 * @param {PolicyRequest} request
 * @param {Plan} plan
 */
export function planHeadline(request, {deliveredPerDay, joulesPerDay}) {
  const energy = joules(joulesPerDay, Number(request.joulesPerDay));
  return `${counted(deliveredPerDay, 'packet', 'packets')} a day delivered for ${energy}`;
}

/**
 * @param {PolicyRequest} request
 * @param {Plan} plan
 * @param {Editor} editor
 */
export function planView(request, plan, editor) {
  const sent = listAt(request, '/flows').map(({packetsPerDay}) => Number(packetsPerDay));
  const allSent = sent.reduce((sum, packets) => sum + packets, 0);
  const battery = batteryOf(editor.texts.at(request, '/joulesPerDay'));
  const daily = (/** @type {number} */ energy) => joules(energy, Number(request.joulesPerDay));
  const dearest = Math.max(...plan.flows.map(({joulesPerPacket}) => joulesPerPacket));
  const signaling = plan.technologies.reduce((sum, {signalingJoulesPerDay}) => sum + signalingJoulesPerDay, 0);
  const rows = plan.flows
    .slice(0, MAX_ROWS)
    .map(({name, deliveryProbability, joulesPerPacket}, index) =>
      row(
        name,
        bar({gives: deliveryProbability}),
        percent(deliveryProbability),
        joules(joulesPerPacket, dearest),
        daily(joulesPerPacket * sent[index]),
      ),
    );
  return [
    figureList(
      figure(
        'Delivered a day',
        number(plan.deliveredPerDay),
        `of ${counted(allSent, 'packet', 'packets')}, or ${roughly(plan.deliveredPerDay / allSent)}`,
      ),
      figure('Energy a day', daily(plan.joulesPerDay), `of ${daily(Number(request.joulesPerDay))}`),
      figure('Of that, listening', daily(signaling), 'and the rest for copies'),
      lifeFigure(battery.joules, plan.joulesPerDay),
    ),
    table(['Flow', axis('0%', '100%'), 'Delivered', 'A packet', 'A day'], rows),
    cutNote(plan.flows),
    table(
      ['Radio', 'When to listen', 'A day'],
      plan.technologies.slice(0, MAX_ROWS).map((radio) => listeningRow(radio, daily)),
    ),
    warningList(withLeftoverWarning(request, plan.warnings), editor),
  ];
}

/**
 * @param {RadioUse} radio
 * @param {(joules: number) => string} daily
 */
function listeningRow({name, alwaysOn, dutyCycle, signalingJoulesPerDay}, daily) {
  const when = dutyCycle
    ? `${seconds(dutyCycle.listenSeconds)} in every ${seconds(dutyCycle.periodSeconds)}, all day: ${roughly(dutyCycle.listeningShare)} of the time`
    : alwaysOn
      ? 'All the time'
      : 'Only while the rule of a packet looks for relays on it';
  const line = row(name, when, daily(signalingJoulesPerDay));
  line.cells[1].className = 'words';
  return line;
}

/**
 * @param {number} batteryJoules
 * @param {number} joulesPerDay
 */
function lifeFigure(batteryJoules, joulesPerDay) {
  return (
    joulesPerDay > 0 &&
    figure(`${joules(batteryJoules)} lasts`, seconds((DAY * batteryJoules) / joulesPerDay, 2), 'for the radios alone')
  );
}

/** @param {Plan} plan */
export function flowRulesView({flows}) {
  return flows.slice(0, MAX_ROWS).map(({name, rule}, index) => {
    const fold = element('details', {}, element('summary', {}, element('bdi', {}, name)), ...ruleView(rule));
    fold.open = index < 2;
    return fold;
  });
}
