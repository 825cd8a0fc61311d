// The figures are those of KOSIA's antenna templates, except where a preset says otherwise.
import type { Preset } from '../schema/fields.ts';

function envelope(peakGainDbi: number, beamwidthDeg: number): object {
  return { kind: 's1528', peakGainDbi, beamwidthDeg, nearSidelobeDb: -15 };
}

function fixed(powerDbw: number): object {
  return { kind: 'fixed', powerDbw };
}

const MAIN_BEAM = {
  transmit: {
    pattern: envelope(33.8786, 3.5874),
    pointing: 'station',
    power: fixed(2),
    bandwidthMHz: 150,
  },
  receive: {
    pattern: envelope(35.5912, 2.9454),
    pointing: 'station',
    noiseTemperatureK: 650.01,
    bandwidthMHz: 150,
  },
};

const TELEMETRY = {
  transmit: { pattern: envelope(2, 140.8331), pointing: 'nadir', power: fixed(3), bandwidthMHz: 1 },
  receive: {
    pattern: envelope(1.4876, 149.3905),
    pointing: 'nadir',
    noiseTemperatureK: 676,
    bandwidthMHz: 1,
  },
};

const SMALL_TERMINAL = {
  transmit: {
    pattern: { kind: 's1428', peakGainDbi: 37.7 },
    power: fixed(9.031),
    bandwidthMHz: 20,
  },
  receive: {
    pattern: { kind: 's580', peakGainDbi: 36.3 },
    noiseTemperatureK: 140,
    bandwidthMHz: 40,
  },
};

const GATEWAY = {
  transmit: { pattern: { kind: 's1428', peakGainDbi: 54.1 }, power: fixed(10), bandwidthMHz: 125 },
  receive: {
    pattern: { kind: 's580', peakGainDbi: 52.4 },
    noiseTemperatureK: 115.09,
    bandwidthMHz: 125,
  },
};

export const SATELLITE_PRESETS: Preset[] = [
  { id: 'main-beam', label: 'Main beam, 0.5 m, steered', values: MAIN_BEAM },
  { id: 'ttc', label: 'Telemetry and command', values: TELEMETRY },
];

export const STATION_PRESETS: Preset[] = [
  { id: 'small-terminal', label: 'Small terminal, 0.65 m', values: SMALL_TERMINAL },
  { id: 'gateway', label: 'Gateway, 3.4 m', values: GATEWAY },
];

/** An illustration that keeps 2 dB or more under the Ku-band limit for non-geostationary systems. */
const CONTROLLED_BEAM = {
  ...MAIN_BEAM,
  transmit: {
    ...MAIN_BEAM.transmit,
    power: {
      kind: 'pfd',
      points: [
        { elevationDeg: 5, pfdDbwPerM2Hz: -188 },
        { elevationDeg: 25, pfdDbwPerM2Hz: -182 },
      ],
    },
  },
};

function model(id: string, name: string, satellite: object, station: object): Preset {
  return { id, label: name, values: { name, satellite, station } };
}

export const KOSIA_STANDARD = model(
  'kosia-standard',
  'KOSIA template_standard',
  {
    transmit: { ...MAIN_BEAM.transmit, pointing: 'nadir' },
    receive: { ...MAIN_BEAM.receive, pointing: 'nadir' },
  },
  { ...SMALL_TERMINAL, transmit: { ...SMALL_TERMINAL.transmit, pointing: 'aligned' } },
);

export const KOSIA_CUSTOM = model(
  'kosia-custom',
  'KOSIA template_custom',
  {
    transmit: {
      ...MAIN_BEAM.transmit,
      pattern: { kind: 'constant', peakGainDbi: 33.8786 },
      pointing: 'nadir',
    },
    receive: {
      ...MAIN_BEAM.receive,
      pattern: { kind: 'cosine', peakGainDbi: 35.5912, exponent: 1.35 },
      pointing: 'nadir',
    },
  },
  {
    transmit: {
      ...SMALL_TERMINAL.transmit,
      pointing: 'aligned',
      power: {
        kind: 'eirp',
        points: [
          { elevationDeg: 40, eirpDbwPerHz: -35 },
          { elevationDeg: 40, eirpDbwPerHz: -42 },
        ],
      },
    },
    receive: { ...SMALL_TERMINAL.receive, pattern: { kind: 'ap8', peakGainDbi: 36.3 } },
  },
);

const DEFAULT_MODEL = model(
  'steered-terminal',
  'Steered Ku beam, 0.65 m terminal',
  CONTROLLED_BEAM,
  SMALL_TERMINAL,
);

export const MODEL_PRESETS: Preset[] = [
  DEFAULT_MODEL,
  model('steered-gateway', 'Steered Ku beam, 3.4 m gateway', CONTROLLED_BEAM, GATEWAY),
  KOSIA_STANDARD,
  KOSIA_CUSTOM,
];
