// One system of a SCEPTer project.
import type { ScepterRecord } from '../../../formats/scepter/record.ts';
import { toDb } from '../../../physics/decibels.ts';
import { importBeam } from './antenna.ts';
import { type Importing, maskPoints } from './importing.ts';

const SM1541 = { kind: 'sm1541' };
const SM1541_WITH_FLOOR = { kind: 'sm1541', spuriousDb: 60 };

/** Null for the project's own points. */
const MASKS = {
  sm1541_fss: SM1541,
  sm1541_mss: SM1541,
  sm1541_sm329_fss: SM1541_WITH_FLOOR,
  sm1541_sm329_mss: SM1541_WITH_FLOOR,
  '3gpp_ts_36_104': { kind: 'lte' },
  wrc27_1_13_s1_dc_mss_imt: { kind: 'dcMss' },
  adjacent_45_nonadjacent_50: { kind: 'adjacent45' },
  flat: { kind: 'flat' },
  custom: null,
};

const POWERS = {
  target_pfd: ['targetPfd', 'target_pfd_dbw_m2'],
  satellite_eirp: ['eirp', 'satellite_eirp_dbw'],
  satellite_ptx: ['transmit', 'satellite_ptx_dbw'],
};

const DROPS_DB = { db3: 3, db7: 7, db15: 15 };

function beltOf(belt: ScepterRecord): object {
  belt.skip('belt_name');
  return {
    planes: belt.number('plane_count'),
    satellitesPerPlane: belt.number('num_sats_per_plane'),
    altitudeKm: belt.number('altitude_km'),
    eccentricity: belt.number('eccentricity', 0),
    inclinationDeg: belt.number('inclination_deg'),
    argumentOfPerigeeDeg: belt.number('argp_deg', 0),
    raanMinDeg: belt.number('raan_min_deg', 0),
    raanMaxDeg: belt.number('raan_max_deg', 360),
    adjacentPlaneOffset: belt.flag('adjacent_plane_offset'),
    minElevationDeg: belt.number('min_elevation_deg'),
  };
}

interface StatedPower {
  kind: string;
  levelDb: number;
  per: 'mhz' | 'channel';
}

function statedPower(service: ScepterRecord): StatedPower {
  const [kind, stem] = service.pick('power_input_quantity', POWERS);
  const per = service.pick('power_input_basis', {
    per_mhz: 'mhz',
    per_channel: 'channel',
  } as const);
  service.skip(...Object.values(POWERS).flatMap(([, own]) => [`${own}_mhz`, `${own}_channel`]));
  return { kind, per, levelDb: service.number(`${stem}_${per}`) };
}

function powerOf(service: ScepterRecord, notes: string[]): object {
  const { kind, per, levelDb } = statedPower(service);
  const modes = { fixed: 'fixed', uniform_random: 'uniform', slant_range: 'slantRange' };
  const variation = service.pick('power_variation_mode', modes, 'fixed');
  service.skip('power_range_min_db', 'power_range_max_db');
  if (kind === 'targetPfd') {
    if (variation !== 'fixed')
      notes.push('A target PFD does not vary, so its variation was left out.');
    return { kind, per, pfdDbwM2: levelDb };
  }
  if (variation === 'fixed') return { kind, per, levelDbw: levelDb };
  const [lowDb, highDb] = [
    service.number('power_range_min_db'),
    service.number('power_range_max_db'),
  ];
  notes.push(
    `The power was taken to vary from ${lowDb} to ${highDb} dBW for each ${per === 'mhz' ? 'MHz' : per}.`,
  );
  return { kind, per, variation, levelDbw: highDb, spreadDb: highDb - lowDb };
}

function spectrumOf(spectrum: ScepterRecord, service: ScepterRecord): object {
  const mask = spectrum.pick('unwanted_emission_mask_preset', MASKS);
  const policies = { repeat_per_group: false, split_total_cell_power: true };
  const isSplit = spectrum.pick('multi_group_power_policy', policies, 'repeat_per_group');
  const shares = { configured_groups: 'split', active_groups: 'splitActive' };
  const split = spectrum.pick('split_total_group_denominator_mode', shares, 'configured_groups');
  const bases = { channel_bandwidth: 'channel', service_bandwidth: 'service' };
  spectrum.skip('custom_mask_points');
  return {
    startMHz: spectrum.number('service_band_start_mhz'),
    stopMHz: spectrum.number('service_band_stop_mhz'),
    channelMHz: service.number('bandwidth_mhz'),
    reuseFactor: spectrum.number('reuse_factor', 1),
    anchorSlot: spectrum.number('ras_anchor_reuse_slot', 0),
    disabledChannels: spectrum.list('disabled_channel_indices', []),
    powerPolicy: isSplit ? split : 'repeat',
    cutoffPercent: spectrum.number('spectral_integration_cutoff_percent', 250),
    cutoffBasis: spectrum.pick('spectral_integration_cutoff_basis', bases, 'channel_bandwidth'),
    mask: mask ?? maskPoints(spectrum, 'custom_mask_points'),
  };
}

function capOf(service: ScepterRecord): object {
  const stem = 'max_surface_pfd_dbw_m2';
  const per = service.has(`${stem}_channel`) ? 'channel' : 'mhz';
  const isOn = service.flag('max_surface_pfd_enabled');
  const mode = service.pick(
    'surface_pfd_cap_mode',
    { per_beam: 'perBeam', per_satellite: 'perSatellite' },
    'per_beam',
  );
  if (!isOn && !service.has(`${stem}_${per}`)) return { mode };
  return { isOn, mode, per, limitDbwM2: service.number(`${stem}_${per}`) };
}

function quietZoneOf(grid: ScepterRecord): object {
  const modes = { none: null, adjacency_layers: 'rings', radius_km: 'radius' };
  const mode = grid.pick('ras_exclusion_mode', modes, 'none');
  grid.skip('ras_exclusion_layers', 'ras_exclusion_radius_km');
  if (mode === null) return {};
  if (mode === 'rings') return { isOn: true, rings: grid.number('ras_exclusion_layers') };
  return { isOn: true, radiusKm: grid.number('ras_exclusion_radius_km') };
}

function avoidanceOf(system: ScepterRecord, grid: ScepterRecord, notes: string[]): object {
  const copy = system.record('boresight', {});
  for (const block of [grid, copy]) {
    block.skip(...Object.keys(block.fields).filter((key) => key.startsWith('boresight_')));
  }
  const given = [grid, copy].find((block) => block.flag('boresight_avoidance_enabled'));
  if (!given) return {};
  const [theta1Deg, theta2Deg] = ['1', '2'].map((cone) =>
    given.numberOrNull(`boresight_theta${cone}_deg`),
  );
  const angles = { isOn: true, theta1Deg, theta2Deg };
  if (theta2Deg === null) return theta1Deg === null ? {} : angles;

  const scopes = { adjacency_layers: 'rings', radius_km: 'radius', cell_ids: 'list' };
  const scope = given.pick('boresight_theta2_scope_mode', scopes, 'adjacency_layers');
  if (scope === 'radius')
    return { ...angles, radiusKm: given.number('boresight_theta2_radius_km') };
  if (scope === 'rings') return { ...angles, rings: given.number('boresight_theta2_layers', 0) };
  notes.push(
    "boresight_theta2_cell_ids was not imported: it counts SCEPTer's own kept cells. Only the " +
      "station's cell is protected until you list others from the cell map.",
  );
  return { ...angles, rings: 0 };
}

function cellsOf(analysis: ScepterRecord, grid: ScepterRecord, service: ScepterRecord): object {
  const masks = { none: null, land_only: 'land', land_plus_nearshore_sea: 'coast' };
  const mask = grid.pick('geography_mask_mode', masks, 'none');
  const metrics = { spacing_contour: false, footprint_contour: true };
  const isByFootprint = analysis.pick('leading_metric', metrics, 'spacing_contour');
  const footprintDb = analysis.pick('indicative_footprint_drop', DROPS_DB, 'db3');
  const spacingDb = analysis.pick('spacing_drop', DROPS_DB, 'db7');
  const rules = { full_footprint_diameter: 'diameter', center_to_contour: 'centreToContour' };
  const rule = analysis.pick('cell_spacing_rule', rules, 'full_footprint_diameter');
  analysis.skip('cell_size_override_km');
  grid.skip('shoreline_buffer_km');
  return {
    spacingKm: analysis.flag('cell_size_override_enabled')
      ? analysis.number('cell_size_override_km')
      : null,
    contourDb: isByFootprint ? footprintDb : spacingDb,
    spacingRule: isByFootprint ? 'diameter' : rule,
    footprintDb,
    landOnly: mask !== null,
    shoreBufferKm: mask === 'coast' ? grid.number('shoreline_buffer_km', 0) : 0,
    activityPercent: 100 * service.number('cell_activity_factor', 1),
    activityMode: service.pick(
      'cell_activity_mode',
      { whole_cell: 'cell', per_channel: 'channel' },
      'whole_cell',
    ),
  };
}

/** Unintended radiation is a density over the service band. */
function unintendedOf(system: ScepterRecord, service: ScepterRecord, importing: Importing): object {
  const { kind, per, levelDb } = statedPower(service);
  if (kind === 'targetPfd')
    service.refuse('power_input_quantity', 'must be a power for unintended radiation');
  const spectrum = system.record('spectrum');
  const [startMHz, stopMHz] = ['start', 'stop'].map((edge) =>
    spectrum.number(`service_band_${edge}_mhz`),
  );
  const [lowMHz, highMHz] = importing.receiverBandMHz;
  const overlapMHz = Math.min(stopMHz, highMHz) - Math.max(startMHz, lowMHz);
  if (overlapMHz <= 0) {
    importing.notes.push(
      'The band of the unintended radiation misses the receiver; it was taken to reach over it all the same.',
    );
  }
  const widths =
    (overlapMHz > 0 ? overlapMHz : highMHz - lowMHz) /
    (per === 'mhz' ? 1 : service.number('bandwidth_mhz'));
  const emitter = { kind: 'eirp', eirpDbw: levelDb + toDb(widths) };
  return { kind: 'plain', emitter, isRandom: service.flag('uemr_random_power') };
}

function emissionOf(system: ScepterRecord, place: number, importing: Importing): object {
  const [antennas, service] = [system.record('satellite_antennas'), system.record('service')];
  const isUnintended = antennas.record('isotropic', {}).flag('uemr_mode');
  if (isUnintended && antennas.text('antenna_model') === 'isotropic') {
    return unintendedOf(system, service, importing);
  }
  service.skip('uemr_random_power');
  const grid = system.record('hexgrid', {});
  return {
    kind: 'beams',
    power: powerOf(service, importing.notes),
    spectrum: spectrumOf(system.record('spectrum'), service),
    mitigations: {
      quietZone: quietZoneOf(grid),
      pfdCap: capOf(service),
      avoidance: avoidanceOf(system, grid, importing.notes),
    },
    beam: importBeam(antennas, place, importing),
    links: {
      nco: service.number('nco'),
      nbeam: service.numberOrNull('nbeam'),
      selection: service.pick('selection_strategy', {
        max_elevation: 'maxElevation',
        random: 'random',
      }),
      aimAtStation: grid.pick(
        'ras_pointing_mode',
        { ras_station: true, cell_center: false },
        'ras_station',
      ),
      guardAngleDeg: service.numberOrNull('ras_guard_angle_override_deg'),
    },
    cells: cellsOf(system.record('grid_analysis', {}), grid, service),
  };
}

/** `collapsed` is the emission of every system in a project whose arrays form no beams. */
export function importSystem(
  system: ScepterRecord,
  place: number,
  collapsed: object | null,
  importing: Importing,
): object {
  system.skip('derived_state');
  return {
    name: system.text('system_name', ''),
    orbits: { kind: 'belts', belts: system.record('constellation').records('belts').map(beltOf) },
    emission: collapsed ?? emissionOf(system, place, importing),
  };
}
