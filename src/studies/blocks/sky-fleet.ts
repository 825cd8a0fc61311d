// The satellites of the studies that follow single ones across the optical sky.
import { countOf } from '../../formats/number-text.ts';
import { satelliteMagnitude } from '../../physics/optical/magnitude.ts';
import { semiMajorAxisKm } from '../../physics/orbits/elements.ts';
import { type Fleet, fleetOfSets, summariseFleet } from '../../physics/orbits/fleet.ts';
import { withRubinRecipe } from '../../physics/orbits/rubin-recipe.ts';
import { type Shell, shellSize } from '../../physics/orbits/walker.ts';
import { familiesOf } from '../../physics/streaks/families.ts';
import type { Sighting } from '../../physics/streaks/sighting.ts';
import { norm } from '../../physics/vector.ts';
import type { Report, Verdict } from '../result.ts';
import {
  choice,
  flag,
  type FlagField,
  group,
  type Holding,
  quantity,
  type QuantityField,
  type ValueOf,
} from '../schema/fields.ts';
import type { StudyContext, StudyDefinition } from '../study.ts';
import { type Constellation, mag550OfMember } from './constellation.ts';
import { describeSource, type OpenConstellation, openConstellation } from './fleets.ts';

export const STREAK_STANDARDS =
  'SGP4; geometric tracks on ICRS axes; magnitudes after Bassa et al. (2022)';

export const designField = group({
  label: 'Designed orbits',
  help: 'How shells become orbits. Real element sets are not touched.',
  advanced: true,
  fields: {
    recipe: choice({
      label: 'Recipe',
      help: "Rubin's has a slightly other mean motion, and repeats its studies satellite for satellite.",
      options: [
        ['standard', 'Standard'],
        ['rubin', 'As in rubin_sim'],
      ],
      default: 'standard',
    }),
    bstarPerEarthRadius: quantity({
      label: 'Drag term, B*',
      help: 'Real constellations hold their altitude, so 0 suits them. rubin_sim takes 5e-5.',
      unit: '',
      min: 0,
      max: 0.1,
      default: 0,
    }),
  },
});

export function lowestElevationField(initial: number, min = 0): QuantityField & Holding<number> {
  return quantity({
    label: 'Lowest elevation',
    help: 'Satellites below it are left out.',
    unit: '°',
    min,
    max: 90,
    default: initial,
    advanced: true,
  });
}

export function includeUnlitField(initial: boolean): FlagField & Holding<boolean> {
  return flag({
    label: 'Include unlit satellites',
    help: "Those in the Earth's shadow leave no streak in visible light.",
    default: initial,
    advanced: true,
  });
}

interface FleetValues {
  constellation: Constellation;
  design: ValueOf<typeof designField>;
}

/** For the definition of a study that has one constellation. */
export function oneConstellation<
  Values extends FleetValues,
>(): StudyDefinition<Values>['constellations'] {
  return {
    get: ({ constellation }) => [constellation],
    set: (values, [constellation]) => ({ ...values, constellation }),
  };
}

function isPlain({ recipe, bstarPerEarthRadius }: FleetValues['design']): boolean {
  return recipe === 'standard' && bstarPerEarthRadius === 0;
}

/** The fleet of some shells, with the recipe and the drag put in. */
export function redesign(fleet: Fleet, shells: Shell[], design: FleetValues['design']): Fleet {
  if (isPlain(design)) return fleet;
  const sets = shells
    .flatMap((shell) => new Array<Shell>(shellSize(shell)).fill(shell))
    .map(({ altitudeKm }, member) => {
      const set = { ...fleet.elements(member), bstarPerEarthRadius: design.bstarPerEarthRadius };
      return design.recipe === 'rubin' ? withRubinRecipe(set, altitudeKm) : set;
    });
  return { ...fleetOfSets(sets), membersAt: (unixS) => fleet.membersAt(unixS) };
}

export interface SkyFleet extends OpenConstellation {
  design: FleetValues['design'];
  /** Those in use: of real satellites, the set nearest to the start of the study. */
  members: number[];
  startUnixS: number;
}

export async function openSkyFleet(
  { constellation, design }: FleetValues,
  startUnixS: number,
  context: StudyContext,
): Promise<SkyFleet> {
  const opened = await openConstellation(constellation, 0, context);
  const fleet =
    constellation.kind === 'shells'
      ? await context.cached('redesigned fleet', [constellation, design], () =>
          redesign(opened.fleet, constellation.shells, design),
        )
      : opened.fleet;
  const members = await context.cached('sky members', [constellation, startUnixS], () =>
    fleet.membersAt(startUnixS),
  );
  return { ...opened, fleet, design, members, startUnixS };
}

/** NaN in the shadow. */
export function magnitudeOf({ constellation }: SkyFleet, member: number, seen: Sighting): number {
  const mag550 = mag550OfMember(constellation, member);
  return seen.isLit ? satelliteMagnitude(mag550, seen.rangeKm, seen.altitudeKm) : NaN;
}

/** A sky that is empty only for want of satellites must not be called clean. */
export function fleetVerdict({ members }: SkyFleet, text: string): Verdict {
  if (members.length > 0) return { text, tone: 'neutral' };
  return {
    text: 'No satellite passes the filter of the constellation at this time, so none was followed.',
    tone: 'fail',
  };
}

/** Past this age, a low satellite may be a minute early or late. */
const STALE_DAYS = 3;

/** The Earth's flattening alone moves a satellite by about half as much. */
const NOTABLE_SINKING_KM = 25;

/** Below the perigee of their elements, of those that SGP4 still places. */
function deepestSinkingKm({ fleet, members }: SkyFleet, unixS: number): number {
  let deepestKm = 0;
  for (const { leader, elements } of familiesOf(fleet, members)) {
    const perigeeKm = semiMajorAxisKm(elements.meanMotionRevPerDay) * (1 - elements.eccentricity);
    const state = fleet.orbit(leader).temeAt(unixS);
    if (state) deepestKm = Math.max(deepestKm, perigeeKm - norm(state.positionKm));
  }
  return deepestKm;
}

/** What a report must say about its satellites, for a study that lasts until `endUnixS`. */
export function fleetNotes(
  sky: SkyFleet,
  endUnixS: number,
  absentCount = 0,
): Pick<Report, 'sources' | 'warnings'> {
  const inUse = { ...sky.fleet, membersAt: () => sky.members };
  const summary = summariseFleet(inUse, sky.startUnixS);
  const sources = [describeSource(sky, summary)];
  const warnings = [...sky.warnings];
  if (sky.constellation.kind === 'elements') {
    sources.push(
      'Public elements are off by kilometres within a day, and 1 km at 550 km is 0.1°: in a small ' +
        'field a prediction is only a probability.',
    );
    const ageDays = Math.max(summary.medianAgeDays, summariseFleet(inUse, endUnixS).medianAgeDays);
    if (ageDays > STALE_DAYS) {
      warnings.push(
        `The element sets are up to ${ageDays.toFixed(0)} days (median) from the time of the ` +
          'study. Single satellites will not be where they are predicted.',
      );
    }
  } else if (!isPlain(sky.design)) {
    const { recipe, bstarPerEarthRadius } = sky.design;
    sources.push(
      `Orbits by the ${recipe === 'rubin' ? 'rubin_sim' : recipe} recipe, with B* = ${bstarPerEarthRadius}.`,
    );
    const sunkKm = deepestSinkingKm(sky, endUnixS);
    if (sunkKm > NOTABLE_SINKING_KM) {
      warnings.push(
        `By the end of the study, drag has lowered satellites by up to ${sunkKm.toFixed(0)} km. ` +
          'Real constellations hold their altitude: for that, set B* to 0.',
      );
    }
  }
  if (absentCount > 0) {
    const some = countOf(absentCount, 'satellite was', 'satellites were');
    warnings.push(`At least ${some} left out for a time, because SGP4 fails or they have decayed.`);
  }
  return { sources, warnings };
}
