// UVFITS as AIPS Memo 117 lays it out: random groups, then the table of antennas.
import { DAY_S, SPEED_OF_LIGHT_M_S } from '../../physics/constants.ts';
import { InputError } from '../../physics/errors.ts';
import { listBaselines } from '../../physics/interferometry/array.ts';
import { formatUtc, JD_MINUS_MJD, mjdOfUnixS } from '../../physics/time/scales.ts';
import { gmstDeg } from '../../physics/time/sidereal.ts';
import { type FitsCard, paddedFitsLength, writeFitsHeader } from '../fits/header.ts';
import { concatBytes } from '../gzip.ts';
import {
  baselinesIn,
  baselineUvwM,
  type Chunk,
  type ChunkWriter,
  type Dataset,
  type Product,
  type Sink,
  weightOf,
} from './dataset.ts';

/** A baseline is numbered 256 × first + second, from 1. */
const MAX_ANTENNAS = 255;

const PARAMETERS = ['UU', 'VV', 'WW', 'BASELINE', 'DATE', 'DATE', 'INTTIM'];
const DAY_PARAMETER = 4;
const XX_CODE = -5;

/** The real part, the imaginary part and the weight, of XX and of YY. */
const CHANNEL_WORDS = 6;

const ANTENNA_COLUMNS = {
  ANNAME: '8A',
  STABXYZ: '3D',
  NOSTA: '1J',
  MNTSTA: '1J',
  STAXOF: '1E',
  DIAMETER: '1E',
  POLTYA: '1A',
  POLAA: '1E',
  POLTYB: '1A',
  POLAB: '1E',
};
const ANTENNA_ROW_BYTES = 58;
const NAME_BYTES = 8;

function real(keyword: string, value: number): FitsCard {
  return [keyword, { real: value }];
}

function midnightUnixS({ startUnixS }: Dataset): number {
  return Math.floor(startUnixS / DAY_S) * DAY_S;
}

function dateOf(dataset: Dataset): string {
  return formatUtc(midnightUnixS(dataset)).split('T')[0];
}

function rowBytes({ frequenciesHz }: Dataset): number {
  return 4 * (PARAMETERS.length + CHANNEL_WORDS * frequenciesHz.length);
}

function primaryHeader(dataset: Dataset, product: Product): Uint8Array<ArrayBuffer> {
  const { frequenciesHz, target } = dataset;
  const axes: [type: string, length: number, value: number, step: number][] = [
    ['COMPLEX', 3, 1, 1],
    ['STOKES', 2, XX_CODE, -1],
    ['FREQ', frequenciesHz.length, frequenciesHz[0], dataset.channelWidthHz],
    ['IF', 1, 1, 1],
    ['RA', 1, target.raDeg, 1],
    ['DEC', 1, target.decDeg, 1],
  ];
  const firstDayJd = mjdOfUnixS(midnightUnixS(dataset)) + JD_MINUS_MJD;
  return writeFitsHeader([
    ['SIMPLE', true],
    ['BITPIX', -32],
    ['NAXIS', axes.length + 1],
    ['NAXIS1', 0],
    ...axes.map(([, length], axis): FitsCard => [`NAXIS${axis + 2}`, length]),
    ['EXTEND', true],
    ['GROUPS', true],
    ['PCOUNT', PARAMETERS.length],
    ['GCOUNT', dataset.integrationCount * baselinesIn(dataset)],
    ...PARAMETERS.flatMap((type, index): FitsCard[] => [
      [`PTYPE${index + 1}`, type],
      real(`PSCAL${index + 1}`, 1),
      real(`PZERO${index + 1}`, index === DAY_PARAMETER ? firstDayJd : 0),
    ]),
    ...axes.flatMap(([type, , value, step], axis): FitsCard[] => [
      [`CTYPE${axis + 2}`, type],
      real(`CRVAL${axis + 2}`, value),
      real(`CDELT${axis + 2}`, step),
      real(`CRPIX${axis + 2}`, 1),
    ]),
    ['OBJECT', target.name],
    ['TELESCOP', dataset.telescope],
    ['INSTRUME', dataset.telescope],
    ['OBSERVER', 'Quiet Sky'],
    ['DATE-OBS', dateOf(dataset)],
    real('EPOCH', 2000),
    real('BSCALE', 1),
    real('BZERO', 0),
    ['BUNIT', 'JY'],
    ['ORIGIN', `Quiet Sky ${dataset.version}`],
    ['PRODUCT', product],
    ['COMMENT', 'Joined, the HISTORY cards are the JSON of the scenario.'],
    // A space at the end of a card would be lost.
    ['HISTORY', dataset.scenarioJson.replaceAll(' ', '\\u0020')],
  ]);
}

function antennaRow(dataset: Dataset, antenna: number): Uint8Array {
  const bytes = new Uint8Array(ANTENNA_ROW_BYTES);
  const view = new DataView(bytes.buffer);
  const text = (value: string, at: number): void => bytes.set(new TextEncoder().encode(value), at);
  const name = dataset.antennaNames[antenna].replace(/[^ -~]/g, '?');
  text(name.slice(0, NAME_BYTES).padEnd(NAME_BYTES), 0);
  dataset.antennasM[antenna].forEach((metres, axis) =>
    view.setFloat64(NAME_BYTES + 8 * axis, metres),
  );
  view.setInt32(32, antenna + 1);
  view.setFloat32(44, dataset.dishDiameterM);
  text('X', 48);
  text('Y', 53);
  view.setFloat32(54, 90);
  return bytes;
}

function antennaTable(dataset: Dataset): Uint8Array<ArrayBuffer> {
  const columns = Object.entries(ANTENNA_COLUMNS);
  const zeros = ['ARRAYX', 'ARRAYY', 'ARRAYZ', 'POLARX', 'POLARY', 'UT1UTC', 'DATUTC'];
  const header = writeFitsHeader([
    ['XTENSION', 'BINTABLE'],
    ['BITPIX', 8],
    ['NAXIS', 2],
    ['NAXIS1', ANTENNA_ROW_BYTES],
    ['NAXIS2', dataset.antennasM.length],
    ['PCOUNT', 0],
    ['GCOUNT', 1],
    ['TFIELDS', columns.length],
    ...columns.flatMap(([type, form], index): FitsCard[] => [
      [`TTYPE${index + 1}`, type],
      [`TFORM${index + 1}`, form],
    ]),
    ['EXTNAME', 'AIPS AN'],
    ['EXTVER', 1],
    ...zeros.map((keyword) => real(keyword, 0)),
    real('GSTIA0', gmstDeg(midnightUnixS(dataset))),
    real('DEGPDY', 360.9856473663),
    real('FREQ', dataset.frequenciesHz[0]),
    ['RDATE', dateOf(dataset)],
    ['TIMSYS', 'UTC'],
    ['ARRNAM', dataset.telescope],
    ['XYZHAND', 'RIGHT'],
    ['FRAME', 'ITRF'],
    ['NUMORB', 0],
    ['NO_IF', 1],
    ['NOPCAL', 0],
    ['FREQID', 1],
  ]);
  const rows = concatBytes(dataset.antennasM.map((_, antenna) => antennaRow(dataset, antenna)));
  return concatBytes([header, rows, new Uint8Array(paddedFitsLength(rows.length) - rows.length)]);
}

function groupsOf(dataset: Dataset, product: Product, chunk: Chunk): Uint8Array<ArrayBuffer> {
  const baselines = listBaselines(dataset.antennasM.length, dataset.autocorrelations);
  const channels = dataset.frequenciesHz.length;
  const uvwM = baselineUvwM(chunk.antennaUvwM.flat(2), dataset);
  const [values, weight] = [chunk[product], weightOf(dataset)];
  const view = new DataView(new ArrayBuffer(chunk.count * baselines.length * rowBytes(dataset)));
  let end = 0;
  const put = (value: number): void => view.setFloat32(4 * end++, value);

  for (let step = 0, row = 0; step < chunk.count; step++) {
    const sinceStartS = (chunk.first + step) * dataset.integrationS;
    const days = (dataset.startUnixS - midnightUnixS(dataset) + sinceStartS) / DAY_S;
    for (let baseline = 0; baseline < baselines.length; baseline++, row++) {
      for (let axis = 0; axis < 3; axis++) put(uvwM[3 * row + axis] / SPEED_OF_LIGHT_M_S);
      put((MAX_ANTENNAS + 1) * (baselines[baseline][0] + 1) + baselines[baseline][1] + 1);
      put(days);
      put(days - Math.fround(days));
      put(dataset.integrationS);
      for (let correlation = 0; correlation < 2 * channels; correlation++) {
        const index = (step * channels + (correlation >> 1)) * baselines.length + baseline;
        put(values[2 * index]);
        put(values[2 * index + 1]);
        put(dataset.appliesFlags && chunk.flags[index] ? -weight : weight);
      }
    }
  }
  return new Uint8Array(view.buffer);
}

/** Refuses an array that the format cannot number. */
export function uvfitsBytes(dataset: Dataset, product: Product): number {
  const antennaCount = dataset.antennasM.length;
  if (antennaCount > MAX_ANTENNAS) {
    throw new InputError(
      `UVFITS holds at most ${MAX_ANTENNAS} antennas, not ${antennaCount}. Export a Measurement Set.`,
    );
  }
  const groupBytes = dataset.integrationCount * baselinesIn(dataset) * rowBytes(dataset);
  const headerBytes = primaryHeader(dataset, product).length;
  return headerBytes + paddedFitsLength(groupBytes) + antennaTable(dataset).length;
}

export async function uvfitsWriter(
  sink: Sink,
  path: string,
  dataset: Dataset,
  product: Product,
): Promise<ChunkWriter> {
  const size = uvfitsBytes(dataset, product);
  const header = primaryHeader(dataset, product);
  const file = await sink.create(path, size);
  return {
    add(chunk) {
      const position = header.length + chunk.first * baselinesIn(dataset) * rowBytes(dataset);
      return file.write(position, groupsOf(dataset, product, chunk));
    },

    // The header comes last, so that a file that was cut short does not open.
    async finish() {
      const antennas = antennaTable(dataset);
      await file.write(size - antennas.length, antennas);
      await file.write(0, header);
      await file.close();
    },
  };
}
