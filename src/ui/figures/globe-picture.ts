// The Earth from far away, without perspective, so that orbits of any height keep their scale.
import { EARTH_RADIUS_KM } from '../../physics/constants.ts';
import { siteFrame } from '../../physics/sky/site.ts';
import { type Matrix3, transform, type Vec3 } from '../../physics/vector.ts';
import type { DotStyle, LineStyle, Marks, Point } from './marks.ts';

export interface GlobeDots extends DotStyle {
  /** Earth-fixed x, y and z in turn. */
  positionsKm: ArrayLike<number>;
}

export interface GlobeLine extends LineStyle {
  /** Earth-fixed. */
  pointsKm: Vec3[];
}

export interface GlobePicture {
  dots?: GlobeDots[];
  lines?: GlobeLine[];
  /** Earth-fixed; shades the night side. */
  sunKm?: Vec3;
}

export interface GlobeCamera {
  /** The point of the Earth in the middle. */
  latitudeDeg: number;
  longitudeDeg: number;
  /** From the middle to the nearest edge of the picture. */
  reachKm: number;
  widthPx: number;
  heightPx: number;
}

/** The ellipsoid lies inside the sphere that is drawn, and what stands on it must still show. */
const HIDING_RADIUS_KM = 6350;

export function pxPerKm({ reachKm, widthPx, heightPx }: GlobeCamera): number {
  return Math.min(widthPx, heightPx) / 2 / reachKm;
}

/** A reach that shows the Earth and all up to a height. */
export function reachForKm(heightKm: number): number {
  return 1.03 * (EARTH_RADIUS_KM + heightKm);
}

/** Rows: to the right, up, and toward the viewer. */
function axesOf(camera: GlobeCamera): Matrix3 {
  return siteFrame({ ...camera, heightM: 0 }).toLocal;
}

function isHidden(rightKm: number, upKm: number, nearKm: number): boolean {
  return nearKm < 0 && rightKm * rightKm + upKm * upKm < HIDING_RADIUS_KM ** 2;
}

export interface ProjectedDots {
  /** Of the dots that are not behind the Earth: x and y in turn, and which dots they are. */
  positions: Float32Array;
  indices: Uint32Array;
}

function projectGlobeDots(positionsKm: ArrayLike<number>, camera: GlobeCamera): ProjectedDots {
  const [right, up, near] = axesOf(camera);
  const scale = pxPerKm(camera);
  const count = positionsKm.length / 3;
  const positions = new Float32Array(2 * count);
  const indices = new Uint32Array(count);
  let shown = 0;
  for (let dot = 0; dot < count; dot++) {
    const x = positionsKm[3 * dot];
    const y = positionsKm[3 * dot + 1];
    const z = positionsKm[3 * dot + 2];
    const rightKm = right[0] * x + right[1] * y;
    const upKm = up[0] * x + up[1] * y + up[2] * z;
    if (isHidden(rightKm, upKm, near[0] * x + near[1] * y + near[2] * z)) continue;
    positions[2 * shown] = camera.widthPx / 2 + scale * rightKm;
    positions[2 * shown + 1] = camera.heightPx / 2 - scale * upKm;
    indices[shown++] = dot;
  }
  return { positions: positions.subarray(0, 2 * shown), indices: indices.subarray(0, shown) };
}

function linePieces(pointsKm: Vec3[], camera: GlobeCamera): Point[][] {
  const axes = axesOf(camera);
  const scale = pxPerKm(camera);
  const pieces: Point[][] = [[]];
  for (const pointKm of pointsKm) {
    const [rightKm, upKm, nearKm] = transform(axes, pointKm);
    if (isHidden(rightKm, upKm, nearKm)) pieces.push([]);
    else
      pieces[pieces.length - 1].push([
        camera.widthPx / 2 + scale * rightKm,
        camera.heightPx / 2 - scale * upKm,
      ]);
  }
  return pieces.filter((piece) => piece.length > 1);
}

export function globeMarks({ dots = [], lines = [] }: GlobePicture, camera: GlobeCamera): Marks {
  return {
    lines: lines.flatMap(({ pointsKm, ...style }) =>
      linePieces(pointsKm, camera).map((path) => ({ ...style, path })),
    ),
    dots: dots.map(({ positionsKm, ...style }) => ({
      ...style,
      ...projectGlobeDots(positionsKm, camera),
    })),
  };
}

const PICK_RADIUS_PX = 10;

export interface PickedDot {
  /** Its place in the picture's `dots`, and in that group. */
  group: number;
  index: number;
}

export function globeDotAt(
  { dots = [] }: GlobePicture,
  camera: GlobeCamera,
  [x, y]: Point,
): PickedDot | null {
  let picked: PickedDot | null = null;
  let leastPx = PICK_RADIUS_PX;
  dots.forEach(({ positionsKm }, group) => {
    const { positions, indices } = projectGlobeDots(positionsKm, camera);
    indices.forEach((index, shown) => {
      const distancePx =
        Math.abs(positions[2 * shown] - x) + Math.abs(positions[2 * shown + 1] - y);
      if (distancePx < leastPx) [picked, leastPx] = [{ group, index }, distancePx];
    });
  });
  return picked;
}
