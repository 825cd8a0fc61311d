/** Where a test that fails at `before` and holds at `after` starts to hold, to 1e−15 of the span. */
export function bisect(holds: (x: number) => boolean, before: number, after: number): number {
  let [failing, holding] = [before, after];
  for (let round = 0; round < 50; round++) {
    const middle = (failing + holding) / 2;
    if (holds(middle)) holding = middle;
    else failing = middle;
  }
  return holding;
}
