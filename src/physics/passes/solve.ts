/** Times are found to this. */
const TOLERANCE_S = 0.0005;
const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

export type Curve = (timeS: number) => number;

export interface Sample {
  timeS: number;
  value: number;
}

/** Where a curve passes zero between two samples of opposite sign, by the Illinois method. */
export function rootBetween(curve: Curve, a: Sample, b: Sample): number {
  let { timeS: keptS, value: kept } = a;
  let { timeS: latestS, value: latest } = b;
  while (Math.abs(latestS - keptS) > TOLERANCE_S && latest !== 0) {
    const nextS = latestS - (latest * (latestS - keptS)) / (latest - kept);
    const next = curve(nextS);
    if (next >= 0 === latest >= 0) kept /= 2;
    else [keptS, kept] = [latestS, latest];
    [latestS, latest] = [nextS, next];
  }
  return latestS;
}

/** The top of a curve with one peak, by golden section. It needs no smoothness at the peak. */
export function peakBetween(curve: Curve, startS: number, endS: number): Sample {
  let lowS = startS;
  let highS = endS;
  let bestS = lowS + GOLDEN_SHARE * (highS - lowS);
  let best = curve(bestS);
  while (highS - lowS > TOLERANCE_S) {
    const goesUp = highS - bestS > bestS - lowS;
    const probeS = bestS + GOLDEN_SHARE * ((goesUp ? highS : lowS) - bestS);
    const probe = curve(probeS);
    if (probe > best) {
      if (goesUp) lowS = bestS;
      else highS = bestS;
      bestS = probeS;
      best = probe;
    } else if (goesUp) highS = probeS;
    else lowS = probeS;
  }
  return { timeS: bestS, value: best };
}

/** The highest point of a curve, perhaps at an end. Its peaks must be more than `stepS` apart. */
export function highestOf(curve: Curve, startS: number, endS: number, stepS: number): Sample {
  const steps = Math.max(2, Math.ceil((endS - startS) / stepS));
  const timeAt = (step: number): number =>
    startS + ((endS - startS) * Math.min(steps, Math.max(0, step))) / steps;
  const values: number[] = [];
  for (let step = 0; step <= steps; step++) values.push(curve(timeAt(step)));

  let best: Sample = { timeS: startS, value: -Infinity };
  values.forEach((value, step) => {
    const isPeak =
      (step === 0 || value > values[step - 1]) && (step === steps || value >= values[step + 1]);
    if (!isPeak) return;
    if (value > best.value) best = { timeS: timeAt(step), value };
    const refined = peakBetween(curve, timeAt(step - 1), timeAt(step + 1));
    if (refined.value > best.value) best = refined;
  });
  return best;
}
