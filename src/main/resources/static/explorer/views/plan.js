/** @file What a battery buys: each flow's delivery and share of the energy, the radios, and each flow's rule. */

import {element} from '../dom.js';
import {counted, joules, number, percent} from '../format.js';
import {listAt} from '../request/pointer.js';
import {MAX_ROWS} from '../request/terms.js';
import {figure, figureList, warningList} from './figures.js';
import {ruleView} from './rule.js';
import {axis, bar, cutNote, note, row, table} from './table.js';

/** @import {Plan} from '../answers.js' */
/** @import {PolicyRequest} from '../types.js' */

/** @param {Plan} plan */
export function planHeadline({deliveredPerDay, joulesPerDay}) {
  return `${counted(deliveredPerDay, 'packet', 'packets')} a day delivered for ${joules(joulesPerDay)}`;
}

/**
 * @param {PolicyRequest} request
 * @param {Plan} plan
 * @param {() => void} standStill
 */
export function planView(request, plan, standStill) {
  const sent = listAt(request, '/flows').map(({packetsPerDay}) => Number(packetsPerDay));
  const signaling = plan.technologies.reduce((sum, {signalingJoulesPerDay}) => sum + signalingJoulesPerDay, 0);
  const alwaysOn = plan.technologies.filter((radio) => radio.alwaysOn).map(({name}) => name);
  const rows = plan.flows
    .slice(0, MAX_ROWS)
    .map(({name, deliveryProbability, joulesPerPacket}, index) =>
      row(
        name,
        bar({gives: deliveryProbability}),
        percent(deliveryProbability),
        joules(joulesPerPacket),
        joules(joulesPerPacket * sent[index]),
      ),
    );
  return [
    figureList(
      figure(
        'Delivered a day',
        number(plan.deliveredPerDay),
        `of ${counted(
          sent.reduce((sum, packets) => sum + packets, 0),
          'packet',
          'packets',
        )}`,
      ),
      figure('Energy a day', joules(plan.joulesPerDay), `of ${joules(Number(request.joulesPerDay))}`),
      figure(
        'Of that, signaling',
        joules(signaling),
        alwaysOn.length > 0 ? `keep always on: ${alwaysOn.join(', ')}` : 'turn radios on only for a packet',
      ),
    ),
    table(['Flow', axis('0%', '100%'), 'Delivered', 'A packet', 'A day'], rows),
    cutNote(plan.flows),
    alwaysOn.length > 0 && note('A radio that is always on is paid once for all flows. The others signal per packet.'),
    warningList(plan.warnings, standStill),
  ];
}

/** @param {Plan} plan */
export function flowRulesView({flows}) {
  return flows.slice(0, MAX_ROWS).map(({name, rule}, index) => {
    const fold = element('details', {}, element('summary', {}, element('bdi', {}, name)), ...ruleView(rule));
    fold.open = index < 2;
    return fold;
  });
}
