// The link budget, term by term: for a stretch of steps, and for one instant.
import { fromDb, toDb } from '../../physics/decibels.ts';
import { type Budget, type Link, LINKS, type Path } from '../../physics/link/budget.ts';
import { NO_SATELLITE } from '../../physics/link/tracking.ts';
import { freeSpaceLossDb } from '../../physics/radio/free-space.ts';
import { directionOf } from '../../physics/sky/site.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { angleBetweenDeg, subtract } from '../../physics/vector.ts';
import { type Cell, column, type Table, tableOf } from '../result.ts';
import { LINK_LABELS, RATIO_OPTIONS, ROLE_LABELS, ROLES } from './measures.ts';
import { type Moment, momentAt, satelliteName, type Scene } from './scene.ts';

interface Setting extends Budget {
  frequencyGHz: number;
}

interface Signal extends Path {
  setting: Setting;
}

type Terms<Of> = Record<string, [label: string, unit: string, read: (of: Of) => number]>;

function bandDbHz({ emitter }: Signal): number {
  return toDb(1e6 * emitter.bandwidthMHz);
}

function eirpDbw(signal: Signal): number {
  return signal.emitter.powerDbwPerHz + bandDbHz(signal) + signal.transmit.gainDbi;
}

function freeSpaceDb({ sightline, setting }: Signal): number {
  return freeSpaceLossDb(1000 * sightline.rangeKm, 1000 * setting.frequencyGHz);
}

// prettier-ignore
const SIGNAL_TERMS: Terms<Signal> = {
  RangeKm: ['Range', 'km', ({ sightline }) => sightline.rangeKm],
  ElevationDeg: ['Elevation at the ground', '°', ({ sightline }) => sightline.elevationDeg],
  AzimuthDeg: ['Azimuth at the ground', '°', ({ sightline }) => directionOf(sightline.localKm).azimuthDeg],
  BandwidthMHz: ['Transmitted bandwidth', 'MHz', ({ emitter }) => emitter.bandwidthMHz],
  PowerDbw: ['Power', 'dBW', (signal) => signal.emitter.powerDbwPerHz + bandDbHz(signal)],
  TransmitOffAxisDeg: ['Off the transmitting axis', '°', ({ transmit }) => transmit.offAxisDeg],
  TransmitGainDbi: ['Transmitting gain', 'dBi', ({ transmit }) => transmit.gainDbi],
  EirpDbw: ['EIRP', 'dBW', eirpDbw],
  PfdDbwPerM2Hz: ['Free-space flux density', 'dB(W/m²/Hz)', (signal) => signal.pfdDbwPerM2Hz],
  FreeSpaceLossDb: ['Free-space loss', 'dB', freeSpaceDb],
  AtmosphereDb: ['Atmospheric loss', 'dB', (signal) => signal.atmosphereDb],
  IsotropicPowerDbw: ['Isotropic received power', 'dBW', (signal) => eirpDbw(signal) - freeSpaceDb(signal) - signal.atmosphereDb],
  ReceiveOffAxisDeg: ['Off the receiving axis', '°', ({ receive }) => receive.offAxisDeg],
  ReceiveGainDbi: ['Receiving gain', 'dBi', ({ receive }) => receive.gainDbi],
  GOverTDbPerK: ['G/T', 'dB/K', ({ receive, setting }) => receive.gainDbi - toDb(setting.receiver.noiseTemperatureK)],
  ReceivedPowerDbw: ['Received power', 'dBW', (signal) => signal.receivedDbwPerHz + bandDbHz(signal)],
  ReceivedDbwPerHz: ['Received density', 'dB(W/Hz)', (signal) => signal.receivedDbwPerHz],
};

// prettier-ignore
const SETTING_TERMS: Terms<Setting> = {
  frequencyGHz: ['Frequency', 'GHz', (setting) => setting.frequencyGHz],
  receiverGainDbi: ["Receiver's peak gain", 'dBi', ({ receiver }) => receiver.antenna.peakGainDbi],
  receiverLossDb: ["Receiver's loss", 'dB', ({ receiver }) => receiver.lossDb],
  receiverBandwidthMHz: ["Receiver's bandwidth", 'MHz', ({ receiver }) => receiver.bandwidthMHz],
  noiseTemperatureK: ['Noise temperature', 'K', ({ receiver }) => receiver.noiseTemperatureK],
  peakGOverTDbPerK: ['Peak G/T', 'dB/K', ({ receiver }) => receiver.antenna.peakGainDbi - toDb(receiver.noiseTemperatureK)],
  noiseDbwPerHz: ['Noise density', 'dB(W/Hz)', (setting) => setting.noiseDbwPerHz],
  overlapPercent: ['Band overlap', '%', (setting) => 100 * fromDb(setting.overlapDb)],
};

const RATIO_TERMS: Terms<Setting> = Object.fromEntries(
  RATIO_OPTIONS.map(([ratio, label]) => [ratio, [label, 'dB', (setting) => setting[ratio]]]),
);

/** Angles from the victim's station and its satellite. */
const GEOMETRY_TERMS: Terms<Moment> = {
  separationDeg: [
    'Separation of the satellites',
    '°',
    ({ victim, interferer }) => {
      if (!victim || !interferer) return NaN;
      const [own, other] = [victim, interferer].map(({ satellite }) =>
        subtract(satellite.positionKm, victim.system.frame.earthFixedKm),
      );
      return angleBetweenDeg(own, other);
    },
  ],
  victimNadirDeg: [
    "Victim's nadir angle",
    '°',
    ({ victim }) => {
      if (!victim) return NaN;
      const { positionKm } = victim.satellite;
      return angleBetweenDeg(positionKm, subtract(positionKm, victim.system.frame.earthFixedKm));
    },
  ],
};

const SIGNALS = ['carrier', 'interference'] as const;

/** Four decimals hold more than the model knows, and halve the size of a file. */
function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}

function valuesOf<Of>(terms: Terms<Of>, of: Of | null): number[] {
  return Object.values(terms).map(([, , read]) => (of === null ? NaN : rounded(read(of))));
}

function settingOf({ channels }: Scene, moment: Moment, link: Link): Setting | null {
  const budget = moment[link];
  return budget && { ...budget, frequencyGHz: channels[link].frequencyGHz };
}

function signalOf(setting: Setting | null, name: (typeof SIGNALS)[number]): Signal | null {
  const path = setting?.[name];
  return path ? { ...path, setting } : null;
}

export function stepUtc({ clock }: Scene, step: number): string {
  const decimals = Number.isInteger(clock.stepS) && Number.isInteger(clock.startUnixS) ? 0 : 3;
  return formatUtc(clock.startUnixS + step * clock.stepS, decimals);
}

type Heading = [key: string, label: string, unit: string];

function headingsOf<Of>(terms: Terms<Of>, prefix = ''): Heading[] {
  return Object.entries(terms).map(([key, [label, unit]]) => [
    prefix + key,
    prefix ? `${label} (${prefix})` : label,
    unit,
  ]);
}

const HEADINGS: Heading[] = [
  ['step', 'Step', ''],
  ['timeUtc', 'Time', ''],
  ...ROLES.map((role): Heading => [`${role}Satellite`, `${ROLE_LABELS[role]}'s satellite`, '']),
  ...headingsOf(GEOMETRY_TERMS),
  ...SIGNALS.flatMap((name) => headingsOf(SIGNAL_TERMS, name)),
  ...headingsOf(SETTING_TERMS),
  ...headingsOf(RATIO_TERMS),
];

/** A row for every step, also for those with no satellite. */
export function budgetTable(scene: Scene, link: Link, firstStep: number, steps: number): Table {
  const endStep = Math.min(scene.clock.stepCount, firstStep + steps);
  const cells = HEADINGS.map((): Cell[] => []);
  for (let step = firstStep; step < endStep; step++) {
    const moment = momentAt(scene, step);
    const setting = settingOf(scene, moment, link);
    const row: Cell[] = [
      step,
      stepUtc(scene, step),
      ...ROLES.map((role) => {
        const member = moment.members[role];
        return member === NO_SATELLITE ? null : satelliteName(scene[role], member);
      }),
      ...valuesOf(GEOMETRY_TERMS, moment),
      ...SIGNALS.flatMap((name) => valuesOf(SIGNAL_TERMS, signalOf(setting, name))),
      ...valuesOf(SETTING_TERMS, setting),
      ...valuesOf(RATIO_TERMS, setting),
    ];
    row.forEach((cell, place) => cells[place].push(cell));
  }
  const isWhole = firstStep === 0 && endStep === scene.clock.stepCount;
  return {
    label: `${LINK_LABELS[link]} budget${isWhole ? '' : `, steps ${firstStep} to ${endStep - 1}`}`,
    columns: Object.fromEntries(
      HEADINGS.map(([key, label, unit], place) => [key, column(label, unit, cells[place])]),
    ),
  };
}

/** One link at one step, a row for each term. The ratios and the receiver stand with the carrier. */
function termTable(scene: Scene, moment: Moment, link: Link): Table {
  const setting = settingOf(scene, moment, link);
  const [carrier, interference] = SIGNALS.map((name) =>
    valuesOf(SIGNAL_TERMS, signalOf(setting, name)),
  );
  const ratios = valuesOf(RATIO_TERMS, setting);
  const wanted = [...ratios, ...carrier, ...valuesOf(SETTING_TERMS, setting)];
  const interfering = [...ratios.map(() => null), ...interference];
  const rows = [
    ...headingsOf(RATIO_TERMS),
    ...headingsOf(SIGNAL_TERMS),
    ...headingsOf(SETTING_TERMS),
  ];
  return tableOf(`${LINK_LABELS[link]} budget at that instant`, rows, {
    term: ['Term', '', ([, label, unit]) => `${label}, ${unit}`],
    carrier: ["Victim's link", '', (_, row) => wanted[row]],
    interference: ['Interfering', '', (_, row) => interfering.at(row) ?? null],
  });
}

export function termTables(scene: Scene, moment: Moment): Record<Link, Table> {
  const [downlink, uplink] = LINKS.map((link) => termTable(scene, moment, link));
  return { downlink, uplink };
}

export function separationDeg(moment: Moment): number {
  return GEOMETRY_TERMS.separationDeg[2](moment);
}
