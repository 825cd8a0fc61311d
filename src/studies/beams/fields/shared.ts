import { choice, count, flag, group, list, quantity, type ValueOf } from '../../schema/fields.ts';

export const perField = choice({
  label: 'Stated for',
  help: 'A level for each MHz is multiplied by the width of a channel.',
  options: [
    ['mhz', 'Each MHz'],
    ['channel', 'Each channel'],
  ],
  default: 'mhz',
});

export const inUseField = flag({
  label: 'In use',
  help: 'The mitigation table tries it with these settings, whether it is in use or not.',
  default: false,
});

export const maskPointsField = list({
  label: 'Points',
  help: 'Joined linearly in dB; the outermost values hold for ever. Points inside the band are ignored.',
  minItems: 0,
  maxItems: 200,
  default: [],
  summarise: ({ offsetMHz, attenuationDb }) => `${attenuationDb} dB at ${offsetMHz} MHz`,
  item: group({
    label: 'Point',
    help: 'One corner of the curve.',
    fields: {
      offsetMHz: quantity({
        label: 'Offset',
        help: 'From the centre, with its sign.',
        unit: 'MHz',
        min: -1e6,
        max: 1e6,
        default: 10,
      }),
      attenuationDb: quantity({
        label: 'Attenuation',
        help: 'Of the spectral density.',
        unit: 'dB',
        min: -100,
        max: 250,
        default: 45,
      }),
    },
  }),
});

export function maskPointsOf(points: ValueOf<typeof maskPointsField>): [number, number][] {
  return points.map(({ offsetMHz, attenuationDb }) => [offsetMHz, attenuationDb]);
}

export const zoneFields = {
  radiusKm: quantity({
    label: 'Radius',
    help: 'About the station. A cell counts if its centre is inside.',
    unit: 'km',
    min: 0,
    max: 20_000,
    default: 200,
  }),
  rings: quantity({
    label: 'Or rings of cells',
    help: "About the station's cell; 0 is that cell alone.",
    unit: '',
    integer: true,
    min: 0,
    max: 1000,
    default: null,
    whenEmpty: 'by the radius',
    advanced: true,
  }),
};

export const channelCountField = count({
  label: 'Channels',
  help: 'How many are given up, from the one nearest to the protected band.',
  min: 1,
  max: 2000,
  default: 1,
});
