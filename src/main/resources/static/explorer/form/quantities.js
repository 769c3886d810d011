/** @file Reads and writes quantities as people do: "15 min", "2 a day", "5 Wh", "95%". The API gets base units. */

/**
 * @typedef {object} Quantity
 * @property {(text: string) => number | undefined} read undefined if the text is no such quantity
 * @property {(value: number) => string} write text that `read` takes
 * @property {(value: number) => string} bareUnit the unit in which a number without one is taken
 * @property {string} examples
 */

/** @typedef {Record<string, number>} Units Sizes in the base unit, by spellings that a space parts. */

const NUMBER = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*(.*)$/i;

/** Many phone keypads have only a decimal comma, so it is taken, except where it could group thousands. */
const MAYBE_THOUSANDS = /^[-+]?[1-9]\d{0,2},\d{3}$/;

const PER = /\s*(?:\/|\b(?:an?|per|every|each|for|in|over)\b)\s*/i;
const DAY = 86_400;

/** @type {Units} */
const TIME = {
  ms: 1e-3,
  's sec secs second seconds': 1,
  'm min mins minute minutes': 60,
  'h hr hrs hour hours': 3600,
  'd day days': DAY,
  'week weeks': 7 * DAY,
  'month months': 30 * DAY,
  'year years': 365 * DAY,
};

/** @type {Units} */
const ENERGY = {
  nJ: 1e-9,
  'µJ μJ uJ': 1e-6,
  mJ: 1e-3,
  'J joule joules': 1,
  kJ: 1e3,
  MJ: 1e6,
  mWh: 3.6,
  Wh: 3600,
  kWh: 3.6e6,
  MWh: 3.6e9,
};

/** @type {Units} */
const BIT_RATE = {
  'bit/s b/s bps': 1,
  'kbit/s kb/s kbps': 1e3,
  'Mbit/s Mb/s Mbps': 1e6,
  'B/s': 8,
  'kB/s': 8e3,
  'MB/s': 8e6,
};

/**
 * A number with a unit. Letter case matters only where it tells two units apart, as in mJ and MJ.
 * @param {string} text
 * @param {Units} units
 */
function measure(text, units) {
  const [, digits, unit] = NUMBER.exec(text) ?? [];
  if (digits === undefined || MAYBE_THOUSANDS.test(digits)) {
    return NaN;
  }
  /** @param {(spelling: string) => boolean} matches */
  const sizes = (matches) => Object.keys(units).flatMap((key) => (key.split(' ').some(matches) ? units[key] : []));
  const alike = sizes((spelling) => spelling.toLowerCase() === unit.toLowerCase());
  const size = unit === '' ? 1 : alike.length === 1 ? alike[0] : sizes((spelling) => spelling === unit)[0];
  return Number(digits.replace(',', '.')) * size;
}

/**
 * Also takes a sum such as "1 h 30 min", in which every part needs its unit.
 * @param {string} text
 */
function duration(text) {
  const parts = text.split(/(?<=[a-df-z]|ute)\s*(?=\d)/i);
  const lacksUnit = parts.length > 1 && /[\d.,]$/.test(text);
  return lacksUnit ? NaN : parts.reduce((sum, part) => sum + measure(part, TIME), 0);
}

/**
 * An amount over a time, such as "2 a day", "every 3 h" or "20 Wh for 30 days".
 * @param {string} text
 * @param {Units} units of the amount
 * @param {number} baseSeconds the time that the result is for, and that is meant when the text names none
 */
function rate(text, units, baseSeconds) {
  const [amount, time, ...rest] = text
    .replace(/^once\b|^(?=every\b)/i, '1 ')
    .replace(/^twice\b/i, '2')
    .split(PER);
  if (time === undefined) {
    return measure(amount, units);
  }
  const seconds = rest.length > 0 || !/[a-z]$/i.test(time) ? NaN : duration(/^[a-z]/i.test(time) ? `1 ${time}` : time);
  return (measure(amount, units) * baseSeconds) / seconds;
}

/**
 * @param {number} value
 * @param {number} digits
 */
function rounded(value, digits) {
  return Number(value.toPrecision(digits));
}

/**
 * @param {(text: string) => number} parse
 * @param {Record<string, number>} shown the units to write in, from small to large, with the base unit among them
 * @param {string} examples
 * @returns {Quantity}
 */
function quantity(parse, shown, examples) {
  const units = Object.entries(shown);
  const base = units.find(([, size]) => size === 1) ?? units[0];
  return {
    examples,
    bareUnit: () => base[0],
    read(text) {
      const value = parse(text.trim());
      // Fifteen digits drop what a product of binary fractions adds, as in 1.1 × 3600.
      return Number.isFinite(value) ? rounded(value, 15) : undefined;
    },
    write(value) {
      const fitting = units.filter(([, size]) => rounded(Math.abs(value) / size, 6) >= 1).reverse();
      const round = fitting.slice(0, 2).find(([, size]) => rounded(value / size, 3) === rounded(value / size, 9));
      const [name, size] = value === 0 ? base : (round ?? fitting[0] ?? units[0]);
      const figure = rounded(value / size, 5);
      return `${figure} ${figure === 1 && name === 'days' ? 'day' : name}`;
    },
  };
}

const TIMES = {'time times x contact contacts packet packets': 1};

export const DURATION = quantity(duration, {s: 1, min: 60, h: 3600, days: DAY}, '90 s, 15 min or 2 days');

const ANY_ENERGY = quantity(
  (text) => measure(text, ENERGY),
  {nJ: 1e-9, µJ: 1e-6, mJ: 1e-3, J: 1, Wh: 3600},
  '0.7 J, 50 mJ or 5 Wh',
);

/**
 * A copy commonly costs a fraction of a joule, so the small units start only below 0.01 J.
 * @type {Quantity}
 */
export const JOULES = {
  ...ANY_ENERGY,
  write: (value) => (value >= 0.01 && value < 1 ? `${rounded(value, 5)} J` : ANY_ENERGY.write(value)),
};

export const JOULES_A_DAY = quantity(
  (text) => rate(text, ENERGY, DAY),
  {'J a day': 1, 'Wh a day': 3600},
  '500 J, 5 Wh a week or 20 Wh for 30 days',
);

export const CONTACT_RATE = quantity(
  (text) => rate(text, TIMES, 1),
  {'a day': 1 / DAY, 'an hour': 1 / 3600, 'a minute': 1 / 60, 'a second': 1},
  '2 a day or every 3 h',
);

export const PACKET_RATE = quantity((text) => rate(text, TIMES, DAY), {'a day': 1}, '2 a day or every 15 min');

export const LENGTH = quantity((text) => measure(text, {m: 1, km: 1e3}), {m: 1, km: 1e3}, '700 m or 2 km');

export const SPEED = quantity(
  (text) => measure(text, {'m/s': 1, 'km/h kmh kph': 1 / 3.6, mph: 0.44704, 'kn knots': 1852 / 3600}),
  {'m/s': 1},
  '6 m/s or 20 km/h',
);

export const BYTES = quantity(
  (text) => measure(text, {'B byte bytes': 1, kB: 1e3, KiB: 1024, MB: 1e6, MiB: 2 ** 20}),
  {B: 1, kB: 1e3, MB: 1e6},
  '200 B or 5 kB',
);

export const BITS_A_SECOND = quantity(
  (text) => measure(text, BIT_RATE),
  {'bit/s': 1, 'kbit/s': 1e3, 'Mbit/s': 1e6},
  '250 kbit/s or 2 Mbit/s',
);

/** @type {Quantity} */
export const PLAIN = {...quantity((text) => measure(text, {}), {'': 1}, '10'), write: String};

const PERCENT = quantity((text) => measure(text, {'%': 0.01}), {'': 1}, '95% or 0.95');

/**
 * A number without a unit is a probability up to 1, and a percentage above it.
 * @type {Quantity}
 */
export const CHANCE = {
  ...PERCENT,
  bareUnit: (value) => (value > 1 ? '%' : 'of 1'),
  read: (text) => PERCENT.read((PLAIN.read(text) ?? 0) > 1 ? `${text}%` : text),
  write: (value) => `${rounded(100 * value, 12)}%`,
};
