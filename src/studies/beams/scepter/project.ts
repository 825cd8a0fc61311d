// SCEPTer's project files, schema 15.
import { ScepterRecord } from '../../../formats/scepter/record.ts';
import { parseTime } from '../../../formats/time-text.ts';
import { toDb } from '../../../physics/decibels.ts';
import { within } from '../../../physics/errors.ts';
import { ra769Bands, ra769Threshold } from '../../../physics/radio/ra769.ts';
import { type Imported, type NamedBytes, SCENARIO_VERSION } from '../../study.ts';
import { extractPattern, type Importing, maskPoints } from './importing.ts';
import { importSystem } from './system.ts';

const SCHEMA_VERSION = 15;
const INTEGRATION_S = 2000;
const MAX_LISTED_FIELDS = 200;

/** Settings of SCEPTer's own machinery, which are listed as one. */
const TUNING =
  /^runtime\.(gpu_|host_|memory_|hdf5_|force_|profile_|progress_|scheduler_|storage_|terminal_|writer_)/;

/** A project has no threshold: it gets that of the continuum band it names, or of the nearest. */
function bandOf(
  { receiverBandMHz: [startMHz, stopMHz], notes }: Importing,
  integrationS: number,
): object {
  const [frequencyMHz, bandwidthMHz] = [(startMHz + stopMHz) / 2, stopMHz - startMHz];
  const gapMHz = (row: { frequencyMHz: number }): number =>
    Math.abs(row.frequencyMHz - frequencyMHz);
  const [row] = ra769Bands('continuum').toSorted((a, b) => gapMHz(a) - gapMHz(b));
  if (gapMHz(row) < 1e-6 && Math.abs(row.bandwidthMHz - bandwidthMHz) < 1e-6) {
    return { kind: 'continuum', frequencyMHz: row.frequencyMHz };
  }
  notes.push(
    `The receiver's band is not one of RA.769. Its threshold was made from the spectral flux ` +
      `density of the continuum band at ${row.frequencyMHz} MHz. Check it.`,
  );
  const thresholdDbwM2 = ra769Threshold(row, integrationS).spfdDbwM2Hz + toDb(bandwidthMHz * 1e6);
  return { kind: 'custom', frequencyMHz, bandwidthMHz, thresholdDbwM2 };
}

function collapsedOf(runtime: ScepterRecord, [startMHz, stopMHz]: [number, number]): object | null {
  const centreMHz = (startMHz + stopMHz) / 2;
  const densityDbwHz = runtime.number('collapsed_baseline_eirp_dbw_hz', -55.6);
  const atMHz = runtime.number('collapsed_eval_freq_mhz', centreMHz);
  const referenceMHz = runtime.number('collapsed_ref_freq_mhz', 2000);
  if (!runtime.flag('beamforming_collapsed')) return null;
  return {
    kind: 'nadirCosine',
    eirpDbwHz: densityDbwHz + 2 * toDb(atMHz / centreMHz),
    referenceMHz,
  };
}

function receiverOf([station, antenna, runtime]: ScepterRecord[], importing: Importing): object {
  const modes = { rectangular: false, custom: true };
  const isCustom = station.pick('receiver_response_mode', modes, 'rectangular');
  const tecu = runtime.number('radio_horizon_tec', 30);
  station.skip('receiver_custom_mask_points');
  antenna.skip('grx_max_dbi');
  return {
    patternFile: antenna.has('custom_pattern')
      ? extractPattern(antenna, 'telescope-pattern.json', importing)
      : null,
    frequencyMHz: antenna.numberOrNull('frequency_mhz'),
    response: isCustom ? maskPoints(station, 'receiver_custom_mask_points') : {},
    cellHeightM: 1000 * runtime.number('target_alt_km', 0),
    radioHorizonTecu: runtime.flag('use_radio_horizon') ? tecu : null,
  };
}

/** A group of one system, or of all, is reported anyway. */
function groupsOf(project: ScepterRecord, systemCount: number): object[] {
  return project.records('output_system_groups', []).flatMap((group) => {
    const name = group.text('name', 'Group');
    const systems = group.numbers('system_indices').map((index) => index + 1);
    const isNew = systems.length > 1 && systems.length < systemCount;
    return group.flag('enabled', true) && isNew ? { name, systems } : [];
  });
}

/** Such as "a, b of runtime; c of systems[0]". */
function listByBlock(names: string[]): string {
  const blocks = new Map<string, string[]>();
  for (const name of names) {
    const dot = name.lastIndexOf('.');
    const block = dot < 0 ? 'the project' : name.slice(0, dot);
    blocks.set(block, [...(blocks.get(block) ?? []), name.slice(dot + 1)]);
  }
  return Array.from(blocks, ([block, keys]) => `${keys.join(', ')} of ${block}`).join('; ');
}

function leftOutNotes(project: ScepterRecord): string[] {
  const unread = project.unread();
  const names = unread.filter((name) => !TUNING.test(name));
  return [
    ...(names.length > 0
      ? [`Not imported: ${listByBlock(names.slice(0, MAX_LISTED_FIELDS))}.`]
      : []),
    ...(names.length < unread.length
      ? ['Not imported: the GPU, precision, memory and storage settings of runtime.']
      : []),
  ];
}

export function importProject({ name, bytes }: NamedBytes): Imported {
  const project = ScepterRecord.parse(bytes);
  const station = project.record('ras_station');
  const [antenna, runtime] = [project.record('ras_antenna'), project.record('runtime')];
  const importing: Importing = {
    files: [],
    notes: [],
    receiverBandMHz: [
      station.number('receiver_band_start_mhz'),
      station.number('receiver_band_stop_mhz'),
    ],
  };
  if (importing.receiverBandMHz[1] <= importing.receiverBandMHz[0]) {
    station.refuse('receiver_band_stop_mhz', 'must be above receiver_band_start_mhz');
  }
  const version = project.number('schema_version');
  if (version !== SCHEMA_VERSION) {
    importing.notes.push(
      `The project has schema ${version}, and was read as ${SCHEMA_VERSION}. Check every field.`,
    );
  }

  const [startUnixS, endUnixS] = ['base_start_utc_iso', 'base_end_utc_iso'].map((key) => {
    const given = runtime.text(key);
    return within(`runtime.${key}`, () => parseTime(given));
  });
  const durationS = endUnixS - startUnixS;
  if (!(durationS > 0)) runtime.refuse('base_end_utc_iso', 'must be after base_start_utc_iso');
  const integrationS = Math.min(INTEGRATION_S, durationS);
  if (integrationS < INTEGRATION_S) {
    importing.notes.push(
      `The run is shorter than ${INTEGRATION_S} s, so an observation lasts ${integrationS} s.`,
    );
  }
  const collapsed = collapsedOf(runtime, importing.receiverBandMHz);
  const systems = project
    .records('systems')
    .map((system, index) => importSystem(system, index + 1, collapsed, importing));

  const scenario = {
    version: SCENARIO_VERSION,
    study: 'beams',
    title: name.replace(/^.*[\\/]|\.json$/gi, ''),
    site: {
      latitudeDeg: station.number('latitude_deg'),
      longitudeDeg: station.number('longitude_deg'),
      heightM: station.number('elevation_m', 0),
    },
    antenna: { diameterM: antenna.number('antenna_diameter_m') },
    band: bandOf(importing, integrationS),
    systems,
    durationS,
    integrationS,
    iterations: runtime.number('iteration_count', 1),
    stepS: runtime.number('timestep_s'),
    averaging: 'fixed',
    startUtc: runtime.text('base_start_utc_iso'),
    seed: runtime.number('iteration_rng_seed', 1),
    grid: {
      minElevationDeg: antenna.number('operational_elevation_min_deg', 0),
      maxElevationDeg: antenna.number('operational_elevation_max_deg', 90),
    },
    atmosphere: { kind: runtime.flag('include_atmosphere') ? 'profile' : 'none' },
    receiver: receiverOf([station, antenna, runtime], importing),
    groups: groupsOf(project, systems.length),
  };
  const notes = [...new Set(importing.notes), ...leftOutNotes(project)];
  return { scenarios: [scenario], files: importing.files, notes };
}
