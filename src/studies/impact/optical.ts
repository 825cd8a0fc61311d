// The optical part of the report, from the sky means of each month and season.
import { formatNumber } from '../../formats/number-text.ts';
import { sum } from '../../physics/statistics.ts';
import { type ColumnSpec, type Figure, type Report, type Table, tableOf } from '../result.ts';
import type { ImpactValues } from './fields.ts';
import {
  DEG_PER_HOUR,
  mapMeans,
  type Month,
  type NightPoint,
  SEASONS,
  SKY_ELEVATION_DEG,
  type SkyMeans,
} from './nights.ts';

export interface OpticalFindings {
  year: number;
  months: Month[];
  /** One for each of `SEASONS`. */
  evenings: NightPoint[][];
  /** The sky study as darkness falls at an equinox. */
  dusk: Report;
}

const MEAN_COLUMNS: Record<keyof SkyMeans, ColumnSpec<SkyMeans>> = {
  litCount: ['Sunlit satellites', '', (row) => row.litCount],
  detectedTrails: ['Trails per exposure', '', (row) => row.detectedTrails],
  lossPercent: ['Data lost', '%', (row) => row.lossPercent],
  directLightPercent: ['Direct light', '% of dark sky', (row) => row.directLightPercent],
  scatteredLightPercent: ['Scattered light', '% of dark sky', (row) => row.scatteredLightPercent],
};

function nightTable(evenings: NightPoint[][]): Table {
  const rows = SEASONS.flatMap(({ label }, index) => {
    const evening = evenings[index];
    const morning = evening
      .slice(0, -1)
      .toReversed()
      .map((point) => ({ ...point, hourAngleDeg: 360 - point.hourAngleDeg }));
    return [...evening, ...morning].map((point) => ({ ...point, label }));
  });
  return tableOf('Through the night', rows, {
    season: ['Season', '', (row) => row.label],
    fromMidnightH: ['From solar midnight', 'h', (row) => (row.hourAngleDeg - 180) / DEG_PER_HOUR],
    ...MEAN_COLUMNS,
  });
}

export function opticalPart(findings: OpticalFindings, values: ImpactValues): Report {
  const { year, months, evenings, dusk } = findings;
  const dark = months.filter(({ darkH }) => darkH > 0);
  const hoursOf = ({ darkH, nightCount }: Month): number => darkH * nightCount;
  const darkH = sum(dark.map(hoursOf));
  const means = mapMeans((key) => sum(dark.map((month) => hoursOf(month) * month[key])) / darkH);
  const figure = (label: string, unit: string, value: number): Figure => ({
    label,
    unit,
    value,
    note: `mean over the dark hours of ${year}`,
  });
  const exposure = `an optical exposure of ${formatNumber(values.instrument.exposureS)} s`;
  const text =
    darkH > 0
      ? `${exposure} has on average ${formatNumber(means.detectedTrails, 2)} trails and ` +
        `loses ${formatNumber(means.lossPercent, 2)} % of its data`
      : `the Sun never sinks below ${formatNumber(values.darkSunElevationDeg)}°`;
  return {
    verdict: { text, tone: 'neutral' },
    figures: {
      detectedTrails: figure('Trails per exposure', '', means.detectedTrails),
      opticalLossPercent: figure('Optical data lost', '%', means.lossPercent),
      skyBrighteningPercent: figure(
        'Sky brightening',
        '%',
        means.directLightPercent + means.scatteredLightPercent,
      ),
      darkH: { label: 'Dark time', unit: 'h', value: darkH, note: `in ${year}` },
    },
    tables: {
      months: tableOf(`Through the year: means above ${SKY_ELEVATION_DEG}° in the dark`, months, {
        month: ['Month', '', (_, index) => `${year}-${String(index + 1).padStart(2, '0')}`],
        darkH: ['Dark each night', 'h', (month) => month.darkH],
        ...MEAN_COLUMNS,
      }),
      night: nightTable(evenings),
    },
    grids: { duskTrails: { ...dusk.grids.map, label: 'Trails per exposure as darkness falls' } },
    warnings: [
      ...dusk.warnings,
      ...(values.site.horizon ? ["The optical part does not apply the site's horizon mask."] : []),
    ],
    // The last is the Sun of that one instant.
    sources: dusk.sources.slice(0, -1),
  };
}
