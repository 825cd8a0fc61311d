import { type BeamsValues, systemLabel } from '../../../studies/beams/fields/scenario.ts';

/** For a Picker: the systems that form beams, by their index. */
export function servingOptions({ systems }: BeamsValues): [number, string][] {
  return systems.flatMap((system, index): [number, string][] =>
    system.emission.kind === 'beams' ? [[index, systemLabel(system, index)]] : [],
  );
}

/** What was picked, or else the first, as the options change with the scenario. */
export function pickedOf<Value>(options: (readonly [Value, string])[], picked: Value): Value {
  return options.some(([value]) => value === picked) ? picked : options[0][0];
}
