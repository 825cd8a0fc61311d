// Where sunlit satellites will be, step by step, in HEALPix pixels on ICRS axes.
import { sinDeg } from '../angles.ts';
import { InputError } from '../errors.ts';
import type { Fleet } from '../orbits/fleet.ts';
import { type Span, spanPositionKm } from '../orbits/span.ts';
import { Tracker } from '../orbits/tracks.ts';
import { equatorialOf } from '../sky/celestial.ts';
import { ringPixel } from '../sky/healpix.ts';
import { icrsToEarthFixed } from '../sky/precession.ts';
import { illumination } from '../sky/shadow.ts';
import type { SiteFrame } from '../sky/site.ts';
import { sunEarthFixedKm } from '../sky/sun.ts';
import {
  add,
  angleBetweenDeg,
  type Matrix3,
  multiply,
  norm,
  transform,
  transpose,
  type Vec3,
} from '../vector.ts';
import { darkSunDeg } from './sun-limit.ts';

export interface ForecastWindow {
  frame: SiteFrame;
  startUnixS: number;
  stepS: number;
  stepCount: number;
  minElevationDeg: number;
  nside: number;
  /** `dwell` counts a satellite once a step; `path` adds the degrees of its track in the step. */
  weight: 'dwell' | 'path';
  /** More entries than this are refused. */
  maxEntries: number;
}

/** One entry for each step and ring pixel that holds anything, by step and then pixel. */
export interface Forecast {
  steps: Uint32Array;
  pixels: Uint32Array;
  weights: Float64Array;
  absentCount: number;
}

/** A track is laid down in pieces of at most this length: 1.3° overhead at 340 km. */
const PATH_PIECE_S = 1;

interface Sky {
  localToIcrs: Matrix3;
  sunLocalKm: Vec3;
}

function skyAt(frame: SiteFrame, unixS: number): Sky {
  return {
    localToIcrs: transpose(multiply(frame.toLocal, icrsToEarthFixed(unixS))),
    sunLocalKm: transform(frame.toLocal, sunEarthFixedKm(unixS)),
  };
}

function flatten(maps: Map<number, number>[]): Omit<Forecast, 'absentCount'> {
  const entries = maps.flatMap((map, step) =>
    [...map].sort(([a], [b]) => a - b).map(([pixel, weight]) => ({ step, pixel, weight })),
  );
  return {
    steps: Uint32Array.from(entries, ({ step }) => step),
    pixels: Uint32Array.from(entries, ({ pixel }) => pixel),
    weights: Float64Array.from(entries, ({ weight }) => weight),
  };
}

export function forecast(fleet: Fleet, members: number[], window: ForecastWindow): Forecast {
  const { frame, startUnixS, stepS, stepCount, minElevationDeg, nside, weight } = window;
  const samplesAStep = weight === 'path' ? Math.ceil(stepS / PATH_PIECE_S) : 1;
  const [sampleS, sampleCount] = [stepS / samplesAStep, stepCount * samplesAStep];
  const skies = Array.from({ length: sampleCount + 1 }, (_, sample) =>
    skyAt(frame, startUnixS + sample * sampleS),
  );
  const darkDeg = darkSunDeg(fleet, members, minElevationDeg);
  const isDark = skies.every(
    ({ sunLocalKm }) => 90 - angleBetweenDeg(sunLocalKm, [0, 0, 1]) < darkDeg,
  );

  const tracker = new Tracker({ frame, startUnixS, durationS: stepCount * stepS, minElevationDeg });
  const sinLimit = sinDeg(minElevationDeg);
  const maps = Array.from({ length: stepCount }, () => new Map<number, number>());
  let entryCount = 0;

  function deposit(span: Span, sample: number): void {
    const localKm = spanPositionKm(span, sample * sampleS);
    if (localKm[2] < sinLimit * norm(localKm)) return;
    if (!illumination(add(localKm, tracker.siteLocalKm), skies[sample].sunLocalKm).sunlit) return;
    let icrsKm = transform(skies[sample].localToIcrs, localKm);
    let amount = 1;
    if (weight === 'path') {
      const nextLocalKm = spanPositionKm(span, (sample + 1) * sampleS);
      const nextKm = transform(skies[sample + 1].localToIcrs, nextLocalKm);
      amount = angleBetweenDeg(icrsKm, nextKm);
      icrsKm = add(icrsKm, nextKm);
    }
    const map = maps[Math.floor(sample / samplesAStep)];
    const pixel = ringPixel(nside, equatorialOf(icrsKm));
    const before = map.get(pixel);
    if (before === undefined && ++entryCount > window.maxEntries) {
      throw new InputError('The forecast is too large. Take a longer step, or a shorter time.');
    }
    map.set(pixel, (before ?? 0) + amount);
  }

  for (const member of isDark ? [] : members) {
    const spans: Span[] = [];
    tracker.addSpans(fleet.orbit(member), member, spans);
    for (const span of spans) {
      const end = Math.min(sampleCount, Math.ceil(span.endS / sampleS));
      for (let sample = Math.ceil(span.startS / sampleS); sample < end; sample++) {
        deposit(span, sample);
      }
    }
  }
  return { ...flatten(maps), absentCount: tracker.absentCount };
}
