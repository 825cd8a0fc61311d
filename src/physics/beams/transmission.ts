import { DEG_PER_RAD } from '../angles.ts';
import type { ElevationLoss } from '../atmosphere/loss-table.ts';
import { fromDb } from '../decibels.ts';

/** The share of power that passes the air. Below the horizon it is the horizon's. */
export type Transmission = (sinElevation: number) => number;

const STEPS = 8192;

/** Null is a vacuum. */
export function transmissionOf(lossDb: ElevationLoss | null): Transmission {
  if (!lossDb) return () => 1;
  const table = Float64Array.from({ length: STEPS + 2 }, (_, step) =>
    fromDb(-lossDb(Math.asin(Math.min(1, step / STEPS)) * DEG_PER_RAD)),
  );
  return (sinElevation) => {
    const place = Math.max(0, sinElevation) * STEPS;
    const step = place | 0;
    return table[step] + (place - step) * (table[step + 1] - table[step]);
  };
}

/** How far below the geometric horizon SCEPTer lets a satellite be heard, by refraction. */
export function radioHorizonDeg(totalElectronContentTecu: number, frequencyMHz: number): number {
  return -(0.57 + (0.0256 * (totalElectronContentTecu / 30)) / (frequencyMHz / 1000) ** 2);
}
