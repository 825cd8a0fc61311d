import { readFileSync } from 'node:fs';
import { Compute } from '../../../src/compute/compute.ts';
import { readPatternFile } from '../../../src/formats/scepter/pattern.ts';
import { parseTime } from '../../../src/formats/time-text.ts';
import { symmetricAntenna } from '../../../src/physics/antennas/antenna.ts';
import { ra1631Pattern } from '../../../src/physics/antennas/ra1631.ts';
import { s1528TaylorAntenna } from '../../../src/physics/antennas/s1528-taylor.ts';
import { tableAntenna } from '../../../src/physics/antennas/tabulated.ts';
import { barredPairs, coneFinder } from '../../../src/physics/beams/avoidance.ts';
import { rigidBeam } from '../../../src/physics/beams/beam-shape.ts';
import { beltElements } from '../../../src/physics/beams/belts.ts';
import { NO_CANDIDATE } from '../../../src/physics/beams/candidates.ts';
import { contourHalfAngleDeg, footprintOf } from '../../../src/physics/beams/cell-size.ts';
import { coverageOf, excludeZone, surveyCells } from '../../../src/physics/beams/cells.ts';
import { gridCellsNear, gridSizeOf } from '../../../src/physics/beams/earth-grid.ts';
import { landMask } from '../../../src/physics/beams/land-mask.ts';
import { Matching } from '../../../src/physics/beams/matching.ts';
import { bestService } from '../../../src/physics/beams/max-flow.ts';
import { tableGainDbi } from '../../../src/physics/beams/pattern-table.ts';
import { reuseSlots } from '../../../src/physics/beams/reuse.ts';
import {
  emptyTally,
  poolsOf,
  sizingOf,
  tallyPools,
  tallyServed,
} from '../../../src/physics/beams/sizing.ts';
import { spectrumOf } from '../../../src/physics/beams/spectrum.ts';
import { offNadirDeg, slantRangeKm, SPHERE_RADIUS_KM } from '../../../src/physics/beams/sphere.ts';
import { capFactor, SurfacePfd } from '../../../src/physics/beams/surface-pfd.ts';
import { transmissionOf } from '../../../src/physics/beams/transmission.ts';
import { SPEED_OF_LIGHT_M_S } from '../../../src/physics/constants.ts';
import { fromDb, toDb } from '../../../src/physics/decibels.ts';
import { interpolate } from '../../../src/physics/interpolate.ts';
import { isotropicAreaDbM2, wavelengthM } from '../../../src/physics/radio/free-space.ts';
import { localUnitVector } from '../../../src/physics/sky/site.ts';
import { batchesOf } from '../../../src/studies/beams/engine/batches.ts';
import { arrivalsOf, totalByPointing } from '../../../src/studies/beams/engine/engine.ts';
import {
  groundOf,
  locationOf,
  nadirCosine,
  satellitesOfBelts,
} from '../../../src/studies/beams/engine/model.ts';
import { CandidateFinder } from '../../../src/studies/beams/engine/search.ts';
import { patternFrequencyMHz } from '../../../src/studies/beams/fields/service.ts';
import { openScene } from '../../../src/studies/beams/scene.ts';
import { importProject } from '../../../src/studies/beams/scepter/project.ts';
import { addRows } from '../../../src/studies/beams/tally/curves.ts';
import { checkScenario } from '../../../src/studies/scenario.ts';
import { candidatesOfTable } from '../../unit/physics/beams/support.ts';
import { columnsOf, studyContext } from '../inputs.ts';

const placeOf = ([latitudeDeg, longitudeDeg], id) => ({ latitudeDeg, longitudeDeg, id });
const directionOf = ([azimuthDeg, elevationDeg]) => ({ azimuthDeg, elevationDeg });
const padded = (satellites, nco) =>
  Array.from({ length: nco }, (_, link) => satellites[link] ?? -1);
const flagsOf = (length, listed) => Uint8Array.from({ length }, (_, cell) => listed.includes(cell));
const instantAt = (utc, firstStep) => ({
  startUnixS: parseTime(utc),
  stepS: 1,
  count: 1,
  firstStep,
});
const levelsDb = (powers, offsetDb = 0) => Array.from(powers, (power) => toDb(power) + offsetDb);

const POWER_KEYS = { targetPfd: 'targetPfdDbwM2', eirp: 'eirpDbw', transmit: 'txPowerDbw' };

function antennaOf(pattern) {
  if (pattern.model === 'table') return tableAntenna({ ...pattern, offAxisDeg: pattern.angleDeg });
  return s1528TaylorAntenna({
    ...pattern,
    frequencyMHz: SPEED_OF_LIGHT_M_S / pattern.wavelengthM / 1e6,
    maxGainDbi: pattern.peakGainDbi,
    sideLobeRatioDb: pattern.sidelobeRatioDb,
    radialSizeM: pattern.apertureM,
    transverseSizeM: pattern.apertureM,
  });
}

function airOf(table) {
  return transmissionOf(
    table && ((deg) => interpolate(table.elevationDeg, table.attenuationDb, deg)),
  );
}

function emissionOf(system, station) {
  if (system.mode === 'nadirCosine') return nadirCosine(fromDb(system.eirpDbw));
  if (system.mode === 'isotropic') return { kind: 'radiator', eirpW: () => fromDb(system.eirpDbw) };
  const { cells, cap, avoidance, stationCell } = system;
  const slots = system.cellSlots ?? cells.map(() => 0);
  const [kind, key] = Object.entries(POWER_KEYS).find(([, name]) => name in system.power);
  return {
    ...system,
    kind: 'beams',
    ground: groundOf(cells.map(placeOf), station),
    slots,
    weightsAt: (step) =>
      slots.map((slot, cell) =>
        (system.activeCells?.[step][cell] ?? true) ? system.slotWeights[slot] : -1,
      ),
    selection: 'maxElevation',
    shape: rigidBeam(antennaOf(system.pattern)),
    power: { kind, level: fromDb(system.power[key]), variation: 'fixed', spreadDb: 0 },
    groundTransmission: station.transmission,
    cap: cap && { mode: cap.mode, limitWM2: fromDb(cap.limitDbwM2) },
    aimed: stationCell === null ? null : { cell: stationCell, guardAngleDeg: 0 },
    avoidance: avoidance && {
      ...avoidance,
      isProtected: flagsOf(cells.length, avoidance.protectedCells),
    },
  };
}

export default {
  'beams.belt': ({ belts }) => ({
    ...columnsOf(beltElements(belts, 0), ['raanDeg', 'meanAnomalyDeg', 'meanMotionRevPerDay']),
    maxOffNadirDeg: belts.map((belt) => offNadirDeg(belt.altitudeKm, belt.minElevationDeg)),
    maxSlantRangeKm: belts.map((belt) => slantRangeKm(belt.altitudeKm, belt.minElevationDeg)),
  }),

  'beams.cellSize': ({ pattern, dropDb, selection, rule, ...belt }) => {
    const halfAngleDeg = contourHalfAngleDeg(antennaOf(pattern), dropDb);
    return { halfAngleDeg, ...footprintOf(belt, halfAngleDeg, selection, rule) };
  },

  'beams.grid': ({ spacingKm, points, radiusKm }) => {
    const rows = points.map(placeOf).map((point) => {
      const cells = gridCellsNear(spacingKm, point, radiusKm + 2 * spacingKm);
      const { stationCell, statuses } = surveyCells(
        cells,
        point,
        { reachKm: radiusKm, latitudeLimitDeg: 90 },
        null,
      );
      return {
        nearestLatitudeDeg: cells[stationCell].latitudeDeg,
        nearestLongitudeDeg: cells[stationCell].longitudeDeg,
        countWithinRadius: statuses.filter((status) => status === 'kept').length,
      };
    });
    return { ...gridSizeOf(spacingKm), ...columnsOf(rows) };
  },

  'beams.cells': ({ station, cells, belts, land, shoreBufferKm, exclusionRadiusKm: radiusKm }) => {
    const coverage = coverageOf(belts.map((belt) => ({ eccentricity: 0, ...belt })));
    const isLand = land && landMask(land.coordinates.flat(), shoreBufferKm);
    const survey = surveyCells(cells.map(placeOf), station, coverage, isLand);
    const statuses = excludeZone(survey, radiusKm === null ? null : { radiusKm, rings: null }, []);
    const keptCells = [...statuses.keys()].filter((cell) => statuses[cell] === 'kept');
    return { ...coverage, stationCell: survey.stationCell, keptCells };
  },

  'beams.spectrum': (plan) => {
    const { channelLeakage, slotWeights } = spectrumOf(plan);
    return { channelCount: channelLeakage.length, channelLeakage, slotWeights };
  },

  'beams.reuse': ({ reuseFactor, anchorSlot, axial }) => ({
    slots: axial.map(reuseSlots(reuseFactor, anchorSlot)),
  }),

  'beams.links': (input) => {
    const { elevationDeg, minElevationDeg, priority, avoidance } = input;
    const ceiling = Math.max(0, ...(priority ?? []).flat());
    const scores = elevationDeg.map((row, cell) =>
      row.map((deg, satellite) => {
        if (deg < minElevationDeg[satellite]) return NO_CANDIDATE;
        return priority ? ceiling - priority[cell][satellite] : deg;
      }),
    );
    const weights = input.activeCells?.map((isActive) => (isActive ? 1 : -1));
    const matching = new Matching(input, candidatesOfTable(scores), weights);
    if (avoidance) {
      const sightings = input.satelliteAzElDeg.map((azEl, satellite) => ({
        satellite,
        direction: localUnitVector(directionOf(azEl)),
      }));
      const findCones = coneFinder(avoidance, [
        localUnitVector(directionOf(input.pointingAzElDeg)),
      ]);
      const isProtected = flagsOf(scores.length, avoidance.protectedCells ?? []);
      for (const bars of findCones(sightings)) {
        matching.bar([...bars.silent, ...bars.restricted], barredPairs(bars, isProtected));
      }
    }
    return {
      assignment: scores.map((_, cell) => padded(matching.satellitesOf(cell), input.nco)),
      beamCounts: minElevationDeg.map((_, satellite) => matching.loadOf(satellite)),
    };
  },

  'beams.assignment': async (input) => {
    const places = input.cells.map(placeOf);
    const station = { ...locationOf({ ...places[0], heightM: 0 }), lowestElevationDeg: 0 };
    const emission = {
      kind: 'beams',
      ground: groundOf(places, station),
      selection: 'maxElevation',
    };
    const system = {
      satellites: satellitesOfBelts(input.belts, parseTime(input.epochUtc)),
      emission,
      seedWord: 0,
    };
    const finder = new CandidateFinder(system, emission, station);
    const assignment = [];
    for (const utc of input.timesUtc) {
      const [batch] = batchesOf(system, station, instantAt(utc, 0), 1);
      const [candidates] = await finder.find(batch, new Compute('auto'));
      const matching = new Matching(input, candidates);
      const numbersOf = (cell) =>
        matching.satellitesOf(cell).map((index) => batch.satellites[index]);
      assignment.push(places.map((_, cell) => padded(numbersOf(cell), input.nco)));
    }
    return { assignment };
  },

  'beams.surfacePfd': ({ pattern, altitudeKm, limitDbwM2, atmosphere, beams: given }) => {
    const surface = new SurfacePfd(rigidBeam(antennaOf(pattern)), airOf(atmosphere));
    const overlook = { earthRadiusKm: SPHERE_RADIUS_KM, heightKm: altitudeKm };
    const beams = given.map(({ azimuthDeg, offNadirDeg, eirpDbw }) => ({
      axis: localUnitVector({ azimuthDeg, elevationDeg: 90 - offNadirDeg }),
      eirpW: fromDb(eirpDbw),
    }));
    const backOffDb = (peakWM2) => -toDb(capFactor(peakWM2, fromDb(limitDbwM2)));
    const [peaksWM2, jointWM2] = [
      surface.beamPeaksWM2(overlook, beams),
      surface.jointPeakWM2(overlook, beams),
    ];
    return {
      beamPeakDbwM2: peaksWM2.map(toDb),
      beamBackoffDb: peaksWM2.map(backOffDb),
      aggregatePeakDbwM2: toDb(jointWM2),
      satelliteBackoffDb: backOffDb(jointWM2),
    };
  },

  'beams.study': async (input) => {
    const pattern = ra1631Pattern(input.telescope);
    const station = {
      ...locationOf(input.station),
      horizon: null,
      lowestElevationDeg: 0,
      transmission: airOf(input.atmosphere),
      telescope: symmetricAntenna(pattern),
      pattern,
      beamwidthDeg: pattern.beamwidthDeg,
      sweptS: 0,
    };
    const pointings = input.pointingsAzElDeg.map(directionOf);
    const bySystem = [];
    for (const system of input.systems) {
      const satellites = satellitesOfBelts(system.belts, parseTime(input.epochUtc));
      const model = { satellites, emission: emissionOf(system, station), seedWord: 0 };
      const arrivals = [];
      for (const [step, utc] of input.timesUtc.entries()) {
        const stream = arrivalsOf(
          model,
          station,
          instantAt(utc, step),
          pointings,
          new Compute('auto'),
        );
        arrivals.push((await stream.next()).value);
      }
      bySystem.push(arrivals);
    }
    const total = (read) =>
      input.timesUtc.map((_, step) => addRows(bySystem.map((own) => read(own[step]))));
    const epfdsWM2 = total((arrival) => arrival.epfdWM2);
    const links = total((arrival) => totalByPointing(arrival, ({ cells }) => cells.length));
    return {
      servedLinks: links.map((row) => [...row]),
      pfdDbwM2: total((arrival) => totalByPointing(arrival, ({ pfdWM2 }) => pfdWM2)).map((row) =>
        levelsDb(row),
      ),
      epfdDbwM2: epfdsWM2.map((row) => levelsDb(row, -pattern.maxGainDbi)),
      receivedPowerDbw: epfdsWM2.map((row) =>
        levelsDb(row, isotropicAreaDbM2(input.telescope.frequencyMHz)),
      ),
      systemEpfdDbwM2: bySystem.map((own) =>
        own.map(({ epfdWM2 }) => levelsDb(epfdWM2, -pattern.maxGainDbi)),
      ),
    };
  },

  'beams.sizing': (input) => {
    const tally = emptyTally(input.maxCap);
    for (const counts of input.beamCounts)
      tallyPools(tally, poolsOf(input.pooling, counts), input.slotTolerance);
    return sizingOf(tally, input);
  },

  'beams.reroute': (input) => {
    const tally = emptyTally(input.maxCap);
    const steps = input.eligible.map((lists) =>
      bestService(lists, input.satelliteCount, input.nco, input.maxCap),
    );
    for (const { demand, served } of steps) tallyServed(tally, demand, served);
    const { demand, served } = columnsOf(steps);
    return { demand, servedLinks: served, ...sizingOf(tally, input) };
  },

  'beams.patternFile': ({ patternFile, patternText, anglesDeg }) => {
    const table = readPatternFile(patternText ?? readFileSync(patternFile));
    return { gainDbi: anglesDeg.map((angles) => tableGainDbi(table, ...angles)) };
  },

  'beams.project': async ({ projectFile, projectText }) => {
    const bytes = projectText ? Buffer.from(projectText) : readFileSync(projectFile);
    const { scenarios, files } = importProject({ name: 'project.json', bytes });
    const values = await checkScenario(scenarios[0]);
    const context = studyContext(Object.fromEntries(files.map((file) => [file.name, file.bytes])));
    const { systems } = await openScene(values, context);
    const { latitudeDeg, longitudeDeg, heightM } = values.site;
    const rows = systems.map(
      ({ label, satellites, plan, emission: { power, cap, avoidance, ...links } }) => ({
        names: label,
        satelliteCounts: satellites.members.length,
        selections: links.selection,
        nco: links.nco,
        nbeam: links.nbeam,
        patternWavelengthsM: wavelengthM(patternFrequencyMHz(plan.own)),
        powers: { [POWER_KEYS[power.kind]]: toDb(power.level) },
        caps: cap && { mode: cap.mode, limitDbwM2: toDb(cap.limitWM2) },
        avoidanceAnglesDeg: avoidance && [avoidance.theta1Deg, avoidance.theta2Deg],
        cellSpacingsKm: plan.spacingKm,
        slotWeights: plan.spectrum.slotWeights,
      }),
    );
    const { durationS, stepS, antenna } = values;
    const station = { latitudeDeg, longitudeDeg, heightM };
    return { station, diameterM: antenna.diameterM, durationS, stepS, ...columnsOf(rows) };
  },
};
