// The flux density of each system's satellite in use, at the two stations, against the PFD limits.
import { type Connection, fluxDbwPerM2Hz, sightlineOf } from '../../physics/link/budget.ts';
import { PfdLimit } from '../../physics/link/pfd-limits.ts';
import { gainToward } from '../../physics/link/terminal.ts';
import type { SiteFrame } from '../../physics/sky/site.ts';
import type { Party, Scene } from './scene.ts';

/** The step with the least margin among those within one degree of the angle of arrival. */
export interface FluxPoint {
  step: number;
  elevationDeg: number;
  limitDbwPerM2: number;
  marginDb: number;
}

/** For each limit, a point for each whole degree, or null. */
export type FluxPoints = (FluxPoint | null)[][];

const DEGREE_COUNT = 91;

export class FluxCheck {
  readonly points: FluxPoints;
  private readonly limits: PfdLimit[];
  private readonly stations: SiteFrame[];

  constructor({ values, victim, interferer }: Scene, { sky, system }: Party) {
    const { bandwidthMHz } = system.satellite.transmit;
    this.limits = values.pfdLimits.map(
      (mask) => new PfdLimit(mask, sky.members.length, bandwidthMHz),
    );
    this.points = this.limits.map(() => new Array<null>(DEGREE_COUNT).fill(null));
    const parties = values.interferer.site.kind === 'own' ? [victim, interferer] : [victim];
    this.stations = parties.map((party) => party.system.frame);
  }

  add({ downlink, satellite }: Connection, step: number): void {
    const { limits, points } = this;
    if (limits.length === 0) return;
    for (const station of this.stations) {
      const { elevationDeg, rangeKm } = sightlineOf(station, satellite.positionKm);
      if (elevationDeg < 0) continue;
      const { gainDbi } = gainToward(downlink, station.earthFixedKm);
      const pfdDbwPerM2Hz = fluxDbwPerM2Hz(downlink, gainDbi, rangeKm);
      const degree = Math.floor(elevationDeg);
      for (let index = 0; index < limits.length; index++) {
        const marginDb = limits[index].marginDb(elevationDeg, pfdDbwPerM2Hz);
        if (marginDb >= (points[index][degree]?.marginDb ?? Infinity)) continue;
        const limitDbwPerM2 = limits[index].limitDbwPerM2(elevationDeg);
        points[index][degree] = { step, elevationDeg, limitDbwPerM2, marginDb };
      }
    }
  }
}

/** The point with the least margin; the earliest of equals. */
export function worstPoint(points: (FluxPoint | null)[]): FluxPoint | null {
  return points.reduce(
    (worst, point) => (point && (!worst || point.marginDb < worst.marginDb) ? point : worst),
    null,
  );
}

/** For one limit, the worst point of each degree that any part has reached. */
export function mergePoints(parts: FluxPoints[], limit: number): FluxPoint[] {
  return Array.from({ length: DEGREE_COUNT }, (_, degree) =>
    worstPoint(parts.map((points) => points[limit][degree])),
  ).filter((point) => point !== null);
}
