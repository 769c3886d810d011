/** @file Says what the page is waiting for, and how much of it is done. */

import {fill, find} from '../dom.js';

const TICK_MILLIS = 250;

/** An estimate from an earlier run stops here, since this run may take longer. */
const MOST_ESTIMATED = 0.95;

/** @type {number | undefined} */
let ticker;

/**
 * @param {string} stage
 * @param {string} remark
 * @param {number} [share]
 */
function draw(stage, remark, share) {
  const bar = find('#progress progress', HTMLProgressElement);
  if (share === undefined) {
    bar.removeAttribute('value');
  } else {
    bar.value = share;
  }
  // Screen readers announce the stage, so it is written only when it changes.
  if (find('#stage').textContent !== stage) {
    fill(find('#stage'), stage);
  }
  fill(find('#done'), remark);
}

/**
 * For work that the page does in many calls, or by sending a file.
 * @param {string} stage
 * @param {number} share
 */
export function showShare(stage, share) {
  clearInterval(ticker);
  draw(stage, `${Math.floor(100 * share)}%`, share);
}

/**
 * For one long call. The service tells nothing meanwhile, so the share is by the time that the last such call took.
 * @param {string} stage
 * @param {number} [expectedMillis]
 */
export function showWait(stage, expectedMillis) {
  clearInterval(ticker);
  const start = performance.now();
  const tick = () => {
    const millis = performance.now() - start;
    const share = expectedMillis ? Math.min(MOST_ESTIMATED, millis / expectedMillis) : undefined;
    const elapsed = `${Math.floor(millis / 1000)} s`;
    draw(stage, share === undefined ? elapsed : `about ${Math.floor(100 * share)}%, ${elapsed}`, share);
  };
  tick();
  ticker = setInterval(tick, TICK_MILLIS);
}

export function clearProgress() {
  clearInterval(ticker);
  draw('', '');
}
