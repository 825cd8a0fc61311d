import { parseAngleDeg } from '../../../src/formats/angle-text.ts';
import { parseTime } from '../../../src/formats/time-text.ts';
import { AU_KM } from '../../../src/physics/constants.ts';
import { fleetOfSets, fleetOfShells } from '../../../src/physics/orbits/fleet.ts';
import { earthFixedState, lookAt } from '../../../src/physics/orbits/look.ts';
import { equatorialOf, sourceAt, sourceDirection } from '../../../src/physics/sky/celestial.ts';
import { localApparentSiderealDeg } from '../../../src/physics/sky/precession.ts';
import { illumination } from '../../../src/physics/sky/shadow.ts';
import { geodeticOf, siteFrame } from '../../../src/physics/sky/site.ts';
import { sunDirection, sunIcrsKm, sunTemeKm } from '../../../src/physics/sky/sun.ts';
import { sum } from '../../../src/physics/statistics.ts';
import { aheadOfUtcS, mjdOfUnixS } from '../../../src/physics/time/scales.ts';
import { gmstDeg } from '../../../src/physics/time/sidereal.ts';
import { norm } from '../../../src/physics/vector.ts';
import { columnsOf, elementFileOf, firstOrbitOf } from '../inputs.ts';

const atTimes = (timesUtc, row) => columnsOf(timesUtc.map(parseTime).map(row));
const epochMjdOf = (set) => mjdOfUnixS(set.epochUnixS);

export default {
  'orbit.angle-text': ({ text, role }) => ({ angleDeg: parseAngleDeg(text, role) }),

  'orbit.time-text': ({ text }) => ({ unixS: parseTime(text) }),

  'orbit.time': ({ timeUtc, longitudeDeg }) => {
    const unixS = parseTime(timeUtc);
    return {
      mjdUtc: mjdOfUnixS(unixS),
      mjdTai: mjdOfUnixS(unixS + aheadOfUtcS('tai', unixS)),
      mjdTt: mjdOfUnixS(unixS + aheadOfUtcS('tt', unixS)),
      taiMinusUtcS: aheadOfUtcS('tai', unixS),
      gmstDeg: gmstDeg(unixS),
      localApparentSiderealDeg: localApparentSiderealDeg(unixS, longitudeDeg),
    };
  },

  'orbit.parse': (input) => {
    const { sets, skippedCount, badChecksumCount } = elementFileOf(input);
    const ids = sets.map(({ id }) => id);
    const picked = (input.pick ?? []).map((index) => sets[index]);
    return {
      count: sets.length,
      distinctIds: new Set(ids).size,
      idSum: sum(ids),
      skipped: skippedCount,
      badChecksums: badChecksumCount,
      ids: picked.map(({ id }) => id),
      names: picked.map(({ name }) => name),
      designators: picked.map(({ designator }) => designator),
      epochMjd: picked.map(epochMjdOf),
      elements: picked.map((set) => [
        set.meanMotionRevPerDay,
        set.eccentricity,
        set.inclinationDeg,
        set.raanDeg,
        set.argPerigeeDeg,
        set.meanAnomalyDeg,
        set.bstarPerEarthRadius,
      ]),
    };
  },

  'orbit.select': (input) => {
    const fleet = fleetOfSets(elementFileOf(input).sets, input.filter);
    const sets = fleet.membersAt(parseTime(input.timeUtc)).map(fleet.elements);
    const first = sets.toSorted((a, b) => a.id - b.id).slice(0, 20);
    return {
      count: sets.length,
      idSum: sum(sets.map(({ id }) => id)),
      firstIds: first.map(({ id }) => id),
      firstEpochMjd: first.map(epochMjdOf),
    };
  },

  'orbit.sgp4': (input) => {
    const orbit = firstOrbitOf(input);
    const states = input.minutes.map((minutes) => orbit.temeAfter(minutes));
    return {
      positionKm: states.map((state) => state?.positionKm ?? null),
      velocityKmS: states.map((state) => state?.velocityKmS ?? null),
    };
  },

  'orbit.look': (input) => {
    const orbit = firstOrbitOf(input);
    const frame = siteFrame(input.site);
    return atTimes(input.timesUtc, (unixS) => {
      const state = earthFixedState(orbit, unixS);
      const below = geodeticOf(state.positionKm);
      return {
        ...lookAt(frame, state, unixS),
        subLatitudeDeg: below.latitudeDeg,
        subLongitudeDeg: below.longitudeDeg,
        heightKm: below.heightM / 1000,
      };
    });
  },

  'orbit.shadow': (input) => {
    const orbit = firstOrbitOf(input);
    return atTimes(input.timesUtc, (unixS) =>
      illumination(orbit.temeAt(unixS).positionKm, sunTemeKm(unixS)),
    );
  },

  'orbit.sun': ({ site, timesUtc }) =>
    atTimes(timesUtc, (unixS) => ({
      ...equatorialOf(sunIcrsKm(unixS)),
      ...sunDirection(siteFrame(site), unixS),
      distanceAu: norm(sunIcrsKm(unixS)) / AU_KM,
    })),

  'orbit.target': (input) =>
    atTimes(input.timesUtc, (unixS) => sourceDirection(siteFrame(input.site), input, unixS)),

  'orbit.sky': ({ site, timeUtc, azimuthDeg, elevationDeg }) =>
    columnsOf(
      azimuthDeg.map((azimuth, i) =>
        sourceAt(
          siteFrame(site),
          { azimuthDeg: azimuth, elevationDeg: elevationDeg[i] },
          parseTime(timeUtc),
        ),
      ),
    ),

  'orbit.walker': (input) => {
    const fleet = fleetOfShells([input], parseTime(input.epochUtc));
    const unixS = parseTime(input.timeUtc);
    return {
      count: fleet.membersAt(unixS).length,
      meanMotionRevPerDay: fleet.elements(0).meanMotionRevPerDay,
      ...columnsOf(input.pick.map(fleet.elements), ['raanDeg', 'meanAnomalyDeg']),
      earthFixedKm: input.pick.map(
        (index) => earthFixedState(fleet.orbit(index), unixS).positionKm,
      ),
    };
  },
};
