/**
 * @file Extends the bound from the budgets at which the service proved it to those between.
 *
 * The most that any rule delivers never falls as the budget grows. It is also concave in the budget, since tossing a
 * coin between two rules is a rule. So take the line from a point that some rule reaches to a point of the bound.
 * Beyond the latter, nothing lies above that line: mixed with the first rule, it would break the bound.
 */

/** @typedef {{x: number, y: number}} Point */

/**
 * The highest delivery that the points leave possible at a budget.
 * @param {number} x
 * @param {Point[]} bounds
 * @param {Point[]} reached
 */
export function boundAt(x, bounds, reached) {
  let least = 1;
  for (const bound of bounds) {
    if (x <= bound.x) {
      least = Math.min(least, bound.y);
    }
    for (const point of reached.filter((other) => (other.x - bound.x) * (x - bound.x) < 0)) {
      least = Math.min(least, bound.y + ((bound.y - point.y) / (bound.x - point.x)) * (x - bound.x));
    }
  }
  return least;
}
