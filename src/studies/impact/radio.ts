// The radio part of the report, from a data-loss and a passes result for each band.
import { formatAgainst, formatNumber } from '../../formats/number-text.ts';
import { extent } from '../../physics/statistics.ts';
import { LEVEL_UNIT } from '../epfd/assessment.ts';
import { type Band, frequencyText, protectionOf } from '../epfd/band.ts';
import { type Emitter, statedLevel } from '../epfd/emitter.ts';
import { figureOf, type Report, type Table, tableOf } from '../result.ts';
import type { ImpactValues } from './fields.ts';

export interface BandFindings {
  band: Band;
  emitter: Emitter;
  dataLoss: Report;
  crossings: Report;
}

export function bandName({ frequencyMHz }: Band): string {
  return frequencyText(frequencyMHz);
}

function isCompliant({ dataLoss }: BandFindings): boolean {
  return dataLoss.figures.compliant.value === true;
}

function dataLossTable(bands: BandFindings[], { integrationS }: ImpactValues): Table {
  const figure = (key: string) => (one: BandFindings) => figureOf(one.dataLoss, key);
  const statedAs = ({ emitter }: BandFindings): string => {
    const { unit, note } = statedLevel(emitter);
    return `${unit} ${note}`;
  };
  return tableOf('Data loss in each band', bands, {
    band: ['Band', '', ({ band }) => bandName(band)],
    frequencyMHz: ['Centre', 'MHz', ({ band }) => band.frequencyMHz],
    bandwidthMHz: ['Bandwidth', 'MHz', ({ band }) => protectionOf(band, integrationS).bandwidthMHz],
    criterion: ['Criterion', '', ({ band }) => protectionOf(band, integrationS).label],
    thresholdDbwM2: ['Threshold', LEVEL_UNIT, figure('thresholdDbwM2')],
    dataLossPercent: ['Data loss', '%', figure('dataLossPercent')],
    lossScatterPercent: [
      'Its scatter',
      '%',
      ({ dataLoss }) => dataLoss.figures.dataLossPercent.scatter ?? NaN,
    ],
    compliant: ['Within limit', '', isCompliant],
    marginDb: ['Margin', 'dB', figure('marginDb')],
    emission: ['Assumed emission', '', ({ emitter }) => statedLevel(emitter).levelDb],
    maxEmission: ['Largest permissible', '', figure('maxEmission')],
    emissionUnit: ['Both stated as', '', statedAs],
  });
}

function crossingTable(bands: BandFindings[], { crossings: { durationH } }: ImpactValues): Table {
  const figure = (key: string) => (one: BandFindings) => figureOf(one.crossings, key);
  const count = figure('crossingCount');
  return tableOf('Crossings of the main beam', bands, {
    band: ['Band', '', ({ band }) => bandName(band)],
    beamwidthDeg: ['Beamwidth', '°', figure('beamwidthDeg')],
    crossingsPerHour: ['Crossings', '/h', (one) => count(one) / durationH],
    crossingCount: [`Counted in ${durationH} h`, '', count],
    busyPercent: ['Time with a satellite in the beam', '%', figure('busyPercent')],
  });
}

function sentenceOf(bands: BandFindings[], { allowedLossPercent }: ImpactValues): string {
  const limit = `the ${allowedLossPercent} % limit`;
  const over = bands.filter((one) => !isCompliant(one));
  if (over.length === 0) {
    const where = bands.length === 1 ? `at ${bandName(bands[0].band)}` : 'in every band';
    return `at the assumed emission, radio data loss is within ${limit} ${where}`;
  }
  const losses = over.map(({ band, dataLoss }) => {
    const lossPercent = figureOf(dataLoss, 'dataLossPercent');
    return `${bandName(band)} (${formatAgainst(lossPercent, allowedLossPercent)} %)`;
  });
  return `at the assumed emission, radio data loss is over ${limit} at ${losses.join(' and ')}`;
}

/** Its verdict is a clause, for the report's one sentence. */
export function radioPart(bands: BandFindings[], values: ImpactValues): Report {
  const { durationH } = values.crossings;
  const ends = (read: (one: BandFindings) => number): number[] => extent(bands.map(read));
  const crossingCount = ends(({ crossings }) => figureOf(crossings, 'crossingCount'))[1];
  const worst = bands.length > 1 ? 'in the worst band' : `at ${bandName(bands[0].band)}`;
  const tables: Report['tables'] = {
    bands: dataLossTable(bands, values),
    crossings: crossingTable(bands, values),
  };
  for (const [index, { band, dataLoss }] of bands.entries()) {
    for (const [key, table] of [
      ['Cells', dataLoss.tables.cells],
      ['Distribution', dataLoss.tables.distribution],
    ] as const) {
      tables[`band${index + 1}${key}`] = { ...table, label: `${table.label}, ${bandName(band)}` };
    }
  }
  return {
    verdict: { text: sentenceOf(bands, values), tone: bands.every(isCompliant) ? 'pass' : 'fail' },
    figures: {
      dataLossPercent: {
        label: 'Radio data loss',
        unit: '%',
        value: ends(({ dataLoss }) => figureOf(dataLoss, 'dataLossPercent'))[1],
        note: `${worst}; ${values.allowedLossPercent} % is allowed`,
      },
      marginDb: {
        label: 'Radio margin',
        unit: 'dB',
        value: Math.min(...bands.map(({ dataLoss }) => figureOf(dataLoss, 'marginDb'))),
        note: worst,
      },
      crossingsPerHour: {
        label: 'Beam crossings',
        unit: '/h',
        value: crossingCount / durationH,
        note: `${worst}; ${formatNumber(crossingCount)} counted in ${durationH} h`,
      },
    },
    tables,
    grids: {},
    warnings: bandWarnings(bands),
    sources: bands.flatMap(({ dataLoss }) => dataLoss.sources),
  };
}

/** A warning of every band stands once; any other names its band. */
function bandWarnings(bands: BandFindings[]): string[] {
  const isCommon = (warning: string): boolean =>
    bands.every(({ dataLoss }) => dataLoss.warnings.includes(warning));
  return bands.flatMap(({ band, dataLoss }) =>
    dataLoss.warnings.map((warning) =>
      isCommon(warning) ? warning : `${bandName(band)}: ${warning}`,
    ),
  );
}
