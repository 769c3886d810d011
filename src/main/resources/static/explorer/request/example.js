/** @file Requests to start from. */

/**
 * The page opens on this one. A test keeps it the same as examples/policy.json.
 * @type {import('../types.js').PolicyRequest}
 */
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

/** A plan, with the words in which its owner would describe it. */
export const KIOSK = {
  request: {
    joulesPerDay: 3600,
    dutyCycling: true,
    flows: [{name: 'messages', packetsPerDay: 200, deadlineSeconds: 86_400}],
    network: {
      technologies: [{name: 'kiosk-wifi', transmissionJoules: 2, signalingJoulesPerSlot: 0.5}],
      classes: [
        {
          name: 'buses',
          nodes: 6,
          technology: 'kiosk-wifi',
          contactRatePerSecond: 2.31481481481481e-5,
          sinkContactRatePerSecond: 3.47222222222222e-5,
          meanContactSeconds: 60,
        },
      ],
    },
  },
  typed: {
    '/joulesPerDay': '5 Wh for 5 days',
    '/network/classes/0/sinkContactRatePerSecond': '1 a day at each of 3 depots',
  },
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
