/** @file A map of where a log's nodes have been, on which base stations are placed. */

import {LENGTH} from '../../form/quantities.js';
import {fitted, picture, shape} from '../drawing.js';

/** @import {Position} from '../../answers.js' */

const METERS_PER_DEGREE = 111_195;
const HEIGHT_PIXELS = 300;
const PADDING_PIXELS = 24;

/**
 * Turns positions into metres east and north, and back. Degrees are flattened around one fix, which is good enough for
 * a map of a region, also across the 180th meridian.
 * @param {Position} origin
 */
function projectionAround({latitude: north, longitude: east = 0}) {
  const eastScale = METERS_PER_DEGREE * Math.cos(((north ?? 0) * Math.PI) / 180);
  const wrapped = (/** @type {number} */ degrees) => degrees - 360 * Math.round(degrees / 360);
  return {
    /** @param {Position} at */
    toMeters: (at) =>
      north === undefined
        ? [Number(at.x), Number(at.y)]
        : [wrapped(Number(at.longitude) - east) * eastScale, (Number(at.latitude) - north) * METERS_PER_DEGREE],
    /**
     * @param {number} x
     * @param {number} y
     * @returns {Position} to about a metre
     */
    toPosition: (x, y) =>
      north === undefined
        ? {x: Number(x.toFixed(1)), y: Number(y.toFixed(1))}
        : {
            latitude: Number((north + y / METERS_PER_DEGREE).toFixed(5)),
            longitude: Number(wrapped(east + x / eastScale).toFixed(5)),
          },
  };
}

/**
 * The range of all but the outermost values, so that a stray fix does not shrink the rest to a dot.
 * @param {number[]} values
 * @param {number[]} needed
 */
function rangeOf(values, needed) {
  const sorted = values.toSorted((one, other) => one - other);
  const strays = Math.floor(sorted.length / 500);
  const ends = [sorted[strays], sorted[sorted.length - 1 - strays], ...needed];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return {middle: (low + high) / 2, size: high - low};
}

/**
 * @param {Position[]} positions at least one
 * @param {{stations: any[], rangeMeters: number}} reading as in the request
 * @param {(at: Position) => void} onPlace
 * @param {number} width
 */
export function mapPicture(positions, {stations, rangeMeters}, onPlace, width) {
  const {toMeters, toPosition} = projectionAround(positions[Math.floor(positions.length / 2)]);
  const fixes = positions.map(toMeters);
  const placed = stations
    .map((station) => ({id: String(station?.id), at: toMeters(station ?? {})}))
    .filter(({at}) => at.every(Number.isFinite));
  const [across, up] = [0, 1].map((axis) =>
    rangeOf(
      fixes.map((fix) => fix[axis]),
      placed.map(({at}) => at[axis]),
    ),
  );
  const metersPerPixel =
    Math.max(across.size / (width - 2 * PADDING_PIXELS), up.size / (HEIGHT_PIXELS - 2 * PADDING_PIXELS)) || 1;
  const pixels = (/** @type {number[]} */ [x, y]) => [
    width / 2 + (x - across.middle) / metersPerPixel,
    HEIGHT_PIXELS / 2 - (y - up.middle) / metersPerPixel,
  ];
  const barMeters = 10 ** Math.floor(Math.log10((metersPerPixel * width) / 3));
  const map = picture(
    width,
    HEIGHT_PIXELS,
    `A map of the log's positions, north up, with the stations: ${placed.map(({id}) => id).join(', ') || 'none yet'}.`,
    ...fixes.map(pixels).map(([cx, cy]) => shape('circle', {class: 'fix', cx, cy, r: 2})),
    ...placed.flatMap(({id, at}) => {
      const [x, y] = pixels(at);
      return [
        shape('circle', {class: 'reach', cx: x, cy: y, r: rangeMeters / metersPerPixel}),
        shape('rect', {x: x - 4, y: y - 4, width: 8, height: 8}),
        shape('text', {x, y: y - 9, 'text-anchor': 'middle', 'font-weight': 'bold'}, fitted(id, 120)),
      ];
    }),
    shape('rect', {x: 8, y: HEIGHT_PIXELS - 8, width: barMeters / metersPerPixel, height: 2}),
    shape('text', {x: 8, y: HEIGHT_PIXELS - 12}, LENGTH.write(barMeters)),
  );
  map.addEventListener('click', ({clientX, clientY}) => {
    const {left, top} = map.getBoundingClientRect();
    const x = across.middle + (clientX - left - width / 2) * metersPerPixel;
    onPlace(toPosition(x, up.middle - (clientY - top - HEIGHT_PIXELS / 2) * metersPerPixel));
  });
  return map;
}
