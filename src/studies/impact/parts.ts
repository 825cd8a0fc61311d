// The report is made of other studies. These are their scenarios, which also open by themselves.
import type { HourAngleDec } from '../../physics/optical/sphere.ts';
import type { EpfdValues } from '../epfd/fields.ts';
import type { OpticalSkyValues } from '../optical-sky/fields.ts';
import type { PassesValues } from '../passes/fields.ts';
import { checkScenario } from '../scenario.ts';
import type { Scenario } from '../study.ts';
import type { ImpactValues } from './fields.ts';

export async function dataLossScenario(
  values: ImpactValues,
  bandIndex: number,
  startUtc: string,
): Promise<Scenario & EpfdValues> {
  const { site, antenna, constellation, grid, atmosphere } = values;
  const { iterations, integrationS, seed, allowedLossPercent } = values;
  const { band, emitter } = values.bands[bandIndex];
  const scenario = await checkScenario({
    study: 'epfd',
    ...{ site, antenna, band, grid, atmosphere, startUtc },
    ...{ iterations, integrationS, seed, allowedLossPercent },
    systems: [{ constellation, emitter }],
  });
  return scenario as Scenario & EpfdValues;
}

export async function crossingsScenario(
  { site, antenna, constellation, bands, crossings }: ImpactValues,
  bandIndex: number,
  startUtc: string,
): Promise<Scenario & PassesValues> {
  const { azimuthDeg, elevationDeg, durationH } = crossings;
  const scenario = await checkScenario({
    study: 'passes',
    site,
    antenna,
    constellations: [constellation],
    window: { startUtc, durationH },
    pointing: { kind: 'fixed', azimuthDeg, elevationDeg },
    beam: { frequencyMHz: bands[bandIndex].band.frequencyMHz },
    listPasses: false,
  });
  return scenario as Scenario & PassesValues;
}

export async function skyScenario(
  { site, constellation, instrument, brightness }: ImpactValues,
  sun: HourAngleDec,
): Promise<Scenario & OpticalSkyValues> {
  const scenario = await checkScenario({
    study: 'optical-sky',
    site,
    instrument,
    brightness,
    constellations: [constellation],
    sun: { kind: 'hour-angle', ...sun },
    output: 'trails',
    selection: 'detected',
    cellDeg: 3,
  });
  return scenario as Scenario & OpticalSkyValues;
}
