// A variant says which mitigations each system uses. All variants share their random draws.
import { channelCentresMHz } from '../../physics/beams/spectrum.ts';
import { type Mitigation, MITIGATIONS, mitigationsField } from './fields/mitigations.ts';
import type { BeamsValues } from './fields/scenario.ts';
import type { ServiceValues } from './fields/service.ts';

/** For each system. */
export type Variant = Mitigation[][];

/** Whether a comparison can try a mitigation: some need several slots, or channels to spare. */
export function canTry(name: Mitigation, { spectrum, mitigations }: ServiceValues): boolean {
  if (name === 'quietSlot') return spectrum.reuseFactor > 1;
  if (name !== 'guardBand') return true;
  const { length } = channelCentresMHz([spectrum.startMHz, spectrum.stopMHz], spectrum.channelMHz);
  return length - new Set(spectrum.disabledChannels).size > mitigations.guardBand.channels;
}

function variantOf(
  values: BeamsValues,
  isOn: (name: Mitigation, isSet: boolean) => boolean,
): Variant {
  return values.systems.map(({ emission }) => {
    if (emission.kind !== 'beams') return [];
    return MITIGATIONS.filter(
      (name) => canTry(name, emission) && isOn(name, emission.mitigations[name].isOn),
    );
  });
}

export function ownVariant(values: BeamsValues): Variant {
  return variantOf(values, (_, isSet) => isSet);
}

export function isSameVariant(a: Variant, b: Variant): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The rows of the mitigation table; the first has none. Empty if no table is wanted. */
export function comparedVariants(values: BeamsValues): { label: string; variant: Variant }[] {
  if (!values.compareMitigations) return [];
  const rows = [
    { label: 'None', variant: variantOf(values, () => false) },
    ...MITIGATIONS.map((one) => ({
      label: mitigationsField.fields[one].label,
      variant: variantOf(values, (name) => name === one),
    })),
    { label: 'All together', variant: variantOf(values, () => true) },
    { label: 'As set', variant: ownVariant(values) },
  ];
  return rows.filter(
    ({ variant }, index) => rows.findIndex((row) => isSameVariant(row.variant, variant)) === index,
  );
}
