// The distributions of every quantity, at single instants and averaged over observations.
import {
  addCounts,
  exceededLevelsDb,
  HEAT_BINS,
  heatCorner,
  histogramOf,
  LEVEL_BINS,
  lowEdgeDb,
  sparseOf,
} from '../../../physics/beams/histogram.ts';
import { toDb } from '../../../physics/decibels.ts';
import { poolAverages } from '../../../physics/radio/data-loss.ts';
import { isotropicAreaDbM2 } from '../../../physics/radio/free-space.ts';
import { percentileOfSorted } from '../../../physics/statistics.ts';
import { EXCEEDANCE_PERCENTS, LEVEL_UNIT } from '../../epfd/assessment.ts';
import { type Column, column, type Table, tableOf } from '../../result.ts';
import type { Scene } from '../scene.ts';
import { addRows, type Curve, curvesOf } from '../tally/curves.ts';
import type { Detail } from '../tally/detail.ts';
import { allowanceOf, averagesOf, type Outcome } from './outcome.ts';
import { QUANTITIES, type Quantity } from './quantities.ts';

type Family = 'epfd' | 'pfd' | 'satellitePfd';
type CurveCounts = Record<Family | 'powerHeat' | 'satelliteHeat', Float64Array>;

function countsOf(details: Detail[], curve: Curve, index: number): CurveCounts {
  const own = details.map(({ curves }) => curves[index]);
  const systems = details.flatMap((detail) => curve.systems.map((one) => detail.systems[one]));
  return {
    epfd: addCounts(
      own.map(({ epfd }) => epfd),
      LEVEL_BINS,
    ),
    pfd: addCounts(
      own.map(({ pfd }) => pfd),
      LEVEL_BINS,
    ),
    powerHeat: addCounts(
      own.map(({ powerHeat }) => powerHeat),
      HEAT_BINS,
    ),
    satellitePfd: addCounts(
      systems.map(({ satellitePfd }) => satellitePfd),
      LEVEL_BINS,
    ),
    satelliteHeat: addCounts(
      systems.map(({ satelliteHeat }) => satelliteHeat),
      HEAT_BINS,
    ),
  };
}

function* heardSatellitesWM2({ observations }: Outcome, curve: Curve): Generator<number> {
  for (const { systems } of observations) {
    for (const system of curve.systems) yield* systems[system].satellitePfdWM2.filter(Boolean);
  }
}

function averagedLevelsDb(
  outcome: Outcome,
  curve: Curve,
  family: Family,
  percents: number[],
): number[] {
  if (family === 'satellitePfd') {
    return exceededLevelsDb(histogramOf(heardSatellitesWM2(outcome, curve)), percents);
  }
  const pooled = poolAverages(averagesOf(outcome, curve, `${family}WM2`));
  return percents.map((percent) => toDb(percentileOfSorted(pooled, 100 - percent)));
}

export function levelTables(
  scene: Scene,
  outcome: Outcome,
  details: Detail[],
): Record<string, Table> {
  const curves = curvesOf(scene.values);
  const counts = curves.map((curve, index) => countsOf(details, curve, index));
  const areaDbM2 = isotropicAreaDbM2(scene.frequencyMHz);
  const derivations: Record<Quantity, [Family, offsetDb: number]> = {
    epfd: ['epfd', 0],
    boresightEpfd: ['epfd', -scene.station.telescope.peakGainDbi],
    power: ['epfd', areaDbM2],
    pfd: ['pfd', 0],
    satellitePfd: ['satellitePfd', 0],
  };

  const levels = {
    exceedancePercent: column('Samples above the level', '%', EXCEEDANCE_PERCENTS),
  } as Table['columns'];
  const margins = Object.entries(derivations).flatMap(([quantity, [family, offsetDb]]) =>
    (['instant', 'averaged'] as const).flatMap((averaging) =>
      curves.map((curve, index) => {
        const percents = [allowanceOf(scene, curve), ...EXCEEDANCE_PERCENTS];
        const [levelDb, ...curveDb] = (
          averaging === 'instant'
            ? exceededLevelsDb(counts[index][family], percents)
            : averagedLevelsDb(outcome, curve, family, percents)
        ).map((level) => level + offsetDb);
        const { label, unit } = QUANTITIES[quantity as Quantity];
        const key = `${quantity}_${averaging}_${curve.key}`;
        levels[key] = column(`${label}, ${averaging}, ${curve.label}`, unit, curveDb);
        const thresholdDb = scene.protection.thresholdDbwM2 + offsetDb;
        return { key, label, unit, averaging, curve, percent: percents[0], levelDb, thresholdDb };
      }),
    ),
  );

  function countTable(
    label: string,
    key: keyof CurveCounts,
    place: (bins: number[]) => Table['columns'],
  ): Table {
    const bins = [...sparseOf(addRows(counts.map((own) => own[key]))).bins];
    const columns = curves.map(({ key: name, label: of }, index): [string, Column] => [
      `${name}Count`,
      column(
        of,
        '',
        Float64Array.from(bins, (bin) => counts[index][key][bin]),
      ),
    ]);
    return { label, columns: { ...place(bins), ...Object.fromEntries(columns) } };
  }
  const edges = (bins: number[]): Table['columns'] => ({
    levelDb: column('Level from', LEVEL_UNIT, Float64Array.from(bins, lowEdgeDb)),
  });
  const corners =
    (unit: string, offsetDb: number) =>
    (bins: number[]): Table['columns'] => {
      const places = bins.map(heatCorner);
      return {
        elevationDeg: column(
          'Elevation from',
          '°',
          Float64Array.from(places, (one) => one.elevationDeg),
        ),
        levelDb: column(
          'Level from',
          unit,
          Float64Array.from(places, (one) => one.levelDb + offsetDb),
        ),
      };
    };

  return {
    levels: { label: 'Distributions of every quantity', columns: levels },
    margins: tableOf('Margins of every quantity', margins, {
      key: ['Key', '', (row) => row.key],
      quantity: ['Quantity', '', (row) => row.label],
      averaging: ['Averaging', '', (row) => row.averaging],
      system: ['System', '', (row) => row.curve.label],
      percent: ['Exceeded by', '%', (row) => row.percent],
      levelDb: ['Level', '', (row) => row.levelDb],
      thresholdDb: ['Threshold', '', (row) => row.thresholdDb],
      unit: ['Unit', '', (row) => row.unit],
      marginDb: ['Margin', 'dB', (row) => row.thresholdDb - row.levelDb],
    }),
    epfdCounts: countTable('Histogram of EPFD', 'epfd', edges),
    pfdCounts: countTable('Histogram of total PFD', 'pfd', edges),
    satellitePfdCounts: countTable('Histogram of PFD by satellite', 'satellitePfd', edges),
    powerHeat: countTable('Received power by elevation', 'powerHeat', corners('dBW', areaDbM2)),
    satelliteHeat: countTable(
      'PFD of a satellite by elevation',
      'satelliteHeat',
      corners(LEVEL_UNIT, 0),
    ),
  };
}
