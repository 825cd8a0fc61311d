import type { MaskShape } from '../../physics/beams/masks.ts';
import { nearestChannels, type SpectrumPlan } from '../../physics/beams/spectrum.ts';
import { protectionOf } from '../epfd/band.ts';
import type { BeamsValues } from './fields/scenario.ts';
import type { ServiceValues } from './fields/service.ts';
import { maskPointsOf } from './fields/shared.ts';

export function spectrumPlanOf(
  { band, integrationS, receiver: { response } }: BeamsValues,
  { spectrum, mitigations }: ServiceValues,
  hasGuardBand: boolean,
): SpectrumPlan {
  const { frequencyMHz, bandwidthMHz } = protectionOf(band, integrationS);
  const { startMHz, stopMHz, channelMHz, mask } = spectrum;
  const shape: MaskShape =
    mask.kind === 'custom'
      ? { type: mask.kind, points: maskPointsOf(mask.points) }
      : { ...mask, type: mask.kind };
  const basisMHz = spectrum.cutoffBasis === 'channel' ? channelMHz : stopMHz - startMHz;
  const plan: SpectrumPlan = {
    ...spectrum,
    serviceBandMHz: [startMHz, stopMHz],
    receiverBandMHz: [frequencyMHz - bandwidthMHz / 2, frequencyMHz + bandwidthMHz / 2],
    cutoffMHz: (basisMHz * spectrum.cutoffPercent) / 100,
    mask: shape,
    receiverPoints: response.kind === 'custom' ? maskPointsOf(response.points) : null,
  };
  const guard = hasGuardBand ? nearestChannels(plan, mitigations.guardBand.channels) : [];
  return { ...plan, disabledChannels: [...plan.disabledChannels, ...guard] };
}
