// The powers, masks and mitigations here are illustrations, not the filings of any operator.
import type { Example, Loose } from '../study.ts';
import type { BeamsValues, SystemValues } from './fields/scenario.ts';

const MEERKAT: Loose<BeamsValues> = {
  site: { preset: 'meerkat' },
  band: { kind: 'continuum', frequencyMHz: 2695 },
  grid: { minElevationDeg: 15 },
};

const APERTURE = { peakGainDbi: 34.1, radialSizeM: 1.2, transverseSizeM: 1.2, lobes: 2 };

const FILTERED_SERVICE: Loose<SystemValues> = {
  name: 'Direct to cell',
  orbits: { preset: 'wrc27-system-1' },
  emission: {
    kind: 'beams',
    power: { kind: 'targetPfd', pfdDbwM2: -100 },
    spectrum: {
      startMHz: 2620,
      stopMHz: 2680,
      reuseFactor: 3,
      anchorSlot: 2,
      cutoffPercent: 200,
      cutoffBasis: 'service',
      mask: {
        kind: 'custom',
        points: [
          { offsetMHz: -30, attenuationDb: 100 },
          { offsetMHz: -7.5, attenuationDb: 45 },
          { offsetMHz: 7.5, attenuationDb: 45 },
          { offsetMHz: 30, attenuationDb: 100 },
        ],
      },
    },
    mitigations: { pfdCap: { limitDbwM2: -103 }, quietZone: { radiusKm: 250 } },
    beam: { model: { kind: 's1528Taylor', ...APERTURE } },
    links: { nbeam: 120 },
    cells: { landOnly: true },
  },
};

export const examples: (Example & { values: Loose<BeamsValues> })[] = [
  {
    id: 'direct-to-cell',
    title: 'Direct-to-cell beams below the 2.7 GHz band at MeerKAT (illustrative power and filter)',
    values: { ...MEERKAT, systems: [FILTERED_SERVICE] },
  },
  {
    id: 'adjacent',
    title: 'WRC-27 system 3 right up to the band edge, with every mitigation (illustrative)',
    values: {
      ...MEERKAT,
      iterations: 1,
      durationS: 4000,
      atmosphere: { kind: 'profile' },
      systems: [
        {
          name: 'System 3',
          orbits: { preset: 'wrc27-system-3' },
          emission: {
            kind: 'beams',
            spectrum: { mask: { kind: 'dcMss' }, cutoffPercent: 200, cutoffBasis: 'service' },
            mitigations: {
              quietZone: { isOn: true },
              guardBand: { isOn: true, channels: 2 },
              pfdCap: { isOn: true },
              avoidance: { isOn: true, radiusKm: 500 },
            },
            beam: { model: { kind: 's1528Taylor', ...APERTURE } },
          },
        },
      ],
    },
  },
  {
    id: 'unintended',
    title: 'The same beams, and unintended radiation from their satellites (illustrative)',
    values: {
      ...MEERKAT,
      systems: [
        FILTERED_SERVICE,
        {
          name: 'Its electronics',
          orbits: { preset: 'wrc27-system-1' },
          emission: {
            kind: 'plain',
            emitter: { kind: 'eirp', eirpDbw: -71, referenceBandwidthMHz: 1 },
          },
        },
      ],
    },
  },
];
