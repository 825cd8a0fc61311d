import { REUSE_FACTORS, reuseSlots } from '../../../physics/beams/reuse.ts';
import { channelCentresMHz } from '../../../physics/beams/spectrum.ts';
import { detail, number } from '../../schema/number.ts';
import { choice, count, group, integers, quantity, variant } from '../../schema/fields.ts';
import { maskPointsField } from './shared.ts';

const maskField = variant({
  label: 'Emission mask',
  help: "How a channel's spectral density falls beyond its edges.",
  default: 'sm1541',
  options: {
    sm1541: group({
      label: 'ITU-R SM.1541, satellite',
      help: 'Falls to 28 dB at 2.5 channel widths from the centre.',
      fields: {
        spuriousDb: quantity({
          label: 'Spurious floor',
          help: 'Under the in-band density, beyond 2.5 channel widths.',
          unit: 'dB',
          min: 0,
          max: 250,
          default: null,
          whenEmpty: '28 dB holds',
        }),
      },
    }),
    lte: group({ label: 'LTE, after 3GPP TS 36.104', help: '30, 45 and 50 dB.', fields: {} }),
    dcMss: group({
      label: 'WRC-27 item 1.13, system 1',
      help: '38, 45, 52 and 60 dB.',
      fields: {},
    }),
    adjacent45: group({ label: '45 dB adjacent, then 50 dB', help: 'By channel.', fields: {} }),
    flat: group({ label: 'Nothing outside the channel', help: 'An ideal filter.', fields: {} }),
    custom: group({ label: 'Own mask', help: 'Any shape.', fields: { points: maskPointsField } }),
  },
});

export const spectrumField = group({
  label: 'Spectrum',
  help: 'The channels of the service, and what they emit beyond their edges.',
  check({ startMHz, stopMHz, channelMHz, reuseFactor, anchorSlot }) {
    channelCentresMHz([startMHz, stopMHz], channelMHz);
    reuseSlots(reuseFactor, anchorSlot);
  },
  fields: {
    startMHz: number('Service band from', 'Channel 0 starts here.', 'MHz', [1, 2620, 1e6]),
    stopMHz: number(
      'Service band to',
      'What is left over at the top is unused.',
      'MHz',
      [1, 2690, 1e6],
    ),
    channelMHz: number(
      'Channel width',
      'The band holds a whole number of channels.',
      'MHz',
      [0.001, 5, 1e5],
    ),
    reuseFactor: choice({
      label: 'Frequency reuse',
      help: 'Channel c belongs to slot c mod N, and a cell uses all channels of its slot.',
      options: REUSE_FACTORS.map((factor) => [factor, factor === 1 ? 'None' : `${factor} slots`]),
      default: 1,
    }),
    mask: { ...maskField, advanced: true },
    anchorSlot: count({
      label: "Slot of the station's cell",
      help: 'From 0. It fixes the slots of all other cells.',
      min: 0,
      max: 18,
      default: 0,
      advanced: true,
    }),
    disabledChannels: integers({
      label: 'Disabled channels',
      help: 'Counted from 0 at the lower edge.',
      advanced: true,
    }),
    powerPolicy: choice({
      label: "A cell's channels",
      help: 'Whether each has the stated power, or they share it.',
      options: [
        ['repeat', 'Each has the power'],
        ['split', 'All share it'],
        ['splitActive', 'The active ones share it'],
      ],
      default: 'repeat',
      advanced: true,
    }),
    cutoffPercent: detail(
      'Emission counts within',
      "Of a channel's centre. Channels further than this from the protected band add nothing.",
      '%',
      [1, 250, 1e6],
    ),
    cutoffBasis: choice({
      label: 'Of the width of',
      help: 'What that percentage refers to.',
      options: [
        ['channel', 'A channel'],
        ['service', 'The service band'],
      ],
      default: 'channel',
      advanced: true,
    }),
  },
});
