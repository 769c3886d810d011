/** @file Each class's forwarding window, on a line from the packet's creation to its deadline. */

import {counted, number, seconds} from '../format.js';
import {MAX_ROWS} from '../request/terms.js';
import {axis, bar, cutNote, key, note, row, table} from './table.js';

/** @import {Solved} from '../types.js' */

/** @param {Solved} solved */
export function timelineView({request: {network}, policy: {classes, copyLimits, expectedRelayCopies}}) {
  const deadline = Number(network.deadlineSeconds);
  // Where relays pass copies on, timeouts start anew and no longer tell when the last copy is gone.
  const showsCarrying = expectedRelayCopies === undefined;
  const listed = [...classes.entries()].filter(
    ([, relays]) => classes.length <= MAX_ROWS || relays.forwardUntilSeconds > 0,
  );
  const unused = classes.length - listed.length;
  const rows = listed.slice(0, MAX_ROWS).map(([index, {name, forwardUntilSeconds: until, expectedCopies}]) => {
    const timeout = Number(network.classes[index].timeoutSeconds ?? Infinity);
    const carrying = showsCarrying && until > 0 ? Math.min(timeout, deadline - until) : 0;
    const limit = copyLimits ? ` of ${number(copyLimits[index])}` : '';
    return row(
      name,
      bar({solid: until / deadline, hatched: carrying / deadline}),
      until > 0 ? seconds(until) : 'unused',
      number(expectedCopies) + limit,
    );
  });
  return [
    table(['Class', axis(seconds(0), seconds(deadline)), 'Until', copyLimits ? 'Copies of limit' : 'Copies'], rows),
    note(key('solid', 'source hands out copies'), showsCarrying && key('hatched', 'relays may still carry them')),
    cutNote(listed),
    unused > 0 && note(`Left out: ${counted(unused, 'unused class', 'unused classes')}.`),
  ];
}
