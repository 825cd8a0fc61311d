import { DAY_S } from '../constants.ts';
import { InputError, messageOf, quote } from '../errors.ts';
import type { ElementSet } from './elements.ts';

const ORBIT_CLASSES = ['leo', 'meo', 'geo', 'high'] as const;
export type OrbitClass = (typeof ORBIT_CLASSES)[number];

/** A satellite must pass every test given. Name tests ignore case; an empty test passes all. */
export interface SatelliteFilter {
  nameContains?: string;
  nameExcludes?: string[];
  nameIs?: string;
  nameRegex?: string;
  ids?: number[];
  orbitClass?: OrbitClass | 'any';
  maxAgeDays?: number | null;
}

/** Molniya and transfer orbits count as `meo`. */
function orbitClassOf({ meanMotionRevPerDay }: ElementSet): OrbitClass {
  if (meanMotionRevPerDay >= 5) return 'leo';
  if (meanMotionRevPerDay >= 1.5) return 'meo';
  return meanMotionRevPerDay >= 0.85 ? 'geo' : 'high';
}

export function compileNamePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'i');
  } catch (error) {
    throw new InputError(`${quote(pattern)} is not a valid pattern (${messageOf(error)}).`);
  }
}

function compileFilter(filter: SatelliteFilter, unixS: number): (set: ElementSet) => boolean {
  const { orbitClass = 'any', maxAgeDays } = filter;
  if (orbitClass !== 'any' && !ORBIT_CLASSES.includes(orbitClass)) {
    throw new InputError(`orbitClass must be one of ${ORBIT_CLASSES.join(', ')}.`);
  }
  const ids = new Set(filter.ids);
  const contains = filter.nameContains?.toLowerCase() ?? '';
  const exact = filter.nameIs?.toLowerCase();
  const excludes = (filter.nameExcludes ?? []).filter(Boolean).map((part) => part.toLowerCase());
  const pattern = compileNamePattern(filter.nameRegex ?? '');

  return (set) => {
    const name = set.name?.toLowerCase() ?? '';
    return (
      (ids.size === 0 || ids.has(set.id)) &&
      (orbitClass === 'any' || orbitClassOf(set) === orbitClass) &&
      Math.abs(unixS - set.epochUnixS) <= (maxAgeDays ?? Infinity) * DAY_S &&
      name.includes(contains) &&
      (!exact || name === exact) &&
      !excludes.some((part) => name.includes(part)) &&
      pattern.test(name)
    );
  };
}

/**
 * The indices of the sets to use at an instant: for each catalogue number the one whose epoch is
 * nearest (on a tie, the later in the list), if it passes the filter.
 */
export function selectSets(sets: ElementSet[], unixS: number, filter: SatelliteFilter): number[] {
  const passes = compileFilter(filter, unixS);
  const ageS = (index: number): number => Math.abs(unixS - sets[index].epochUnixS);
  const nearest = new Map<number, number>();
  sets.forEach(({ id }, index) => {
    const rival = nearest.get(id);
    if (rival === undefined || ageS(index) <= ageS(rival)) nearest.set(id, index);
  });
  return [...nearest.values()].filter((index) => passes(sets[index]));
}
