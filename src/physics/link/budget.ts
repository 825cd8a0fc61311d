// The budgets of a victim's two links at one instant: free space, one flat carrier from each system.
import { atan2Deg, sinDeg } from '../angles.ts';
import type { Antenna } from '../antennas/antenna.ts';
import { BOLTZMANN_J_K } from '../constants.ts';
import { fromDb, toDb } from '../decibels.ts';
import { interpolate } from '../interpolate.ts';
import { isotropicAreaDbM2, spreadingDbM2 } from '../radio/free-space.ts';
import { localPositionKm, type SiteFrame } from '../sky/site.ts';
import { norm, subtract, type Vec3 } from '../vector.ts';
import {
  type GainToward,
  gainToward,
  type Satellite,
  type SatellitePointing,
  satelliteTerminal,
  type StationPointing,
  stationTerminal,
  type Terminal,
} from './terminal.ts';

/** The tables give a density per hertz against the elevation of the transmitter's own link. */
export type Power =
  | { mode: 'fixed'; powerDbw: number }
  | { mode: 'eirp' | 'pfd'; elevationsDeg: number[]; levelsDb: number[]; maxPowerDbw: number };

export interface Transmitter<Pointing = unknown> {
  antenna: Antenna;
  pointing: Pointing;
  power: Power;
  bandwidthMHz: number;
}

export interface Receiver<Pointing = unknown> {
  antenna: Antenna;
  pointing: Pointing;
  noiseTemperatureK: number;
  bandwidthMHz: number;
  lossDb: number;
}

export interface Radios<Pointing> {
  transmit: Transmitter<Pointing>;
  receive: Receiver<Pointing>;
}

/** What does not change in a system from step to step. */
export interface System {
  frame: SiteFrame;
  /** The station's Earth-fixed boresight, if it does not follow its satellite. */
  fixedAim: Vec3 | null;
  satellite: Radios<SatellitePointing>;
  station: Radios<StationPointing>;
}

export interface Channel {
  frequencyGHz: number;
  zenithLossDb: number;
}

export interface Emitter extends Terminal {
  /** At the antenna's input. */
  powerDbwPerHz: number;
  bandwidthMHz: number;
}

/** A system while it uses a satellite. */
export interface Connection {
  system: System;
  satellite: Satellite;
  aim: Vec3;
  downlink: Emitter;
  uplink: Emitter;
}

/** The line from a station to a satellite. */
export interface Sightline {
  /** East, north and up. */
  localKm: Vec3;
  rangeKm: number;
  elevationDeg: number;
}

/** One signal, from its transmitter to the victim's receiver. */
export interface Path {
  emitter: Emitter;
  sightline: Sightline;
  transmit: GainToward;
  receive: GainToward;
  /** In free space. */
  pfdDbwPerM2Hz: number;
  atmosphereDb: number;
  receivedDbwPerHz: number;
}

/** NaN where there is no interfering path. */
export interface Ratios {
  iOverNDb: number;
  cOverNDb: number;
  cOverIDb: number;
  cOverNPlusIDb: number;
}

export interface Budget extends Ratios {
  receiver: Receiver;
  carrier: Path;
  /** Null if the interferer has no satellite, or its path is not above the horizon. */
  interference: Path | null;
  noiseDbwPerHz: number;
  /** The share of the victim's band that the interfering carrier fills. */
  overlapDb: number;
}

export const LINKS = ['downlink', 'uplink'] as const;
export type Link = (typeof LINKS)[number];

/** The cosecant law overstates the path through the air below this. */
const MIN_SLANT_SINE = sinDeg(5);

export function sightlineOf(frame: SiteFrame, satelliteKm: Vec3): Sightline {
  const localKm = localPositionKm(frame, satelliteKm);
  const levelKm = Math.sqrt(localKm[0] ** 2 + localKm[1] ** 2);
  return { localKm, rangeKm: norm(localKm), elevationDeg: atan2Deg(localKm[2], levelKm) };
}

function emitterOf(
  { power, bandwidthMHz }: Transmitter,
  terminal: Terminal,
  receiverKm: Vec3,
  own: Sightline,
): Emitter {
  const { antenna, positionKm, boresight, reference } = terminal;
  let powerDbwPerHz = power.mode === 'fixed' ? power.powerDbw : power.maxPowerDbw;
  powerDbwPerHz -= toDb(1e6 * bandwidthMHz);
  if (power.mode !== 'fixed') {
    const gainDb =
      power.mode === 'eirp'
        ? antenna.gainDbi(0, 0)
        : gainToward(terminal, receiverKm).gainDbi - spreadingDbM2(1000 * own.rangeKm);
    const wantedDb = interpolate(power.elevationsDeg, power.levelsDb, own.elevationDeg);
    powerDbwPerHz = Math.min(powerDbwPerHz, wantedDb - gainDb);
  }
  return { antenna, positionKm, boresight, reference, powerDbwPerHz, bandwidthMHz };
}

export function connect(system: System, satellite: Satellite): Connection {
  const { frame, fixedAim } = system;
  const own = sightlineOf(frame, satellite.positionKm);
  const aim = fixedAim ?? subtract(satellite.positionKm, frame.earthFixedKm);
  const down = system.satellite.transmit;
  const up = system.station.transmit;
  return {
    system,
    satellite,
    aim,
    downlink: emitterOf(down, satelliteTerminal(down, satellite, frame), frame.earthFixedKm, own),
    uplink: emitterOf(up, stationTerminal(up, frame, aim), satellite.positionKm, own),
  };
}

/** The free-space flux density of an emitter at a range, where its gain is `gainDbi`. */
export function fluxDbwPerM2Hz(emitter: Emitter, gainDbi: number, rangeKm: number): number {
  return emitter.powerDbwPerHz + gainDbi - spreadingDbM2(1000 * rangeKm);
}

function pathOf(
  emitter: Emitter,
  terminal: Terminal,
  sightline: Sightline,
  channel: Channel,
  lossDb: number,
): Path {
  const { localKm, rangeKm } = sightline;
  const transmit = gainToward(emitter, terminal.positionKm);
  const receive = gainToward(terminal, emitter.positionKm);
  const pfdDbwPerM2Hz = fluxDbwPerM2Hz(emitter, transmit.gainDbi, rangeKm);
  const atmosphereDb = channel.zenithLossDb / Math.max(localKm[2] / rangeKm, MIN_SLANT_SINE);
  const areaDbM2 = isotropicAreaDbM2(1000 * channel.frequencyGHz) + receive.gainDbi;
  const receivedDbwPerHz = pfdDbwPerM2Hz + areaDbM2 - lossDb - atmosphereDb;
  return { emitter, sightline, transmit, receive, pfdDbwPerM2Hz, atmosphereDb, receivedDbwPerHz };
}

/** `interferer` is null while it has no satellite: its station is then silent too. */
export function budgetOf(
  link: Link,
  channel: Channel,
  victim: Connection,
  interferer: Connection | null,
): Budget {
  const { system, satellite } = victim;
  const isDown = link === 'downlink';
  const receiver = isDown ? system.station.receive : system.satellite.receive;
  const terminal = isDown
    ? stationTerminal(system.station.receive, system.frame, victim.aim)
    : satelliteTerminal(system.satellite.receive, satellite, system.frame);
  const own = sightlineOf(system.frame, satellite.positionKm);
  const carrier = pathOf(victim[link], terminal, own, channel, receiver.lossDb);

  let interference: Path | null = null;
  if (interferer) {
    const crossing = isDown
      ? sightlineOf(system.frame, interferer.satellite.positionKm)
      : sightlineOf(interferer.system.frame, satellite.positionKm);
    if (crossing.elevationDeg > 0) {
      interference = pathOf(interferer[link], terminal, crossing, channel, receiver.lossDb);
    }
  }

  const noiseDbwPerHz = toDb(BOLTZMANN_J_K * receiver.noiseTemperatureK);
  const share = (interference?.emitter.bandwidthMHz ?? NaN) / receiver.bandwidthMHz;
  const overlapDb = toDb(Math.min(1, share));
  const cOverNDb = carrier.receivedDbwPerHz - noiseDbwPerHz;
  const iOverNDb = (interference?.receivedDbwPerHz ?? NaN) + overlapDb - noiseDbwPerHz;
  return {
    iOverNDb,
    cOverNDb,
    cOverIDb: cOverNDb - iOverNDb,
    cOverNPlusIDb: interference ? cOverNDb - toDb(1 + fromDb(iOverNDb)) : cOverNDb,
    receiver,
    carrier,
    interference,
    noiseDbwPerHz,
    overlapDb,
  };
}
