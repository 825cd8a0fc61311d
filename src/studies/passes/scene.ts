import { readTransmitters } from '../../formats/transmitters.ts';
import { within } from '../../physics/errors.ts';
import { type BandVerdict, bandVerdict } from '../../physics/passes/transmitters.ts';
import type { Horizon } from '../../physics/sky/horizon.ts';
import { openHorizon } from '../blocks/horizon.ts';
import { type ChosenSatellites, type Observation, openObservation } from '../blocks/observation.ts';
import type { StudyContext } from '../study.ts';
import type { PassesValues } from './fields.ts';

export interface Scene extends Observation {
  values: PassesValues;
  horizon: Horizon | null;
  /** Null without a transmitter list. */
  verdictOf: ((fleet: ChosenSatellites, member: number) => BandVerdict) | null;
  /** By the transmitter list. They are no longer among the fleets' members. */
  droppedCount: number;
}

const KEPT_VERDICTS: Record<PassesValues['transmitters']['keep'], BandVerdict[]> = {
  possible: ['in', 'unknown'],
  known: ['in'],
  all: ['in', 'unknown', 'out'],
};

export async function openScene(values: PassesValues, context: StudyContext): Promise<Scene> {
  const observation = await openObservation(values, context);
  const scene = { ...observation, values, horizon: await openHorizon(values.site, context) };
  const { file, bandwidthMHz, keep } = values.transmitters;
  if (!file) return { ...scene, verdictOf: null, droppedCount: 0 };

  const { list } = await context.cached('transmitters', file.sha256, async () => {
    const bytes = await context.readFile(file);
    return within(file.name, () => readTransmitters(bytes));
  });
  const band = { frequencyMHz: values.beam.frequencyMHz, bandwidthMHz };
  // The numbers of designed satellites are ours, and mean nothing in a list.
  const verdictOf: Scene['verdictOf'] = ({ constellation, fleet }, member) =>
    constellation.kind === 'shells'
      ? 'unknown'
      : bandVerdict(list, fleet.elements(member).id, band);

  let droppedCount = 0;
  const fleets = scene.fleets.map((one) => {
    const members = one.members.filter((member) =>
      KEPT_VERDICTS[keep].includes(verdictOf(one, member)),
    );
    droppedCount += one.members.length - members.length;
    return { ...one, members };
  });
  return { ...scene, fleets, verdictOf, droppedCount };
}
