import { InputError, requireFinite } from '../errors.ts';

/** Of several quantities that each give the others, the one that is there. */
export function onlyGiven<Name extends string>(
  values: Partial<Record<NoInfer<Name>, number>>,
  names: readonly Name[],
): [name: Name, value: number] {
  const given = names.filter((name) => values[name] !== undefined);
  if (given.length !== 1) throw new InputError(`Give exactly one of ${names.join(', ')}.`);
  const value = values[given[0]] ?? NaN;
  requireFinite(given[0], value);
  return [given[0], value];
}
