import { SPEED_OF_LIGHT_M_S } from '../../physics/constants.ts';
import { fluxAtJy } from '../../physics/interferometry/sources.ts';
import { equatorialOf } from '../../physics/sky/celestial.ts';
import { directionOf } from '../../physics/sky/site.ts';
import { subtract, transform, transpose } from '../../physics/vector.ts';
import { type Column, column, type Table, tableOf } from '../result.ts';
import type { Encounter } from './encounters.ts';
import { antennaUvwM, centreTimeS, isInView, type Scene, separationDeg } from './scene.ts';
import { TALLY, TALLY_WORDS, type Tallies } from './tallies.ts';

const MAX_UV_POINTS = 2500;
const MAX_UV_TIMES = 200;
const MAX_TRACKS = 20;
const MAX_TRACK_POINTS = 300;

const KIND_NAMES = { satellite: 'Satellite', circular: 'Circular orbit', ground: 'Ground' };

/** At most `most` indices below `count`, evenly spread, with both ends. */
function spread(count: number, most: number): number[] {
  const length = Math.min(count, Math.max(1, Math.floor(most)));
  return Array.from({ length }, (_, index) =>
    Math.round((index * (count - 1)) / Math.max(1, length - 1)),
  );
}

function meansOf(tally: Float64Array, word: number, factor = 1): Float64Array {
  return new Float64Array(tally.length / TALLY_WORDS).map(
    (_, row) => (factor * tally[row * TALLY_WORDS + word]) / tally[row * TALLY_WORDS + TALLY.count],
  );
}

function meanColumns(tally: Float64Array): Record<string, Column> {
  return {
    skyJy: column('Sky', 'Jy', meansOf(tally, TALLY.sky)),
    interferenceJy: column('Interference', 'Jy', meansOf(tally, TALLY.interference)),
    calibratedJy: column('Calibrated', 'Jy', meansOf(tally, TALLY.calibrated)),
    flaggedPercent: column('Flagged', '%', meansOf(tally, TALLY.flagged, 100)),
  };
}

export function amplitudeTables(scene: Scene, tallies: Tallies): Record<string, Table> {
  const { byIntegration, byChannel } = tallies;
  const timesS = new Float64Array(byIntegration.length / TALLY_WORDS).map((_, row) =>
    centreTimeS(scene, row),
  );
  const elevationsDeg = timesS.map((timeS) => directionOf(scene.sky.pointing(timeS)).elevationDeg);
  const frequenciesMHz = scene.channels.map(({ frequencyHz }) => frequencyHz / 1e6);
  const byLength = tallies.byLength.filter(
    (_, at, all) => all[at - (at % TALLY_WORDS) + TALLY.count] > 0,
  );
  return {
    integrations: {
      label: 'Mean amplitudes by integration',
      columns: {
        timeS: column('Time from the start', 's', timesS),
        elevationDeg: column('Elevation of the target', '°', elevationsDeg),
        ...meanColumns(byIntegration),
      },
    },
    channels: {
      label: 'Mean amplitudes by channel',
      columns: {
        frequencyMHz: column('Frequency', 'MHz', frequenciesMHz),
        ...meanColumns(byChannel),
      },
    },
    baselines: {
      label: 'Mean amplitudes by baseline length',
      columns: {
        lengthM: column('Baseline length', 'm', meansOf(byLength, TALLY.lengthM)),
        ...meanColumns(byLength),
      },
    },
  };
}

/** A sample, in the middle channel, of one half of the plane. */
export function uvTable(scene: Scene, integrationCount: number): Table {
  const { channels } = scene;
  const perMetre = channels[channels.length >> 1].frequencyHz / SPEED_OF_LIGHT_M_S;
  const crossed = scene.baselines.filter(([first, second]) => first !== second);
  const baselines = spread(crossed.length, MAX_UV_POINTS).map((index) => crossed[index]);
  const integrations = spread(
    integrationCount,
    Math.min(MAX_UV_TIMES, MAX_UV_POINTS / baselines.length),
  );
  const pointsM = integrations.flatMap((integration) => {
    const uvwM = antennaUvwM(scene, centreTimeS(scene, integration));
    return baselines.map(([first, second]) => subtract(uvwM[first], uvwM[second]));
  });
  return tableOf('A sample of the uv coverage', pointsM, {
    u: ['u', 'λ', ([u]) => u * perMetre],
    v: ['v', 'λ', ([, v]) => v * perMetre],
  });
}

/** The emitters, the closest first, and the tracks of the first few. */
export function emitterTables(
  scene: Scene,
  encounters: Encounter[],
  integrationCount: number,
): Record<string, Table> {
  const rows = scene.emitters
    .map((emitter, index) => ({ emitter, ...encounters[index] }))
    .sort((a, b) => Math.min(360, a.closestDeg) - Math.min(360, b.closestDeg));
  const timesS = spread(integrationCount, MAX_TRACK_POINTS).map((row) => centreTimeS(scene, row));
  const points = rows.slice(0, MAX_TRACKS).flatMap(({ emitter }, row) =>
    timesS.map((timeS) => {
      const offsetM = subtract(emitter.trajectory.positionM(timeS), scene.telescope.localM[0]);
      return {
        row,
        timeS,
        isInView: isInView(emitter, timeS),
        separationDeg: separationDeg(scene, emitter, timeS),
        place: equatorialOf(transform(transpose(scene.sky.icrsToLocal(timeS)), offsetM)),
      };
    }),
  );
  return {
    emitters: tableOf('Emitters', rows, {
      name: ['Name', '', ({ emitter }) => emitter.name],
      kind: ['Kind', '', ({ emitter }) => KIND_NAMES[emitter.kind]],
      id: ['Number', '', ({ emitter }) => emitter.id],
      closestDeg: [
        'Closest to the target',
        '°',
        ({ closestDeg }) => (closestDeg <= 180 ? closestDeg : null),
      ],
      peakJy: ['Peak before averaging', 'Jy', ({ peakJy }) => peakJy],
      maxFringeHz: ['Fastest fringe', 'Hz', ({ maxFringeHz }) => maxFringeHz],
      sampleCount: ['Even samples needed', '', ({ sampleCount }) => sampleCount],
    }),
    tracks: tableOf('Tracks of the closest emitters, from the first antenna', points, {
      emitter: ['Row in the table of emitters', '', ({ row }) => row],
      timeS: ['Time from the start', 's', ({ timeS }) => timeS],
      isInView: ['In view', '', (point) => point.isInView],
      separationDeg: ['Angle from the target', '°', (point) => point.separationDeg],
      raDeg: ['Right ascension', '°', ({ place }) => place.raDeg],
      decDeg: ['Declination', '°', ({ place }) => place.decDeg],
    }),
  };
}

export function sourceTable({ skySources, channels }: Scene): Table {
  return tableOf('Sources', skySources, {
    shape: ['Shape', '', ({ source }) => source.shape],
    raDeg: ['Right ascension', '°', ({ source }) => source.raDeg],
    decDeg: ['Declination', '°', ({ source }) => source.decDeg],
    fluxJy: [
      'In the first channel',
      'Jy',
      ({ source }) => fluxAtJy(source, channels[0].frequencyHz),
    ],
    apparentJy: ['Through the beam', 'Jy', ({ amplitudes }) => amplitudes[0] ** 2],
    spectralIndex: ['Spectral index', '', ({ source }) => source.spectralIndex],
    majorArcsec: ['Size', 'arcsec', ({ source }) => source.majorArcsec],
    minorArcsec: ['Minor size', 'arcsec', ({ source }) => source.minorArcsec],
    positionAngleDeg: ['Position angle', '°', ({ source }) => source.positionAngleDeg],
  });
}
