// The variables of a Zarr export, under tab-sim's names.
import { DAY_S } from '../../physics/constants.ts';
import { listBaselines } from '../../physics/interferometry/array.ts';
import {
  directionCosines,
  fluxAtJy,
  SOURCE_SHAPES,
  type SourceShape,
} from '../../physics/interferometry/sources.ts';
import { mjdOfUnixS } from '../../physics/time/scales.ts';
import {
  baselinesIn,
  baselineUvwM,
  channelsLast,
  type Chunk,
  type Dataset,
  type EmitterKind,
  type FineTruth,
  type Product,
} from './dataset.ts';
import { textType, type ZarrType, type ZarrValues } from './zarr-array.ts';

export interface ZarrOptions {
  /**
   * Samples in an integration on the axis `time_fine`, an odd number. With 0 the axis has one, and
   * each emitter's amplitudes and track are left out.
   */
  fineSamples: number;
  /** Complex values in double precision. */
  isDouble: boolean;
}

/** Written at once, or chunk by chunk. `parts` gives one for each source, and time is the second axis. */
export type Variable = { name: string; dimensions: string[]; type: ZarrType } & (
  | { whole: ZarrValues }
  | { part: (chunk: Chunk, fine: FineTruth) => ZarrValues }
  | { parts: (chunk: Chunk, fine: FineTruth) => ArrayLike<number>[] }
);

const PRODUCT_NAMES: Record<Product, string> = {
  observed: 'vis_obs',
  calibrated: 'vis_calibrated',
  sky: 'vis_ast',
  interference: 'vis_rfi',
  noise: 'noise_data',
};

const SOURCE_PREFIXES: Record<SourceShape, string> = {
  point: 'ast_p',
  gaussian: 'ast_g',
  exponential: 'ast_e',
};

const EMITTER_NAMES: Record<EmitterKind, [prefix: string, axis: string, parameters: string]> = {
  satellite: ['rfi_tle_sat', 'tle_sat_src', 'tle'],
  circular: ['rfi_sat', 'sat_src', 'orbit'],
  ground: ['rfi_stat', 'stat_src', 'geo'],
};

const AXIS_LABELS: Record<string, string[]> = {
  uvw: ['u', 'v', 'w'],
  lmn: ['l', 'm', 'n'],
  xyz: ['x', 'y', 'z'],
  itrf: ['x', 'y', 'z'],
  radec: ['ra', 'dec'],
  geo: ['latitude', 'longitude', 'elevation'],
  orbit: ['elevation', 'inclination', 'lon_asc_node', 'periapsis'],
  tle: ['line1', 'line2'],
};

function indices(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

function whole(name: string, axes: string, values: ZarrValues, type?: ZarrType): Variable {
  const usual = typeof values[0] === 'string' ? textType(values as string[]) : '<f8';
  return { name, dimensions: axes.split(' '), type: type ?? usual, whole: values };
}

function streamed(
  name: string,
  axes: string,
  part: (chunk: Chunk, fine: FineTruth) => ZarrValues,
  type: ZarrType = '<f8',
): Variable {
  return { name, dimensions: axes.split(' '), type, part };
}

function timeVariables(dataset: Dataset, samples: number): Variable[] {
  const mjdOf = (timeS: number): number => mjdOfUnixS(dataset.startUnixS) + timeS / DAY_S;
  const integrations = indices(dataset.integrationCount);
  const timesS = integrations.map((integration) => integration * dataset.integrationS);
  const centres = integrations.map((integration) => integration * samples + (samples - 1) / 2);
  return [
    whole('time', 'time', timesS),
    whole('time_mjd', 'time_mjd', timesS.map(mjdOf)),
    whole('time_idx', 'time', centres, '<i4'),
    streamed('time_fine', 'time_fine', (_, fine) => fine.timesS),
    streamed('time_mjd_fine', 'time_mjd_fine', (_, fine) => fine.timesS.map(mjdOf)),
  ];
}

function arrayVariables(dataset: Dataset): Variable[] {
  const { antennasM, frequenciesHz } = dataset;
  const baselines = listBaselines(antennasM.length, dataset.autocorrelations);
  const antennas = (side: number): number[] => baselines.map((baseline) => baseline[side]);
  const perChannel = (value: number): number[] => frequenciesHz.map(() => value);
  return [
    ...Object.entries(AXIS_LABELS).map(([axis, labels]) => whole(axis, axis, labels)),
    whole('freq', 'freq', frequenciesHz),
    whole('bl', 'bl', indices(baselines.length), '<i4'),
    whole('ant', 'ant', indices(antennasM.length), '<i4'),
    whole('antenna1', 'bl', antennas(0), '<i4'),
    whole('antenna2', 'bl', antennas(1), '<i4'),
    whole('SEFD', 'freq', perChannel(dataset.sefdJy)),
    whole('noise_std', 'freq', perChannel(dataset.noiseJy)),
    whole('ants_itrf', 'ant itrf', antennasM.flat()),
    streamed('ants_uvw', 'time_fine ant uvw', (_, fine) => fine.antennaUvwM),
    streamed('ants_xyz', 'time_fine ant xyz', (_, fine) => fine.antennaXyzM),
    streamed('bl_uvw', 'time_fine bl uvw', (_, fine) => baselineUvwM(fine.antennaUvwM, dataset)),
  ];
}

function dataVariables(dataset: Dataset, complex: ZarrType): Variable[] {
  const turned = (
    values: ArrayLike<number>,
    words: number,
    rows = baselinesIn(dataset),
  ): ZarrValues => channelsLast(values, dataset.frequenciesHz.length, rows, words);
  const gainsOf = ({ gains }: Chunk): ZarrValues => turned(gains, 2, dataset.antennasM.length);
  return [
    ...(Object.keys(PRODUCT_NAMES) as Product[]).map((product) =>
      streamed(
        PRODUCT_NAMES[product],
        'time bl freq',
        (chunk) => turned(chunk[product], 2),
        complex,
      ),
    ),
    streamed('flags', 'time bl freq', ({ flags }) => turned(flags, 1), 'bool'),
    streamed('gains_ants', 'time ant freq', gainsOf, complex),
  ];
}

function sourceVariables(dataset: Dataset, shape: SourceShape): Variable[] {
  const sources = dataset.sources.filter((source) => source.shape === shape);
  if (sources.length === 0) return [];
  const prefix = SOURCE_PREFIXES[shape];
  const axis = `${prefix}_src`;
  const sizes = {
    major: 'majorArcsec',
    minor: 'minorArcsec',
    pos_angle: 'positionAngleDeg',
  } as const;
  const sizeCount = { point: 0, exponential: 1, gaussian: 3 }[shape];
  const { frequenciesHz, target } = dataset;
  const spectrograms = ({ count }: Chunk): number[][] =>
    sources.map((source) => {
      const spectrum = frequenciesHz.map((frequencyHz) => fluxAtJy(source, frequencyHz));
      return indices(count).flatMap(() => spectrum);
    });
  return [
    {
      name: `${prefix}_I`,
      dimensions: [axis, 'time', 'freq'],
      type: '<f8',
      parts: spectrograms,
    },
    whole(
      `${prefix}_lmn`,
      `${axis} lmn`,
      sources.flatMap((one) => directionCosines(one, target)),
    ),
    whole(
      `${prefix}_radec`,
      `${axis} radec`,
      sources.flatMap((one) => [one.raDeg, one.decDeg]),
    ),
    ...Object.entries(sizes)
      .slice(0, sizeCount)
      .map(([name, key]) =>
        whole(
          `${prefix}_${name}`,
          axis,
          sources.map((one) => one[key]),
        ),
      ),
  ];
}

function emitterVariables(dataset: Dataset, kind: EmitterKind, hasTruth: boolean): Variable[] {
  const emitters = dataset.emitters.filter((emitter) => emitter.kind === kind);
  if (emitters.length === 0) return [];
  const [prefix, axis, parameters] = EMITTER_NAMES[kind];
  const orbits = emitters.flatMap(({ orbit }): (string | number)[] => orbit) as ZarrValues;
  const truth = (name: string, axes: string, key: keyof FineTruth['emitters'][0]): Variable => ({
    name: `${prefix}_${name}`,
    dimensions: [axis, 'time_fine', ...axes.split(' ')],
    type: '<f8',
    parts: (_, fine) =>
      fine.emitters.filter((_, at) => dataset.emitters[at].kind === kind).map((one) => one[key]),
  });

  const variables = [
    whole(`${prefix}_${kind === 'ground' ? 'geo' : 'orbit'}`, `${axis} ${parameters}`, orbits),
  ];
  if (kind === 'satellite') {
    variables.push(
      whole(
        'norad_ids',
        axis,
        emitters.map(({ id }) => id),
        '<i4',
      ),
    );
  }
  if (hasTruth) {
    variables.push(
      truth('A', 'ant freq', 'amplitudes'),
      truth('xyz', 'xyz', 'xyzM'),
      truth('ang_sep', 'ant', 'separationsDeg'),
    );
  }
  return variables;
}

export function zarrVariables(
  dataset: Dataset,
  { fineSamples, isDouble }: ZarrOptions,
): Variable[] {
  const kinds = Object.keys(EMITTER_NAMES) as EmitterKind[];
  return [
    ...timeVariables(dataset, Math.max(1, fineSamples)),
    ...arrayVariables(dataset),
    ...dataVariables(dataset, isDouble ? '<c16' : '<c8'),
    ...SOURCE_SHAPES.flatMap((shape) => sourceVariables(dataset, shape)),
    ...kinds.flatMap((kind) => emitterVariables(dataset, kind, fineSamples > 0)),
  ];
}

/** The length of every axis but those of time. */
export function axisLengths(dataset: Dataset): Record<string, number> {
  const { sources, emitters } = dataset;
  const lengths: Record<string, number> = {
    freq: dataset.frequenciesHz.length,
    bl: baselinesIn(dataset),
    ant: dataset.antennasM.length,
  };
  for (const [axis, labels] of Object.entries(AXIS_LABELS)) lengths[axis] = labels.length;
  for (const [shape, prefix] of Object.entries(SOURCE_PREFIXES)) {
    lengths[`${prefix}_src`] = sources.filter((source) => source.shape === shape).length;
  }
  for (const [kind, [, axis]] of Object.entries(EMITTER_NAMES)) {
    lengths[axis] = emitters.filter((emitter) => emitter.kind === kind).length;
  }
  return lengths;
}
