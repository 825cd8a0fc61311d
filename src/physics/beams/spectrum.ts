// How much of each channel of a service band falls into a receiver.
import { fromDb } from '../decibels.ts';
import { InputError, requirePositive } from '../errors.ts';
import { sum } from '../statistics.ts';
import { type Mask, maskOf, type MaskPoint, type MaskShape } from './masks.ts';

export type BandMHz = readonly [start: number, stop: number];

/** Each channel of a cell has the full power, or they share it: all of them, or the active ones. */
export type PowerPolicy = 'repeat' | 'split' | 'splitActive';

export interface SpectrumPlan {
  serviceBandMHz: BandMHz;
  receiverBandMHz: BandMHz;
  channelMHz: number;
  reuseFactor: number;
  /** Counted from 0 at the lower edge. */
  disabledChannels: number[];
  powerPolicy: PowerPolicy;
  /** The half-width about a channel's centre within which its emission counts. */
  cutoffMHz: number;
  mask: MaskShape;
  /** Null for a rectangular receiver. */
  receiverPoints: MaskPoint[] | null;
}

export interface Spectrum {
  plan: SpectrumPlan;
  mask: Mask;
  response: Mask;
  centresMHz: number[];
  /** The share of each channel's power that is received; 0 if it is disabled. */
  channelLeakage: number[];
  /** The enabled channels of each reuse slot. */
  slotChannels: number[][];
  /** Times a beam's power per channel, this is its power in the receiver. */
  slotWeights: number[];
}

const MAX_CHANNELS = 2000;

/** A band of exactly so many channels must not lose one to rounding. */
const ROUNDING = 1e-9;

/** Gauss's three-point rule, on parts over which the density changes by about a decibel. */
const GAUSS_NODE = Math.sqrt(0.6) / 2;
const MAX_PARTS = 400;

export function centreOfMHz([startMHz, stopMHz]: BandMHz): number {
  return (startMHz + stopMHz) / 2;
}

function widthOfMHz(name: string, [startMHz, stopMHz]: BandMHz): number {
  if (stopMHz > startMHz) return stopMHz - startMHz;
  throw new InputError(`The ${name} must stop (${stopMHz} MHz) above its start (${startMHz} MHz).`);
}

export function channelCentresMHz(serviceBandMHz: BandMHz, channelMHz: number): number[] {
  requirePositive('channelMHz', channelMHz);
  const widthMHz = widthOfMHz('service band', serviceBandMHz);
  const length = Math.floor(widthMHz / channelMHz + ROUNDING);
  if (length === 0) {
    throw new InputError(
      `No channel of ${channelMHz} MHz fits in the service band. Widen the band or narrow the channels.`,
    );
  }
  if (length > MAX_CHANNELS) {
    throw new InputError(
      `The band holds ${length} channels; the limit is ${MAX_CHANNELS}. Widen the channels.`,
    );
  }
  return Array.from({ length }, (_, channel) => serviceBandMHz[0] + (channel + 0.5) * channelMHz);
}

function integrateMHz(lossDb: (atMHz: number) => number, fromMHz: number, toMHz: number): number {
  const widthMHz = toMHz - fromMHz;
  const changeDb = 2 * Math.abs(lossDb(fromMHz + widthMHz / 4) - lossDb(toMHz - widthMHz / 4));
  if (!Number.isFinite(changeDb)) return 0;
  const parts = Math.min(MAX_PARTS, 1 + Math.ceil(changeDb));
  let total = 0;
  for (let part = 0; part < parts; part++) {
    const density = (node: number): number =>
      fromDb(-lossDb(fromMHz + ((part + 0.5 + node) * widthMHz) / parts));
    total += (5 * density(-GAUSS_NODE) + 8 * density(0) + 5 * density(GAUSS_NODE)) / 18;
  }
  return (total * widthMHz) / parts;
}

/** `receiverMHz` is the receiver's centre less the channel's. */
function leakedMHz(mask: Mask, response: Mask, receiverMHz: number, cutoffMHz: number): number {
  const inner = [...mask.breaksMHz, ...response.breaksMHz.map((atMHz) => atMHz + receiverMHz)]
    .filter((atMHz) => Math.abs(atMHz) < cutoffMHz)
    .sort((a, b) => a - b);
  const breaksMHz = [-cutoffMHz, ...inner, cutoffMHz];
  const lossDb = (atMHz: number): number =>
    mask.attenuationDb(atMHz) + response.attenuationDb(atMHz - receiverMHz);
  let totalMHz = 0;
  for (let piece = 1; piece < breaksMHz.length; piece++) {
    const [fromMHz, toMHz] = [breaksMHz[piece - 1], breaksMHz[piece]];
    if (toMHz - fromMHz > ROUNDING) totalMHz += integrateMHz(lossDb, fromMHz, toMHz);
  }
  return totalMHz;
}

/** What the power per channel is divided by, in a cell with so many channels. */
export function powerShares(policy: PowerPolicy, configured: number, active: number): number {
  if (policy === 'repeat') return 1;
  return Math.max(1, policy === 'split' ? configured : active);
}

export function spectrumOf(plan: SpectrumPlan): Spectrum {
  const { channelMHz, reuseFactor, receiverBandMHz, receiverPoints: points } = plan;
  requirePositive('cutoffMHz', plan.cutoffMHz);
  const centresMHz = channelCentresMHz(plan.serviceBandMHz, channelMHz);
  const stray = plan.disabledChannels.find((channel) => !(channel in centresMHz));
  if (stray !== undefined) {
    const last = centresMHz.length - 1;
    throw new InputError(`There is no channel ${stray} to disable: they run from 0 to ${last}.`);
  }
  const disabled = new Set(plan.disabledChannels);
  const enabled = [...centresMHz.keys()].filter((channel) => !disabled.has(channel));
  if (enabled.length === 0) {
    throw new InputError('No channel is left. Disable fewer, or use fewer as a guard band.');
  }

  const mask = maskOf(plan.mask, channelMHz);
  const receiverWidthMHz = widthOfMHz('receiver band', receiverBandMHz);
  const response = maskOf(points ? { type: 'custom', points } : { type: 'flat' }, receiverWidthMHz);
  const channelLeakage = centresMHz.map((centreMHz, channel) => {
    if (disabled.has(channel)) return 0;
    const receiverMHz = centreOfMHz(receiverBandMHz) - centreMHz;
    return leakedMHz(mask, response, receiverMHz, plan.cutoffMHz) / channelMHz;
  });
  const slotChannels = Array.from({ length: reuseFactor }, (_, slot) =>
    enabled.filter((channel) => channel % reuseFactor === slot),
  );
  const slotWeights = slotChannels.map(
    (channels) =>
      sum(channels.map((channel) => channelLeakage[channel])) /
      powerShares(plan.powerPolicy, channels.length, channels.length),
  );
  return { plan, mask, response, centresMHz, channelLeakage, slotChannels, slotWeights };
}

/** The channels in use that lie nearest to the receiver: those that a guard band gives up. */
export function nearestChannels(plan: SpectrumPlan, count: number): number[] {
  const centresMHz = channelCentresMHz(plan.serviceBandMHz, plan.channelMHz);
  const gapMHz = (channel: number): number =>
    Math.abs(centresMHz[channel] - centreOfMHz(plan.receiverBandMHz));
  return [...centresMHz.keys()]
    .filter((channel) => !plan.disabledChannels.includes(channel))
    .sort((a, b) => gapMHz(a) - gapMHz(b))
    .slice(0, count);
}
