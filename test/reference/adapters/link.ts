import { readFileSync } from 'node:fs';
import { readKosiaCommands } from '../../../src/formats/kosia/command-file.ts';
import { runStudy } from '../../../src/index.ts';
import { budgetOf, connect, LINKS } from '../../../src/physics/link/budget.ts';
import { Exceedance, Tallier } from '../../../src/physics/link/exceedance.ts';
import { GeoArc } from '../../../src/physics/link/geo-arc.ts';
import { PfdLimit } from '../../../src/physics/link/pfd-limits.ts';
import { Follower, NO_SATELLITE } from '../../../src/physics/link/tracking.ts';
import { localUnitVector } from '../../../src/physics/sky/site.ts';
import { linkFields, pfdMaskField } from '../../../src/studies/link/fields.ts';
import { RATIO_OPTIONS } from '../../../src/studies/link/measures.ts';
import { systemOf } from '../../../src/studies/link/scene.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

function powerOf({ mode, elevationDeg, eirpDbwPerHz, pfdDbwPerM2Hz, ...rest }) {
  if (!elevationDeg) return { kind: mode, ...rest };
  const points = elevationDeg.map((angleDeg, i) => ({
    elevationDeg: angleDeg,
    ...(eirpDbwPerHz ? { eirpDbwPerHz: eirpDbwPerHz[i] } : { pfdDbwPerM2Hz: pfdDbwPerM2Hz[i] }),
  }));
  return { kind: mode, points, ...rest };
}

function radioOf({ pattern: { type, ...pattern }, power, ...rest }) {
  return { ...rest, pattern: { kind: type, ...pattern }, ...(power && { power: powerOf(power) }) };
}

function partyOf({ tleFile, minElevationDeg, geoExclusionDeg, strategy, model, fixedPointing }) {
  return {
    ...(tleFile && { constellation: { kind: 'elements', file: tleFile } }),
    minElevationDeg,
    geoExclusionDeg,
    strategy,
    model: mapValues(model, (end) => mapValues(end, radioOf)),
    aim: fixedPointing ? { kind: 'fixed', ...fixedPointing } : { kind: 'tracking' },
  };
}

function valuesOf(input) {
  return {
    downlinkGHz: input.downlinkGHz,
    uplinkGHz: input.uplinkGHz,
    site: input.victim.site,
    victim: partyOf(input.victim),
    interferer: { ...partyOf(input.interferer), site: { kind: 'own', ...input.interferer.site } },
    atmosphere: {
      kind: 'zenith',
      downlinkDb: input.downlinkZenithLossDb,
      uplinkDb: input.uplinkZenithLossDb,
    },
  };
}

/** A table of elevations in place of propagated orbits. */
function skyOf(elevationsDeg) {
  const candidates = (step) => elevationsDeg[step].map((_, member) => ({ member, ceiling: 90 }));
  return {
    stepCount: elevationsDeg.length,
    candidates,
    ranked: candidates,
    heightOf(member, step, floor) {
      const elevationDeg = elevationsDeg[step][member] ?? NaN;
      return elevationDeg >= floor ? elevationDeg : NaN;
    },
  };
}

export default {
  'link.budget': (input) => {
    const values = checkValue(linkFields, valuesOf(input));
    const [victim, interferer] = ['victim', 'interferer'].map((role) => {
      const { site, satelliteKm, alongTrack } = input[role];
      return connect(systemOf(values[role], site, values), { positionKm: satelliteKm, alongTrack });
    });
    const ratiosOf = (link) => {
      const zenithLossDb = values.atmosphere[`${link}Db`];
      const channel = { frequencyGHz: values[`${link}GHz`], zenithLossDb };
      const budget = budgetOf(link, channel, victim, interferer);
      return Object.fromEntries(RATIO_OPTIONS.map(([ratio]) => [ratio, budget[ratio]]));
    };
    return Object.fromEntries(LINKS.map((link) => [link, ratiosOf(link)]));
  },

  'link.exceedance': ({ valuesDb, basis, levelsDb, percents }) => {
    const tallier = new Tallier(valuesDb.length);
    for (const levelDb of valuesDb) tallier.add(levelDb ?? NaN);
    const exceedance = new Exceedance([tallier.finish()], basis, valuesDb.length);
    return {
      percentAtOrAbove: levelsDb.map((levelDb) => exceedance.percentAtOrAbove(levelDb)),
      levelDb: percents.map((percent) => exceedance.levelDb(percent)),
    };
  },

  'link.geoArcAngle': ({ site, azimuthDeg, elevationDeg }) => {
    const arc = new GeoArc(site);
    const directions = azimuthDeg.map((angleDeg, i) =>
      localUnitVector({ azimuthDeg: angleDeg, elevationDeg: elevationDeg[i] }),
    );
    return { angleDeg: directions.map((direction) => arc.angleDeg(direction)) };
  },

  'link.importConfig': ({ text, configFile }) =>
    readKosiaCommands(text ?? readFileSync(configFile)).runs[0],

  'link.pfdLimit': ({ mask: preset, satelliteCount = 1, elevationDeg, ...emission }) => {
    const mask = checkValue(pfdMaskField, { preset });
    const limit = new PfdLimit(mask, satelliteCount, emission.bandwidthMHz);
    return {
      referenceBandwidthKHz: mask.referenceBandwidthKHz,
      limitDbwPerM2: elevationDeg.map((angleDeg) => limit.limitDbwPerM2(angleDeg)),
      marginDb: elevationDeg.map((angleDeg) => limit.marginDb(angleDeg, emission.pfdDbwPerM2Hz)),
    };
  },

  'link.study': async (input) => {
    const { startUtc, stepS, stepCount } = input;
    const clock = { startUtc, stepS, durationH: (stepS * stepCount) / 3600, seriesRows: stepCount };
    const result = await runStudy({ study: 'link', ...valuesOf(input), ...clock }, { workers: 1 });
    return mapValues(result.tables.series.columns, ({ values }) => Array.from(values));
  },

  'link.tracking': ({ strategy, elevationDeg, draws }) => {
    const follower = new Follower(strategy, skyOf(elevationDeg), (step) => draws[step]);
    const members = elevationDeg.map((_, step) => follower.memberAt(step));
    return { satellite: members.map((member) => (member === NO_SATELLITE ? null : member)) };
  },
};
