import { formatFixed, formatNumber } from '../../formats/number-text.ts';
import {
  type Antenna,
  beamwidthDeg,
  type CutPlane,
  cutThroughPeak,
  narrowestBeamwidthDeg,
} from '../../physics/antennas/antenna.ts';
import { evenSteps, logSteps } from '../../physics/interpolate.ts';
import { column, type Figure, type Grid, type Report, type Table, tableOf } from '../result.ts';
import { antennaAt, entryName, type PatternsValues } from './fields.ts';
import { gainMapOf } from './gain-map.ts';

interface Measured {
  name: string;
  frequencyMHz: number;
  antenna: Antenna;
  azimuthWidthDeg: number | null;
  elevationWidthDeg: number | null;
  probeGainDbi: number;
}

const GRID_ROWS = 91;
const NEAR_AXIS_POINTS = 500;

/** Every quarter of a degree, and ever closer towards the axis, for the narrowest beam. */
function cutAnglesDeg(all: Measured[]): number[] {
  const narrowestDeg = Math.min(...all.map(({ antenna }) => narrowestBeamwidthDeg(antenna)));
  const firstDeg = Math.min(1, 10 ** Math.floor(Math.log10(narrowestDeg / 5)));
  const near = logSteps(firstDeg, 20, NEAR_AXIS_POINTS).map((angleDeg) =>
    Number(angleDeg.toPrecision(4)),
  );
  const side = [...new Set([...near, ...evenSteps(20, 180, 641)])];
  return [...side.map((angleDeg) => -angleDeg).reverse(), 0, ...side];
}

function cutTable(plane: CutPlane, anglesDeg: number[], all: Measured[]): Table {
  const label = plane === 'azimuth' ? 'Azimuth' : 'Elevation';
  const table: Table = {
    label: `${label} cut`,
    columns: { angleDeg: column(label, '°', anglesDeg) },
  };
  all.forEach(({ name, antenna }, index) => {
    table.columns[`gain${index + 1}Dbi`] = column(
      name,
      'dBi',
      Float64Array.from(anglesDeg, cutThroughPeak(antenna, plane)),
    );
  });
  return table;
}

function sphereGrid({ name, antenna }: Measured): Grid {
  const { azimuthsDeg, elevationsDeg, gainsDbi } = gainMapOf(antenna, 90, GRID_ROWS);
  return {
    label: `Gain map of ${name}`,
    unit: 'dBi',
    axes: [
      { label: 'Elevation from −90° in steps of 2°', length: elevationsDeg.length },
      { label: 'Azimuth from −180° in steps of 2°', length: azimuthsDeg.length },
    ],
    map: {
      x: { label: 'Azimuth, °', from: -181, to: 181 },
      y: { label: 'Elevation, °', from: -91, to: 91 },
    },
    values: gainsDbi,
  };
}

function figuresOf(first: Measured, dropDb: number): Record<string, Figure> {
  const note = first.name;
  return {
    peakGainDbi: { label: 'Peak gain', unit: 'dBi', value: first.antenna.peakGainDbi, note },
    azimuthWidthDeg: {
      label: `Width in azimuth at −${dropDb} dB`,
      unit: '°',
      value: first.azimuthWidthDeg,
      note,
    },
    elevationWidthDeg: {
      label: `Width in elevation at −${dropDb} dB`,
      unit: '°',
      value: first.elevationWidthDeg,
      note,
    },
    probeGainDbi: {
      label: 'Gain in the chosen direction',
      unit: 'dBi',
      value: first.probeGainDbi,
      note,
    },
  };
}

function verdictOf(all: Measured[], { azimuthDeg, elevationDeg }: PatternsValues['probe']): string {
  const direction =
    elevationDeg === 0 && all.every(({ antenna }) => antenna.isSymmetric)
      ? `${formatNumber(Math.abs(azimuthDeg), 6)}° off the axis`
      : `azimuth ${formatNumber(azimuthDeg, 6)}°, elevation ${formatNumber(elevationDeg, 6)}°`;
  const level = (one: Measured): string => `${formatFixed(one.probeGainDbi, 1)} dBi`;
  if (all.length === 1) {
    return `The gain peaks at ${formatFixed(all[0].antenna.peakGainDbi, 1)} dBi, and is ${level(all[0])} at ${direction}.`;
  }
  const sorted = all.toSorted((a, b) => a.probeGainDbi - b.probeGainDbi);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  if (level(least) === level(most)) return `At ${direction}, each antenna has ${level(most)}.`;
  return `At ${direction}, the gain ranges from ${level(least)} (${least.name}) to ${level(most)} (${most.name}).`;
}

export function reportOf(values: PatternsValues): Report {
  const { probe } = values;
  const names = values.antennas.map(entryName);
  const all = values.antennas.map(({ frequencyMHz }, index): Measured => {
    const antenna = antennaAt(values, index);
    const isRepeated = names.filter((name) => name === names[index]).length > 1;
    return {
      name: isRepeated ? `${names[index]} #${index + 1}` : names[index],
      frequencyMHz,
      antenna,
      azimuthWidthDeg: beamwidthDeg(antenna, 'azimuth', probe.dropDb),
      elevationWidthDeg: beamwidthDeg(antenna, 'elevation', probe.dropDb),
      probeGainDbi: antenna.panelGainDbi(probe.azimuthDeg, probe.elevationDeg),
    };
  });
  const anglesDeg = cutAnglesDeg(all);
  const rounded = (angleDeg: number): number => Number(angleDeg.toFixed(3)) + 0;
  return {
    verdict: { text: verdictOf(all, probe), tone: 'neutral' },
    figures: figuresOf(all[0], probe.dropDb),
    tables: {
      antennas: tableOf('Antennas', all, {
        name: ['Antenna', '', (one) => one.name],
        frequencyMHz: ['Frequency', 'MHz', (one) => one.frequencyMHz],
        peakGainDbi: ['Peak gain', 'dBi', (one) => one.antenna.peakGainDbi],
        probeGainDbi: [
          `Gain at ${probe.azimuthDeg}°, ${probe.elevationDeg}°`,
          'dBi',
          (one) => one.probeGainDbi,
        ],
        azimuthWidthDeg: [
          `Azimuth width at −${probe.dropDb} dB`,
          '°',
          (one) => one.azimuthWidthDeg,
        ],
        elevationWidthDeg: [
          `Elevation width at −${probe.dropDb} dB`,
          '°',
          (one) => one.elevationWidthDeg,
        ],
        peakAzimuthDeg: ['Peak azimuth', '°', (one) => rounded(one.antenna.peak.azimuthDeg)],
        peakElevationDeg: ['Peak elevation', '°', (one) => rounded(one.antenna.peak.elevationDeg)],
        isSymmetric: ['Symmetric', '', (one) => one.antenna.isSymmetric],
      }),
      azimuthCut: cutTable('azimuth', anglesDeg, all),
      elevationCut: cutTable('elevation', anglesDeg, all),
    },
    grids: Object.fromEntries(all.map((one, index) => [`map${index + 1}`, sphereGrid(one)])),
    warnings: [],
    sources: [
      'Reference patterns are envelopes or averages. Their steps are part of them, and are not smoothed.',
    ],
  };
}
