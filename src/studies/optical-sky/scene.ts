import type { DottedShell } from '../../physics/optical/dots.ts';
import type { Instrument } from '../../physics/optical/instrument.ts';
import { ALMUCANTARS_DEG, type Ring, sampleRings } from '../../physics/optical/sky-points.ts';
import { type SkyTotals, skyTotals } from '../../physics/optical/sky-totals.ts';
import type { HourAngleDec } from '../../physics/optical/sphere.ts';
import { type Detector, detectorOf } from '../../physics/optical/tally.ts';
import { openShells } from '../analytic/shells.ts';
import { sunOf } from '../analytic/sun.ts';
import { instrumentOf } from '../blocks/instrument.ts';
import type { StudyContext } from '../study.ts';
import type { OpticalSkyValues } from './fields.ts';

export interface Scene {
  values: OpticalSkyValues;
  shells: DottedShell[];
  latitudeDeg: number;
  sun: HourAngleDec;
  instrument: Instrument;
  detector: Detector;
  /** From the highest down, with the ring that ends at each. */
  minElevationsDeg: number[];
  rings: Ring[];
  /** Of the map. */
  rows: number;
}

export async function openScene(values: OpticalSkyValues, context: StudyContext): Promise<Scene> {
  const { shells } = await openShells(values, context);
  const { latitudeDeg } = values.site;
  const instrument = instrumentOf(values.instrument);
  const elevationsDeg = new Set([...ALMUCANTARS_DEG, ...values.moreElevationsDeg]);
  const minElevationsDeg = [...elevationsDeg].sort((a, b) => b - a);
  const rings = await context.cached('sky rings', [shells, latitudeDeg, minElevationsDeg], () =>
    sampleRings(shells, latitudeDeg, minElevationsDeg),
  );
  return {
    values,
    shells,
    latitudeDeg,
    sun: sunOf(values.sun, values.site),
    instrument,
    detector: detectorOf(instrument),
    minElevationsDeg,
    rings,
    rows: 90 / values.cellDeg,
  };
}

/** As they would be if no satellite were in the shadow. */
export function shadowlessTotals(scene: Scene): SkyTotals {
  return skyTotals(scene.rings, null, scene.detector);
}
