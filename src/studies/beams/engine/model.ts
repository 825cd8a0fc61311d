// What the engine works on: a scenario with its grids, patterns and spectra worked out.
// Positions are east, north and up from the station, in km.
import type { Antenna } from '../../../physics/antennas/antenna.ts';
import type { SymmetricPattern } from '../../../physics/antennas/pattern.ts';
import type { AvoidanceAngles } from '../../../physics/beams/avoidance.ts';
import type { BeamShape } from '../../../physics/beams/beam-shape.ts';
import {
  type Belt,
  beltElements,
  type BeltOutline,
  outlineOf,
} from '../../../physics/beams/belts.ts';
import type { Selection } from '../../../physics/beams/cell-size.ts';
import type { LinkLimits } from '../../../physics/beams/matching.ts';
import { type Tiling, tileCells } from '../../../physics/beams/tiles.ts';
import type { Transmission } from '../../../physics/beams/transmission.ts';
import { type Fleet, fleetOfSets } from '../../../physics/orbits/fleet.ts';
import type { Horizon } from '../../../physics/sky/horizon.ts';
import {
  localPositionKm,
  type Site,
  type SiteFrame,
  siteFrame,
} from '../../../physics/sky/site.ts';
import type { Place } from '../../../physics/terrain/geodesic.ts';
import { add, transform, unit, type Vec3 } from '../../../physics/vector.ts';

export interface Location {
  frame: SiteFrame;
  /** The station from the Earth's centre, and the Earth's axis, on the station's own axes. */
  siteLocalKm: Vec3;
  spinAxis: Vec3;
}

export interface Station extends Location {
  horizon: Horizon | null;
  /** Satellites are heard above this. */
  lowestElevationDeg: number;
  transmission: Transmission;
  telescope: Antenna;
  /** Of its narrowest cut. */
  beamwidthDeg: number;
  /** For the kernels; null unless the telescope's beam is circular. */
  pattern: SymmetricPattern | null;
  /** For the averages, satellites are followed for this long about each instant; 0 for not at all. */
  sweptS: number;
}

export interface Satellites {
  fleet: Fleet;
  /** A satellite's number is its place in this list of the fleet's indices. */
  members: number[];
  belts: BeltOutline[];
  beltOf: Int32Array;
}

export interface Ground {
  positionsKm: Vec3[];
  verticals: Vec3[];
  /** What a cell's random draws are keyed by: its number in the whole grid. */
  keys: number[];
  tiling: Tiling;
}

export interface Power {
  kind: 'targetPfd' | 'eirp' | 'transmit';
  /** For one channel: W/m² at the cell, or watts. The highest, if it varies. */
  level: number;
  variation: 'fixed' | 'uniform' | 'slantRange';
  spreadDb: number;
}

export interface Service extends LinkLimits {
  kind: 'beams';
  ground: Ground;
  slots: number[];
  /** How many channels each slot has. */
  slotWidths: number[];
  /** For each cell at a step, the share of its beam's power that is received; below 0 if idle. */
  weightsAt(step: number): ArrayLike<number>;
  selection: Selection;
  shape: BeamShape;
  power: Power;
  groundTransmission: Transmission;
  cap: { mode: 'perBeam' | 'perSatellite'; limitWM2: number } | null;
  /** The cell whose beams aim at the station, and the angle that other beams must keep from them. */
  aimed: { cell: number; guardAngleDeg: number } | null;
  avoidance: (AvoidanceAngles & { isProtected: Uint8Array }) | null;
}

/** A satellite without beams. */
export interface Radiator {
  kind: 'radiator';
  /** In the receiver's band, by the squared chord between nadir and the station. */
  eirpW(squaredChord: number): number;
  /** Times a uniform draw for each satellite and step. */
  isRandom: boolean;
}

export interface SystemModel {
  satellites: Satellites;
  emission: Service | Radiator;
  /** All of its random draws come from this. */
  seedWord: number;
}

export function locationOf(site: Site): Location {
  const frame = siteFrame(site);
  return {
    frame,
    siteLocalKm: transform(frame.toLocal, frame.earthFixedKm),
    spinAxis: transform(frame.toLocal, [0, 0, 1]),
  };
}

export function satellitesOfBelts(belts: Belt[], epochUnixS: number): Satellites {
  const sets = beltElements(belts, epochUnixS);
  const outlines = belts.map(outlineOf);
  return {
    fleet: fleetOfSets(sets),
    members: [...sets.keys()],
    belts: outlines,
    beltOf: Int32Array.from(
      outlines.flatMap(({ satelliteCount }, belt) => new Array<number>(satelliteCount).fill(belt)),
    ),
  };
}

export function groundOf(cells: (Place & { id: number })[], location: Location): Ground {
  const frames = cells.map((cell) => siteFrame({ ...cell, heightM: 0 }));
  const positionsKm = frames.map((own) => localPositionKm(location.frame, own.earthFixedKm));
  return {
    positionsKm,
    verticals: frames.map((own) => transform(location.frame.toLocal, own.toLocal[2])),
    keys: cells.map(({ id }) => id),
    tiling: tileCells(positionsKm.map((positionKm) => unit(add(positionKm, location.siteLocalKm)))),
  };
}

/** Far out of band an array forms no beams, and radiates as one flat element. */
export function nadirCosine(eirpW: number): Radiator {
  return {
    kind: 'radiator',
    eirpW: (squaredChord) => eirpW * Math.max(0, 1 - squaredChord / 2),
    isRandom: false,
  };
}
