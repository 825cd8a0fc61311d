// One frame of the live sky, as pictures for the dome and the globe.
import type { Group, Snapshot } from '../../../physics/orbits/swarm.ts';
import { equatorialGrid, rimOf } from '../../../physics/sky/circles.ts';
import {
  type Direction,
  directionOf,
  localPositionKm,
  localUnitVector,
  type SiteFrame,
} from '../../../physics/sky/site.ts';
import {
  add,
  angleBetweenDeg,
  scale,
  transform,
  transpose,
  type Vec3,
} from '../../../physics/vector.ts';
import { LIMIT_COLOR } from '../../figures/colors.ts';
import type { GlobePicture } from '../../figures/globe-picture.ts';
import type { LegendItem } from '../../figures/legend.ts';
import type { SkyLine, SkyPicture } from '../../figures/sky-picture.ts';

export interface Frame {
  unixS: number;
  snapshot: Snapshot;
  site: SiteFrame;
  sunKm: Vec3;
  /** Null without a pointing. */
  beam: { axis: Vec3; widthDeg: number } | null;
  /** The picked satellite's row, and its track if that has arrived. */
  picked: { row: number; orbitKm?: Vec3[]; skyTrack?: Direction[] } | null;
  hasEquatorialGrid: boolean;
}

const SUNLIT_COLOR = '#f0a30a';
const SHADOW_COLOR = '#5b8fe0';
const PICKED_COLOR = '#18c48f';
const GRID_COLOR = '#b666d2';

const BEAM_LENGTH_KM = 2500;
const PICK_RADIUS_DEG = 4;

export const LEGEND: LegendItem[] = [
  { label: 'Sunlit', color: SUNLIT_COLOR, shape: 'dot' },
  { label: 'In shadow', color: SHADOW_COLOR, shape: 'dot' },
  { label: 'Picked', color: PICKED_COLOR, shape: 'dot' },
  { label: 'Site and beam', color: LIMIT_COLOR },
];

/** In the order in which both pictures hold their dots. */
export function groupsOf({ shadowed, sunlit }: Snapshot): [Group, color: string][] {
  return [
    [shadowed, SHADOW_COLOR],
    [sunlit, SUNLIT_COLOR],
  ];
}

function pickedPositionKm({ snapshot, picked }: Frame): Vec3 | null {
  for (const [{ indices, positionsKm }] of picked ? groupsOf(snapshot) : []) {
    const place = 3 * indices.indexOf(picked?.row ?? -1);
    if (place >= 0) return [positionsKm[place], positionsKm[place + 1], positionsKm[place + 2]];
  }
  return null;
}

export function skyPictureOf(frame: Frame): SkyPicture {
  const { snapshot, site, beam, picked } = frame;
  const grid = frame.hasEquatorialGrid ? equatorialGrid(site, frame.unixS) : [];
  const lines: SkyLine[] = grid.map((directions) => ({
    directions,
    color: GRID_COLOR,
    widthPx: 0.8,
    opacity: 0.6,
  }));
  if (beam)
    lines.push({
      directions: rimOf(beam.axis, Math.max(0.4, beam.widthDeg / 2)),
      color: LIMIT_COLOR,
      widthPx: 2,
    });
  if (picked?.skyTrack) lines.push({ directions: picked.skyTrack, color: PICKED_COLOR });

  const radiusPx =
    snapshot.sunlit.up.indices.length + snapshot.shadowed.up.indices.length > 1500 ? 1.4 : 2.4;
  const dots: SkyPicture['dots'] = groupsOf(snapshot).map(([{ up }, color]) => ({
    ...up,
    color,
    radiusPx,
  }));
  const pickedKm = pickedPositionKm(frame);
  const direction = pickedKm && directionOf(localPositionKm(site, pickedKm));
  if (direction && direction.elevationDeg >= 0) {
    dots.push({
      azimuthsDeg: [direction.azimuthDeg],
      elevationsDeg: [direction.elevationDeg],
      color: PICKED_COLOR,
      radiusPx: 5,
    });
  }
  return { lines, dots };
}

export function globePictureOf(frame: Frame): GlobePicture {
  const { snapshot, site, beam, picked, sunKm } = frame;
  const radiusPx =
    snapshot.sunlit.indices.length + snapshot.shadowed.indices.length > 12_000 ? 0.7 : 1.1;
  const picture = {
    sunKm,
    lines: picked?.orbitKm ? [{ pointsKm: picked.orbitKm, color: PICKED_COLOR, widthPx: 1.5 }] : [],
    dots: [
      ...groupsOf(snapshot).map(([{ positionsKm }, color]) => ({ positionsKm, color, radiusPx })),
      { positionsKm: site.earthFixedKm, color: LIMIT_COLOR, radiusPx: 4 },
      { positionsKm: pickedPositionKm(frame) ?? [], color: PICKED_COLOR, radiusPx: 5 },
    ],
  };
  if (beam && beam.axis[2] > 0) {
    const tipKm = add(
      site.earthFixedKm,
      scale(transform(transpose(site.toLocal), beam.axis), BEAM_LENGTH_KM),
    );
    picture.lines.push({ pointsKm: [site.earthFixedKm, tipKm], color: LIMIT_COLOR, widthPx: 2.5 });
  }
  return picture;
}

/** The row of the satellite nearest to a direction, if one is near. */
export function rowAt(snapshot: Snapshot, direction: Direction): number | null {
  const axis = localUnitVector(direction);
  let row: number | null = null;
  let leastDeg = PICK_RADIUS_DEG;
  for (const [{ up }] of groupsOf(snapshot)) {
    up.indices.forEach((index, place) => {
      const elevationDeg = up.elevationsDeg[place];
      if (Math.abs(elevationDeg - direction.elevationDeg) > leastDeg) return;
      const angleDeg = angleBetweenDeg(
        axis,
        localUnitVector({ azimuthDeg: up.azimuthsDeg[place], elevationDeg }),
      );
      if (angleDeg < leastDeg) [row, leastDeg] = [index, angleDeg];
    });
  }
  return row;
}
