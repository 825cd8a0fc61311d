// Where a whole fleet is at any instant, cheaply enough to be asked for every frame of a display.
import { DEG_PER_RAD, sinDeg } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { temeToEarthFixed } from '../sky/precession.ts';
import type { SiteFrame } from '../sky/site.ts';
import { transform, unit, type Vec3 } from '../vector.ts';
import type { Fleet } from './fleet.ts';

/** A cubic through four SGP4 positions holds a low orbit to about a metre over this time. */
export const LEG_S = 120;

/** Chebyshev's nodes are ± these, on a leg that runs from −1 to 1. */
const OUTER_NODE = Math.cos(Math.PI / 8);
const INNER_NODE = Math.cos((3 * Math.PI) / 8);

const TERMS = 12;

/** The Earth-fixed tracks of many satellites for `LEG_S` from a start. */
export interface Leg {
  startUnixS: number;
  /** For each satellite and axis, four rising powers. NaN for a satellite that is absent. */
  termsKm: Float32Array;
}

export function legOf(fleets: { fleet: Fleet; members: number[] }[], startUnixS: number): Leg {
  const times = [-OUTER_NODE, -INNER_NODE, INNER_NODE, OUTER_NODE].map(
    (node) => startUnixS + (LEG_S * (node + 1)) / 2,
  );
  const rotations = times.map(temeToEarthFixed);
  const termsKm = new Float32Array(
    TERMS * fleets.reduce((count, { members }) => count + members.length, 0),
  );
  const spread = OUTER_NODE ** 2 - INNER_NODE ** 2;
  let word = 0;
  for (const { fleet, members } of fleets) {
    for (const member of members) {
      const orbit = fleet.orbit(member);
      const [a, b, c, d] = times.map((unixS, node) =>
        transform(rotations[node], orbit.temeAt(unixS)?.positionKm ?? [NaN, NaN, NaN]),
      );
      for (let axis = 0; axis < 3; axis++, word += 4) {
        // The even and the odd part of the cubic are each linear in the square of the variable.
        const evenInner = (b[axis] + c[axis]) / 2;
        const oddInner = (c[axis] - b[axis]) / (2 * INNER_NODE);
        const square = ((a[axis] + d[axis]) / 2 - evenInner) / spread;
        const cube = ((d[axis] - a[axis]) / (2 * OUTER_NODE) - oddInner) / spread;
        termsKm[word] = evenInner - square * INNER_NODE ** 2;
        termsKm[word + 1] = oddInner - cube * INNER_NODE ** 2;
        termsKm[word + 2] = square;
        termsKm[word + 3] = cube;
      }
    }
  }
  return { startUnixS, termsKm };
}

/** Satellites at one instant. `indices` says which satellite of the leg each one is. */
export interface Group {
  indices: Uint32Array;
  positionsKm: Float32Array;
  /** Those of the group that are above the elevation limit. */
  up: { indices: Uint32Array; azimuthsDeg: Float32Array; elevationsDeg: Float32Array };
}

export interface Snapshot {
  sunlit: Group;
  shadowed: Group;
}

class GroupBuilder {
  private count = 0;
  private upCount = 0;
  private readonly all: Group;

  constructor(capacity: number) {
    const [indices, positionsKm] = [new Uint32Array(capacity), new Float32Array(3 * capacity)];
    const [azimuthsDeg, elevationsDeg] = [new Float32Array(capacity), new Float32Array(capacity)];
    this.all = {
      indices,
      positionsKm,
      up: { indices: new Uint32Array(capacity), azimuthsDeg, elevationsDeg },
    };
  }

  add(index: number, x: number, y: number, z: number): void {
    const { indices, positionsKm } = this.all;
    positionsKm[3 * this.count] = x;
    positionsKm[3 * this.count + 1] = y;
    positionsKm[3 * this.count + 2] = z;
    indices[this.count++] = index;
  }

  addUp(index: number, azimuthDeg: number, elevationDeg: number): void {
    const { up } = this.all;
    up.azimuthsDeg[this.upCount] = azimuthDeg < 0 ? azimuthDeg + 360 : azimuthDeg;
    up.elevationsDeg[this.upCount] = elevationDeg;
    up.indices[this.upCount++] = index;
  }

  finish(): Group {
    const { all, count, upCount } = this;
    return {
      indices: all.indices.subarray(0, count),
      positionsKm: all.positionsKm.subarray(0, 3 * count),
      up: {
        indices: all.up.indices.subarray(0, upCount),
        azimuthsDeg: all.up.azimuthsDeg.subarray(0, upCount),
        elevationsDeg: all.up.elevationsDeg.subarray(0, upCount),
      },
    };
  }
}

export interface Vantage {
  frame: SiteFrame;
  minElevationDeg: number;
  /** Earth-fixed. */
  sunKm: Vec3;
}

/** Sunlit means that the Sun's centre is above the limb of a spherical Earth. */
export function snapshotOf(
  { startUnixS, termsKm }: Leg,
  unixS: number,
  vantage: Vantage,
): Snapshot {
  const count = termsKm.length / TERMS;
  const u = (2 * (unixS - startUnixS)) / LEG_S - 1;
  const [siteX, siteY, siteZ] = vantage.frame.earthFixedKm;
  const [east, north, up] = vantage.frame.toLocal;
  const [sunX, sunY, sunZ] = unit(vantage.sunKm);
  const sinLimit = sinDeg(vantage.minElevationDeg);
  const [sunlit, shadowed] = [new GroupBuilder(count), new GroupBuilder(count)];
  const cubic = (word: number): number =>
    termsKm[word] + u * (termsKm[word + 1] + u * (termsKm[word + 2] + u * termsKm[word + 3]));

  for (let index = 0; index < count; index++) {
    const x = cubic(TERMS * index);
    const y = cubic(TERMS * index + 4);
    const z = cubic(TERMS * index + 8);
    if (Number.isNaN(x)) continue;
    const sunwardKm = x * sunX + y * sunY + z * sunZ;
    const isLit =
      sunwardKm > 0 || x * x + y * y + z * z - sunwardKm * sunwardKm > EARTH_RADIUS_KM ** 2;
    const group = isLit ? sunlit : shadowed;
    group.add(index, x, y, z);

    const dx = x - siteX;
    const dy = y - siteY;
    const dz = z - siteZ;
    const sinElevation =
      (dx * up[0] + dy * up[1] + dz * up[2]) / Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (sinElevation < sinLimit) continue;
    const azimuthRad = Math.atan2(
      dx * east[0] + dy * east[1],
      dx * north[0] + dy * north[1] + dz * north[2],
    );
    group.addUp(
      index,
      DEG_PER_RAD * azimuthRad,
      DEG_PER_RAD * Math.asin(Math.min(1, sinElevation)),
    );
  }
  return { sunlit: sunlit.finish(), shadowed: shadowed.finish() };
}
