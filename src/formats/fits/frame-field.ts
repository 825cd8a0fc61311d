// Where an image lies on the sky, from its header.
import { atan2Deg, cosDeg, RAD_PER_DEG, sinDeg, wrap360 } from '../../physics/angles.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError, within } from '../../physics/errors.ts';
import { type Equatorial, equatorialOf } from '../../physics/sky/celestial.ts';
import { icrsToMeanOfDate } from '../../physics/sky/precession.ts';
import { fieldAxes } from '../../physics/survey/field.ts';
import { daysSinceJ2000 } from '../../physics/time/scales.ts';
import {
  add,
  type Matrix3,
  multiply,
  subtract,
  transform,
  transpose,
  unit,
  type Vec3,
} from '../../physics/vector.ts';
import { parseAngleDeg } from '../angle-text.ts';
import type { FitsHeader } from './header.ts';
import { numberIn, orElse, textIn } from './keywords.ts';

export interface FrameField extends Equatorial {
  /** Null if the header does not give the size. */
  size: { widthDeg: number; heightDeg: number } | null;
  /** Of the image's second axis, from north through east; null without a plate solution. */
  positionAngleDeg: number | null;
}

export const REFERENCE_KEYWORDS = ['CRVAL1', 'CRVAL2', 'CRPIX1', 'CRPIX2'];

const POINTINGS = [
  ['RA', 'DEC'],
  ['OBJCTRA', 'OBJCTDEC'],
  ['TELRA', 'TELDEC'],
];

const EDGE_MIDDLES = [
  [-0.5, 0],
  [0.5, 0],
  [0, -0.5],
  [0, 0.5],
];

const JULIAN_YEAR_DAYS = 365.25;

/** Degrees east and north for a step along each axis of the image. */
type PixelSteps = [eastByX: number, eastByY: number, northByX: number, northByY: number];

/** Turns the axes of the header's equinox to ICRS. B1950 is taken as J1950, which costs 2″. */
function toIcrs(header: FitsHeader, notes: string[]): Matrix3 {
  const isIcrs = textIn(header, 'RADESYS').toUpperCase() === 'ICRS';
  const equinox = isIcrs ? 2000 : orElse(numberIn(header, 'EQUINOX', 'EPOCH'), 2000);
  if (equinox < 1800 || equinox > 2200) throw new InputError(`EQUINOX ${equinox} is not a year.`);
  if (equinox !== 2000) notes.push(`The position was precessed from the equinox ${equinox}.`);
  const days = (equinox - 2000) * JULIAN_YEAR_DAYS - daysSinceJ2000(0);
  return transpose(icrsToMeanOfDate(days * DAY_S));
}

function pixelCounts(header: FitsHeader): number[] {
  return [1, 2].map((axis) => numberIn(header, `ZNAXIS${axis}`, `NAXIS${axis}`));
}

function pixelSteps(header: FitsHeader): PixelSteps {
  const matrix = (name: string): number[] =>
    ['1_1', '1_2', '2_1', '2_2'].map((place) => numberIn(header, name + place));
  if (matrix('CD').some(Number.isFinite)) {
    return matrix('CD').map((value) => orElse(value, 0)) as PixelSteps;
  }
  const hasPc = matrix('PC').some(Number.isFinite);
  const [xDeg, yDeg] = [1, 2].map((axis) =>
    orElse(numberIn(header, `CDELT${axis}`), hasPc ? 1 : NaN),
  );
  if (hasPc) {
    const [a, b, c, d] = matrix('PC').map((value, place) => orElse(value, place % 3 === 0 ? 1 : 0));
    return [xDeg * a, xDeg * b, yDeg * c, yDeg * d];
  }
  const turnDeg = orElse(numberIn(header, 'CROTA2'), 0);
  const [sin, cos] = [sinDeg(turnDeg), cosDeg(turnDeg)];
  return [xDeg * cos, -yDeg * sin, xDeg * sin, yDeg * cos];
}

export function hasPlateSolution(header: FitsHeader): boolean {
  const references = REFERENCE_KEYWORDS.map((key) => numberIn(header, key));
  return (
    textIn(header, 'CTYPE1').startsWith('RA--') &&
    [...references, ...pixelCounts(header), ...pixelSteps(header)].every(Number.isFinite)
  );
}

/** The ICRS direction of a place on the image, which spans −0.5 to 0.5 each way. */
type Plate = (across: number, up: number) => Vec3;

function plateOf(header: FitsHeader, notes: string[]): Plate {
  const reference = { raDeg: numberIn(header, 'CRVAL1'), decDeg: numberIn(header, 'CRVAL2') };
  const axes = within('The field is outside the sky: CRVAL2', () => fieldAxes(reference, 0));
  const fromPlane = multiply(toIcrs(header, notes), transpose(axes));
  if (!/^RA---(TAN|TPV|TNX)/.test(textIn(header, 'CTYPE1'))) {
    notes.push('The projection was taken as a tangent plane, which suits only small fields.');
  }
  const [eastByX, eastByY, northByX, northByY] = pixelSteps(header);
  const [columns, rows] = pixelCounts(header);

  return (across, up) => {
    const x = 0.5 + columns * (0.5 + across) - numberIn(header, 'CRPIX1');
    const y = 0.5 + rows * (0.5 + up) - numberIn(header, 'CRPIX2');
    const [eastDeg, northDeg] = [eastByX * x + eastByY * y, northByX * x + northByY * y];
    return transform(fromPlane, [eastDeg * RAD_PER_DEG, northDeg * RAD_PER_DEG, 1]);
  };
}

function angleOfHeightDeg(plate: Plate, centre: Equatorial): number {
  const upwards = subtract(unit(plate(0, 0.5)), unit(plate(0, -0.5)));
  const [east, north] = transform(fieldAxes(centre, 0), upwards);
  return wrap360(atan2Deg(east, north));
}

/** The rectangle around one detector or many, turned like the first. */
export function solvedField(headers: FitsHeader[], notes: string[]): FrameField {
  const plates = headers.map((header) => plateOf(header, notes));
  const centre = equatorialOf(plates.map((plate) => unit(plate(0, 0))).reduce(add));
  const positionAngleDeg = angleOfHeightDeg(plates[0], centre);
  const axes = fieldAxes(centre, positionAngleDeg);
  const edges = plates.flatMap((plate) =>
    EDGE_MIDDLES.map(([across, up]) => transform(axes, plate(across, up))),
  );
  const [widthDeg, heightDeg] = [0, 1].map(
    (axis) => 2 * Math.max(...edges.map((edge) => atan2Deg(Math.abs(edge[axis]), edge[2]))),
  );
  if (plates.length > 1) {
    notes.push(`The field is the rectangle around all ${plates.length} detectors, gaps included.`);
  }
  return { ...centre, size: { widthDeg, heightDeg }, positionAngleDeg };
}

/** From the focal length in mm and the size of a (binned) pixel in µm, as camera programs write. */
function opticalSize(header: FitsHeader): FrameField['size'] {
  const [widthDeg, heightDeg] = pixelCounts(header).map((count, axis) => {
    const sideMm = (count * numberIn(header, axis === 0 ? 'XPIXSZ' : 'YPIXSZ', 'XPIXSZ')) / 1000;
    return 2 * atan2Deg(sideMm / 2, numberIn(header, 'FOCALLEN') || NaN);
  });
  return widthDeg > 0 && heightDeg > 0 ? { widthDeg, heightDeg } : null;
}

/** From where the mount pointed, for an image without a plate solution. */
export function pointedField(header: FitsHeader, notes: string[]): FrameField {
  const keywords = POINTINGS.find((pair) => pair.every((keyword) => textIn(header, keyword)));
  if (!keywords) {
    throw new InputError('The header has no position: neither a plate solution, nor RA and DEC.');
  }
  const [raDeg, decDeg] = (['ra', 'dec'] as const).map((role, index) =>
    within(keywords[index], () => parseAngleDeg(textIn(header, keywords[index]), role)),
  );
  const isPlain = Number.isFinite(numberIn(header, keywords[0]));
  notes.push(
    `There is no plate solution, so the centre is that of ${keywords.join(' and ')}` +
      (isPlain ? ', read as degrees.' : '.'),
  );
  const centre = transform(toIcrs(header, notes), fieldAxes({ raDeg, decDeg }, 0)[2]);
  return { ...equatorialOf(centre), size: opticalSize(header), positionAngleDeg: null };
}
