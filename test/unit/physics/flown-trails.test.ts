// The analytic model and the streak search share no geometry, so each is a check of the other.
import { expect, test } from 'vitest';
import { ShellView } from '../../../src/physics/optical/shell.ts';
import { sightVector } from '../../../src/physics/optical/sphere.ts';
import { detectorOf, measureOf, tallyAlong } from '../../../src/physics/optical/tally.ts';
import { fleetOfShells } from '../../../src/physics/orbits/fleet.ts';
import { sourceAt } from '../../../src/physics/sky/celestial.ts';
import { siteFrame } from '../../../src/physics/sky/site.ts';
import { StreakFinder } from '../../../src/physics/streaks/finder.ts';
import { EPOCH_UNIX_S } from '../support.ts';

const PLANES = 233;
const PER_PLANE = 89;
const EXPOSURES = 3000;
const CAMERA = {
  exposureS: 30,
  fieldLengthDeg: 4,
  fieldWidthDeg: 4,
  fieldShape: 'circle',
  resolutionArcsec: 1,
  limitMag: 99,
  saturationMag: -99,
  trailFraction: 1,
};

function expectedTrails(orbits, latitudeDeg, direction) {
  const view = new ShellView({ ...orbits, count: PLANES * PER_PLANE, mag550: 7 }, latitudeDeg);
  const tally = tallyAlong([view], detectorOf(CAMERA), sightVector(latitudeDeg, direction), null);
  return EXPOSURES * tally.read(measureOf('trails', 'all', CAMERA));
}

function flownTrails(orbits, latitudeDeg, direction) {
  const shell = { ...orbits, planes: PLANES, satellitesPerPlane: PER_PLANE, phasing: 89 };
  const fleet = fleetOfShells([shell], EPOCH_UNIX_S);
  const frame = siteFrame({ latitudeDeg, longitudeDeg: 0, heightM: 0 });
  const finder = new StreakFinder(fleet, fleet.membersAt(EPOCH_UNIX_S), frame, {
    shape: { kind: 'circle', radiusDeg: CAMERA.fieldLengthDeg / 2 },
    minElevationDeg: 0,
    includeUnlit: true,
  });
  let count = 0;
  for (let exposure = 0; exposure < EXPOSURES; exposure++) {
    const startUnixS = EPOCH_UNIX_S + 47.3 * exposure;
    const centre = sourceAt(frame, direction, startUnixS + CAMERA.exposureS / 2);
    count += finder.streaksIn({ ...centre, startUnixS, durationS: CAMERA.exposureS }).length;
  }
  return count;
}

test.each([
  [550, 53, 0, 0, 90],
  [1200, 87.9, 0, 0, 90],
  [1200, 87.9, 80, 0, 90],
  [550, 53, -24.6, 270, 30],
  [550, 53, 0, 0, 25],
])(
  'at %d km and %d°, seen from latitude %d° at azimuth %d°, elevation %d°, SGP4 leaves the expected trails',
  (altitudeKm, inclinationDeg, latitudeDeg, azimuthDeg, elevationDeg) => {
    const scene = [
      { altitudeKm, inclinationDeg },
      latitudeDeg,
      { azimuthDeg, elevationDeg },
    ] as const;
    const [flown, expected] = [flownTrails(...scene), expectedTrails(...scene)];
    expect(Math.abs(flown / expected - 1)).toBeLessThan(0.03);
  },
);
