/** The last index whose knot lies below `x`, kept within 0…length − 2. The knots must rise. */
export function intervalOf(knots: ArrayLike<number>, x: number): number {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] < x) low = middle;
    else high = middle;
  }
  return low;
}

/** Linear between knots and constant outside. A repeated knot is a step, on which the first holds. */
export function interpolate(
  knots: ArrayLike<number>,
  values: ArrayLike<number>,
  x: number,
): number {
  const last = knots.length - 1;
  if (x <= knots[0]) return values[0];
  if (x > knots[last]) return values[last];
  const index = intervalOf(knots, x);
  const share = (x - knots[index]) / (knots[index + 1] - knots[index]);
  return values[index] + share * (values[index + 1] - values[index]);
}

/** The cubic through four values from `first` on, at `share` of the way from the second to the third. */
export function cubicBetween(values: ArrayLike<number>, first: number, share: number): number {
  const outer = (values[first + 3] * (share + 1) - values[first] * (share - 2)) / 6;
  const inner = (values[first + 1] * (share - 1) - values[first + 2] * share) / 2;
  return outer * share * (share - 1) + inner * (share + 1) * (share - 2);
}

/** `count` values from `first` to `last`, both exact, evenly spaced. */
export function evenSteps(first: number, last: number, count: number): number[] {
  const at = (index: number): number => first + ((last - first) * index) / (count - 1);
  return Array.from({ length: count }, (_, index) => (index === count - 1 ? last : at(index)));
}

/** The same, evenly spaced in the logarithm. */
export function logSteps(first: number, last: number, count: number): number[] {
  return evenSteps(0, 1, count).map((share) =>
    share === 1 ? last : first * (last / first) ** share,
  );
}
