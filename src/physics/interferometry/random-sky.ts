import { chordOf, cosDeg, sinDeg } from '../angles.ts';
import { InputError } from '../errors.ts';
import type { Random } from '../random.ts';
import { type Equatorial, equatorialOf, equatorialUnitVector } from '../sky/celestial.ts';
import { norm, subtract, transform, transpose, type Vec3 } from '../vector.ts';
import { uvwAxes } from './axes.ts';
import { normalDraws } from './draws.ts';
import type { Source, SourceShape } from './sources.ts';

export interface Spread {
  mean: number;
  deviation: number;
}

export interface RandomSky {
  shape: SourceShape;
  count: number;
  centre: Equatorial;
  fieldDiameterDeg: number;
  minSeparationDeg: number;
  minFluxJy: number;
  maxFluxJy: number;
  /** The number of sources per unit of flux goes as flux to the minus this, which is above 1. */
  countSlope: number;
  referenceHz: number;
  spectralIndex: Spread;
  majorArcsec: Spread;
  minorArcsec: Spread;
}

const MAX_TRIES = 200;

/** Uniform over the solid angle of the field, and clear of the directions that are taken. */
function drawDirection(sky: RandomSky, taken: Vec3[], random: Random): Vec3 {
  const toIcrs = transpose(uvwAxes(sky.centre));
  const minChord = chordOf(sky.minSeparationDeg);
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const chord = chordOf(sky.fieldDiameterDeg / 2) * Math.sqrt(random());
    const angleDeg = 360 * random();
    const sine = chord * Math.sqrt(1 - chord ** 2 / 4);
    const lmn: Vec3 = [sine * sinDeg(angleDeg), sine * cosDeg(angleDeg), 1 - chord ** 2 / 2];
    const direction = transform(toIcrs, lmn);
    if (taken.every((other) => norm(subtract(direction, other)) >= minChord)) return direction;
  }
  throw new InputError(
    `${sky.count} sources do not fit in the primary beam at this spacing. Ask for fewer, or let them lie closer.`,
  );
}

/** A power law between the two limits, by the inverse of its distribution function. */
function drawFluxJy({ minFluxJy, maxFluxJy, countSlope }: RandomSky, random: Random): number {
  const shareBelowMax = 1 - (maxFluxJy / minFluxJy) ** (1 - countSlope);
  return minFluxJy * (1 - shareBelowMax * random()) ** (1 / (1 - countSlope));
}

/** New sources, which keep their distance from each other and from `others`. */
export function drawSources(sky: RandomSky, others: Equatorial[], random: Random): Source[] {
  const { shape, minFluxJy, maxFluxJy, referenceHz } = sky;
  if (sky.count > 0 && !(minFluxJy > 0 && minFluxJy <= maxFluxJy)) {
    const [least, most] = [minFluxJy, maxFluxJy].map((fluxJy) => Number(fluxJy.toPrecision(3)));
    throw new InputError(
      `The faintest flux (${least} Jy) must be above 0, and not above the brightest (${most} Jy).`,
    );
  }
  const taken = others.map(equatorialUnitVector);
  const draw = ({ mean, deviation }: Spread): number =>
    mean + deviation * normalDraws(random, 1)[0];

  return Array.from({ length: sky.count }, () => {
    const direction = drawDirection(sky, taken, random);
    taken.push(direction);
    const source: Source = {
      shape,
      ...equatorialOf(direction),
      fluxJy: drawFluxJy(sky, random),
      referenceHz,
      spectralIndex: draw(sky.spectralIndex),
      majorArcsec: shape === 'point' ? 0 : Math.abs(draw(sky.majorArcsec)),
      minorArcsec: 0,
      positionAngleDeg: 0,
    };
    if (shape !== 'gaussian') return source;
    const sizesArcsec = [source.majorArcsec, Math.abs(draw(sky.minorArcsec))];
    return {
      ...source,
      majorArcsec: Math.max(...sizesArcsec),
      minorArcsec: Math.min(...sizesArcsec),
      positionAngleDeg: 180 * random(),
    };
  });
}
