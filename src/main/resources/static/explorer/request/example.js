/** @file The request that the page opens on. A test keeps it the same as examples/policy.json. */

/** @type {import('../types.js').PolicyRequest} */
export const EXAMPLE = {
  network: {
    deadlineSeconds: 900,
    slotSeconds: 10,
    area: {radiusMeters: 700},
    classes: [
      {name: 'sensors', nodes: 10, technology: 'zigbee', speedMetersPerSecond: 6, timeoutSeconds: 300},
      {name: 'phones', nodes: 10, technology: 'bluetooth', speedMetersPerSecond: 6, timeoutSeconds: 300},
      {name: 'bikes', nodes: 10, technology: 'wifi-direct', speedMetersPerSecond: 6, timeoutSeconds: 300},
    ],
  },
  budgetJoules: 0.7,
};

/**
 * Whether a class is one of the example's, and still drops its copies as soon as that one does.
 * @param {any} relays
 */
export function hasExampleTimeout(relays) {
  /** @type {{name: string, timeoutSeconds: number}[]} */
  const classes = EXAMPLE.network.classes;
  return classes.some(({name, timeoutSeconds}) => relays?.name === name && relays.timeoutSeconds === timeoutSeconds);
}
