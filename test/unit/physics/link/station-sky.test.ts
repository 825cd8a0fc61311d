import { expect, test } from 'vitest';
import { GeoArc } from '../../../../src/physics/link/geo-arc.ts';
import { StationSky } from '../../../../src/physics/link/station-sky.ts';
import { eligibleAt, Follower } from '../../../../src/physics/link/tracking.ts';
import { fleetOfSets } from '../../../../src/physics/orbits/fleet.ts';
import { earthFixedState } from '../../../../src/physics/orbits/look.ts';
import { directionOf, localPositionKm, siteFrame } from '../../../../src/physics/sky/site.ts';
import { unit } from '../../../../src/physics/vector.ts';
import { elementSets } from '../../formats/kosia/samples.ts';

const site = { latitudeDeg: 30, longitudeDeg: 10, heightM: 200 };
const rules = { site, minElevationDeg: 8, geoExclusionDeg: 12 };

/** The elevation of each eligible satellite at each step, by SGP4 at every one. */
function directTable(fleet, { startUnixS, stepS, stepCount }) {
  const [frame, arc] = [siteFrame(site), new GeoArc(site)];
  return Array.from({ length: stepCount }, (_, step) =>
    fleet.membersAt(startUnixS).map((member) => {
      const state = earthFixedState(fleet.orbit(member), startUnixS + step * stepS);
      const localKm = localPositionKm(frame, state.positionKm);
      const { elevationDeg } = directionOf(localKm);
      const isEligible =
        elevationDeg > rules.minElevationDeg &&
        arc.angleDeg(unit(localKm)) >= rules.geoExclusionDeg;
      return isEligible ? elevationDeg : null;
    }),
  );
}

function directChoices(table, isHolding) {
  let member = -1;
  return table.map((row, step) => {
    if (isHolding && (row[member] ?? null) !== null) return member;
    const lasts = (one) => {
      const end = table.findIndex((later, index) => index >= step && later[one] === null);
      return isHolding ? (end < 0 ? table.length : end) : 0;
    };
    const eligible = [...row.keys()].filter((one) => row[one] !== null);
    return (member = eligible.sort((a, b) => lasts(b) - lasts(a) || row[b] - row[a])[0] ?? -1);
  });
}

test.each([
  ['low orbits, with gaps', 15, 7.3],
  ['medium orbits, held for hours', 3, 53],
])('%s give the choices of SGP4 at every step', (_, revPerDay, stepS) => {
  const fleet = fleetOfSets(elementSets(55, revPerDay));
  const clock = { startUnixS: fleet.epochUnixS + 17, stepS, stepCount: 1100 };
  const table = directTable(fleet, clock);
  const sky = new StationSky(fleet, rules, clock);
  expect(table.map((_row, step) => eligibleAt(sky, step))).toEqual(
    table.map((row) => [...row.keys()].filter((member) => row[member] !== null)),
  );
  for (const strategy of ['highestElevation', 'longestHold']) {
    const follower = new Follower(strategy, sky, () => 0);
    const choices = table.map((_row, step) => follower.memberAt(step));
    expect(choices).toEqual(directChoices(table, strategy === 'longestHold'));
    expect(new Set(choices).size).toBeGreaterThan(5);
  }
});
