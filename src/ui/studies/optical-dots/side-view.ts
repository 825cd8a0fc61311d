// The Earth and its satellites in parallel projection. Both axes are in km.
import { formatNumber } from '../../../formats/number-text.ts';
import { cosDeg, sinDeg } from '../../../physics/angles.ts';
import { EARTH_RADIUS_KM } from '../../../physics/constants.ts';
import { bodyVector, localAxes } from '../../../physics/optical/sphere.ts';
import { localUnitVector } from '../../../physics/sky/site.ts';
import { extent } from '../../../physics/statistics.ts';
import {
  add,
  cross,
  dot,
  norm,
  scale,
  subtract,
  transform,
  transpose,
  unit,
  type Vec3,
} from '../../../physics/vector.ts';
import { figureOf, numbersOf, type Result, type Table } from '../../../studies/result.ts';
import type { Axis, FlatDots, FlatLine, FlatPicture } from '../../figures/flat-picture.ts';
import { type LegendItem, roundTicks } from '../../figures/legend.ts';

export const VIEWPOINTS = [
  ['sun-left', 'With the Sun to the left'],
  ['close', 'Close to the site'],
  ['pole', 'From above the north pole'],
  ['west', 'From the west'],
] as const;

export type Viewpoint = (typeof VIEWPOINTS)[number][0];

const MAX_TICKS = 6;

const COLORS = {
  seen: '#ffb300',
  lit: '#5c9dff',
  unlit: '#565d6b',
  earth: '#22c55e',
  shadow: '#b666d2',
  site: '#ff5252',
};

export const SIDE_ITEMS: LegendItem[] = [
  { label: 'Sunlit, in sight', color: COLORS.seen, shape: 'dot' },
  { label: 'Sunlit', color: COLORS.lit, shape: 'dot' },
  { label: 'In the shadow', color: COLORS.unlit, shape: 'dot' },
  { label: 'Site', color: COLORS.site, shape: 'dot' },
  { label: 'Earth', color: COLORS.earth },
  { label: 'Shadow', color: COLORS.shadow },
];

type Satellite = { positionKm: Vec3; isLit: boolean };
type Camera = { right: Vec3; up: Vec3 };

/** The part of a unit vector that is square to another. */
function squareTo(vector: Vec3, other: Vec3): Vec3 {
  const rest = subtract(vector, scale(other, dot(vector, other)));
  return norm(rest) > 1e-9 ? unit(rest) : unit(cross(other, [0, 0, 1]));
}

function cameraOf(viewpoint: Viewpoint, zenith: Vec3, sun: Vec3): Camera {
  if (viewpoint === 'pole') return { right: [0, -1, 0], up: [1, 0, 0] };
  if (viewpoint === 'west') return { right: [1, 0, 0], up: [0, 0, 1] };
  const away = scale(sun, -1);
  if (viewpoint === 'close') return { right: squareTo(away, zenith), up: zenith };
  return { right: away, up: squareTo(zenith, sun) };
}

function sampled(table: Table): Satellite[] {
  const [xs, ys, zs] = ['xKm', 'yKm', 'zKm'].map((key) => numbersOf(table, key));
  return Array.from(table.columns.isLit.values, (isLit, row) => ({
    positionKm: [xs[row], ys[row], zs[row]],
    isLit: isLit === true,
  }));
}

function inSight(table: Table, latitudeDeg: number): Satellite[] {
  const fromLocal = transpose(localAxes(latitudeDeg));
  const [azimuthsDeg, elevationsDeg, rangesKm] = ['azimuthDeg', 'elevationDeg', 'rangeKm'].map(
    (key) => numbersOf(table, key),
  );
  return Array.from(table.columns.isLit.values, (isLit, row) => {
    const sight = localUnitVector({
      azimuthDeg: azimuthsDeg[row],
      elevationDeg: elevationsDeg[row],
    });
    const localKm = add(scale(sight, rangesKm[row]), [0, 0, EARTH_RADIUS_KM]);
    return { positionKm: transform(fromLocal, localKm), isLit: isLit === true };
  });
}

function kmAxis(from: number, to: number, label?: string): Axis {
  const ticks: Axis['ticks'] = roundTicks(from, to, MAX_TICKS).map((km) => [km, formatNumber(km)]);
  return { from, to, ticks, label };
}

/** The Earth's limb and the two edges of its shadow, as runs of short steps. */
function outlines(shadowward: [number, number], lengthKm: number): FlatLine[] {
  const limb = Array.from({ length: 361 }, (_, angleDeg): [number, number] => [
    EARTH_RADIUS_KM * cosDeg(angleDeg),
    EARTH_RADIUS_KM * sinDeg(angleDeg),
  ]);
  const [x, y] = shadowward.map((part) => part / Math.hypot(...shadowward));
  const edges = [-EARTH_RADIUS_KM, EARTH_RADIUS_KM].map((sideKm) =>
    Array.from({ length: 400 }, (_, step): [number, number] => {
      const alongKm = (lengthKm * step) / 400;
      return [alongKm * x - sideKm * y, alongKm * y + sideKm * x];
    }),
  );
  return [
    { points: limb, color: COLORS.earth },
    ...edges.map((points) => ({ points, color: COLORS.shadow })),
  ];
}

export function sidePicture(
  result: Result,
  latitudeDeg: number,
  viewpoint: Viewpoint,
): FlatPicture {
  const zenith = localAxes(latitudeDeg)[2];
  const sun = bodyVector({
    hourAngleDeg: figureOf(result, 'sunHourAngleDeg'),
    declinationDeg: figureOf(result, 'sunDeclinationDeg'),
  });
  const { right, up } = cameraOf(viewpoint, zenith, sun);
  const towards = cross(right, up);
  const seen = inSight(result.tables.dots, latitudeDeg);
  const sample = sampled(result.tables.sideView);
  const radiusKm = Math.max(
    EARTH_RADIUS_KM + 100,
    extent(sample.map(({ positionKm }) => norm(positionKm)))[1],
  );

  // The close view has its origin at the site, and holds only the satellites in sight.
  const isClose = viewpoint === 'close';
  const originKm = isClose ? EARTH_RADIUS_KM : 0;
  const halfKm = 1.05 * (isClose ? Math.sqrt(radiusKm ** 2 - EARTH_RADIUS_KM ** 2) : radiusKm);
  const topKm = 1.05 * radiusKm - originKm;
  const x = kmAxis(-halfKm, halfKm, `km from the ${isClose ? 'site' : "Earth's centre"}`);
  const y = kmAxis(isClose ? -0.4 * topKm : -halfKm, topKm);

  const dotsOf = (satellites: Satellite[], color: string, radiusPx: number): FlatDots => {
    const shown = satellites.filter(({ positionKm }) => {
      const offAxisKm = Math.hypot(dot(positionKm, right), dot(positionKm, up));
      return dot(positionKm, towards) >= 0 || offAxisKm > EARTH_RADIUS_KM;
    });
    const xs = shown.map(({ positionKm }) => dot(positionKm, right));
    const ys = shown.map(({ positionKm }) => dot(positionKm, up) - originKm);
    return { xs, ys, color, radiusPx };
  };
  const background = isClose ? seen : sample;
  const sizePx = background.length < 500 ? 2 : 0.8;
  const [lit, unlit] = [true, false].map((is) => background.filter(({ isLit }) => isLit === is));
  const site = [right, up].map((axis) => EARTH_RADIUS_KM * dot(zenith, axis));

  return {
    x,
    y,
    aspect: (y.to - y.from) / (x.to - x.from),
    ground: '#0b0e16',
    lines: outlines([-dot(sun, right), -dot(sun, up)], 2 * radiusKm).flatMap((line) =>
      piecesWithin(line, originKm, x, y),
    ),
    dots: [
      dotsOf(unlit, COLORS.unlit, sizePx),
      dotsOf(lit, COLORS.lit, sizePx),
      dotsOf(
        seen.filter(({ isLit }) => isLit),
        COLORS.seen,
        1.2 * sizePx,
      ),
      { xs: [site[0]], ys: [site[1] - originKm], color: COLORS.site, radiusPx: 4 },
    ],
  };
}

/** A line moved down by `originKm`, and cut to the frame. */
function piecesWithin(line: FlatLine, originKm: number, x: Axis, y: Axis): FlatLine[] {
  const pieces: FlatLine['points'][] = [[]];
  for (const [acrossKm, fromCentreKm] of line.points) {
    const upKm = fromCentreKm - originKm;
    const isInside = acrossKm >= x.from && acrossKm <= x.to && upKm >= y.from && upKm <= y.to;
    if (isInside) pieces[pieces.length - 1].push([acrossKm, upKm]);
    else pieces.push([]);
  }
  return pieces.filter((points) => points.length > 1).map((points) => ({ ...line, points }));
}
