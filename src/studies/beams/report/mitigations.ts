import { type Table, tableOf } from '../../result.ts';
import type { Scene } from '../scene.ts';
import { curvesOf } from '../tally/curves.ts';
import type { Part } from '../tally/task.ts';
import { timelineOf } from '../timeline.ts';
import { comparedVariants, isSameVariant } from '../variants.ts';
import { addServiceSums, assessCurve, outcomeOf } from './outcome.ts';

/** The rows that are finished, each against the first; null until that one is. */
export function mitigationTable(scene: Scene, parts: Part[]): Table | null {
  const { values } = scene;
  const curves = curvesOf(values).filter(({ key }) => !key.startsWith('group'));
  const rows = comparedVariants(values).map(({ label, variant }) => {
    const outcome = outcomeOf(
      scene,
      parts.filter((part) => isSameVariant(part.variant, variant)),
    );
    if (outcome.steps < timelineOf(values).totalSteps) return null;
    const losses = curves.map((curve) => assessCurve(scene, outcome, curve).loss);
    const compliant = losses.every((loss) => loss.compliant);
    return { label, ...losses[0], compliant, ...addServiceSums(outcome.service) };
  });
  const none = rows.at(0);
  if (!none) return null;

  // Rounded, as the sums of two variants with the same links may differ in their last bits.
  const lostPercent = (left: number, all: number): number =>
    Number((100 * (1 - left / all)).toFixed(9)) + 0;
  return tableOf(
    'What each mitigation buys',
    rows.filter((row) => row !== null),
    {
      mitigation: ['Mitigation', '', (row) => row.label],
      dataLossPercent: ['Data loss', '%', (row) => row.dataLossPercent],
      marginDb: ['Margin', 'dB', (row) => row.marginDb],
      gainDb: ['Margin gained', 'dB', (row) => row.marginDb - none.marginDb],
      compliant: ['Within limit', '', (row) => row.compliant],
      linksLostPercent: ['Links lost', '%', (row) => lostPercent(row.links, none.links)],
      capacityLostPercent: [
        'Channels lost',
        '%',
        (row) => lostPercent(row.channelLinks, none.channelLinks),
      ],
      backOffDb: ['Mean back-off', 'dB', (row) => row.backOffDb / (row.beamsInView || 1)],
    },
  );
}
