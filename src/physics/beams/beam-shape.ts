// The gain of a steered beam. Vectors are in the satellite's frame: x along its velocity, z to nadir.
import { angleOfChordDeg, atan2Deg, chordOf } from '../angles.ts';
import { type Antenna, narrowestBeamwidthDeg } from '../antennas/antenna.ts';
import { m2101Antenna, type M2101Options, m2101Panel } from '../antennas/m2101.ts';
import type { SymmetricPattern } from '../antennas/pattern.ts';
import { fromDb } from '../decibels.ts';
import type { Vec3 } from '../vector.ts';

export interface BeamShape {
  /** With the beam at nadir. */
  antenna: Antenna;
  beamwidthDeg: number;
  /** For the kernels; null unless the beam is circular. */
  pattern: SymmetricPattern | null;
  /** The linear gain towards a direction, over that which the beam's EIRP refers to. */
  relativeGain(axis: Vec3, direction: Vec3): number;
  /** The linear gain that turns a transmit power into the beam's EIRP. */
  peakGain(axis: Vec3): number;
}

/** Searches for the peak on the ground call for the gain very often, so it is tabulated. */
const ENTRIES_PER_BEAMWIDTH = 400;
const MAX_ENTRIES = 400_000;

/** The gain of an antenna along (x, y, z) of its own axes, z being its beam. */
export function gainAlongDbi(antenna: Antenna, x: number, y: number, z: number): number {
  return antenna.gainDbi(atan2Deg(Math.sqrt(x * x + y * y), z), atan2Deg(y, x));
}

export function patternOfAntenna(antenna: Antenna): SymmetricPattern | null {
  if (!antenna.isSymmetric) return null;
  return {
    maxGainDbi: antenna.peakGainDbi,
    beamwidthDeg: narrowestBeamwidthDeg(antenna),
    pieces: [{ untilDeg: 180, gainDbi: (offAxisDeg) => antenna.gainDbi(offAxisDeg) }],
  };
}

function circularGain(antenna: Antenna, beamwidthDeg: number): BeamShape['relativeGain'] {
  const wanted = ENTRIES_PER_BEAMWIDTH / chordOf(Math.min(60, beamwidthDeg));
  const perChord = Math.min(MAX_ENTRIES / 2, wanted);
  let table: Float64Array | undefined;
  return (axis, direction) => {
    table ??= Float64Array.from({ length: Math.ceil(2 * perChord) + 2 }, (_, entry) =>
      fromDb(antenna.gainDbi(angleOfChordDeg(entry / perChord)) - antenna.peakGainDbi),
    );
    const x = axis[0] - direction[0];
    const y = axis[1] - direction[1];
    const z = axis[2] - direction[2];
    const place = Math.sqrt(x * x + y * y + z * z) * perChord;
    const entry = place | 0;
    return table[entry] + (place - entry) * (table[entry + 1] - table[entry]);
  };
}

/** The pattern rolls by the least rotation that takes nadir onto the axis. */
function rolledGain(antenna: Antenna): BeamShape['relativeGain'] {
  return ([axisX, axisY, axisZ], [x, y, z]) => {
    const along = axisX * x + axisY * y + axisZ * z;
    const lean = (along + z) / (1 + axisZ);
    const gainDbi = gainAlongDbi(antenna, x - lean * axisX, y - lean * axisY, along);
    return fromDb(gainDbi - antenna.peakGainDbi);
  };
}

/** A beam that turns rigidly, with no scan loss. */
export function rigidBeam(antenna: Antenna): BeamShape {
  const beamwidthDeg = narrowestBeamwidthDeg(antenna);
  const peakGain = fromDb(antenna.peakGainDbi);
  return {
    antenna,
    beamwidthDeg,
    pattern: patternOfAntenna(antenna),
    relativeGain: antenna.isSymmetric ? circularGain(antenna, beamwidthDeg) : rolledGain(antenna),
    peakGain: () => peakGain,
  };
}

/** An M.2101 panel that faces nadir, its "up" along the velocity, and is steered electronically. */
export function arrayBeam(options: M2101Options): BeamShape {
  const panel = m2101Panel(options);
  const antenna = m2101Antenna(options);
  const gain = (axis: Vec3, [up, right, forward]: Vec3): number => {
    const elevationDeg = atan2Deg(up, Math.sqrt(right * right + forward * forward));
    const elementDbi = panel.elementGainDbi(atan2Deg(right, forward), elevationDeg);
    return fromDb(elementDbi) * panel.arrayGain(right, up, axis[1], axis[0]);
  };
  return {
    antenna,
    beamwidthDeg: narrowestBeamwidthDeg(antenna),
    pattern: null,
    relativeGain: (axis, direction) => gain(axis, direction) / gain(axis, axis),
    peakGain: (axis) => gain(axis, axis),
  };
}
