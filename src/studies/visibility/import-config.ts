// From tab-sim's YAML to a scenario. What a file leaves out takes tab-sim's default.
import { Settings } from '../../formats/interferometry/yaml-settings.ts';
import { parseDecimal } from '../../formats/text.ts';
import { parseCalendarTime } from '../../formats/time-text.ts';
import { wrap360 } from '../../physics/angles.ts';
import { InputError, quote, requireRange, within } from '../../physics/errors.ts';
import type { SourceShape } from '../../physics/interferometry/sources.ts';
import { formatUtc, JD_MINUS_MJD, unixSOfMjd } from '../../physics/time/scales.ts';
import type { Imported, Loose, NamedBytes } from '../study.ts';
import { type ArrayValues, TELESCOPES } from './array-fields.ts';
import type { EmittersValues, SpectrumValues } from './emitter-fields.ts';
import type { VisibilityValues } from './fields.ts';
import type { SourcesValues } from './sky-fields.ts';

/** tab-sim's origin of time, on 2023-02-21, when Greenwich sidereal time was about 0. */
const ORIGIN_UNIX_S = unixSOfMjd(2459997.079914223 - JD_MINUS_MJD);
const SIDEREAL_DEG_PER_S = 360.98564736629 / 86_400;
const MAX_SECONDS_FROM_ORIGIN = 4e9;

/** By which tab-sim turns an hour angle into a time. For MWA it is that of the mean position. */
const LONGITUDES_DEG: Record<string, number> = {
  MeerKAT: 21.44306,
  EDA2: 116.67080565276791,
  MWA: 116.67082,
};

/** What tab-sim gives every catalogued satellite. */
const PLACEHOLDER_LINE = { peakWPerHz: 1e-3, centreMHz: 1000, widthMHz: 1000 };

const SHAPE_KEYS: Record<string, SourceShape> = {
  point: 'point',
  gauss: 'gaussian',
  exp: 'exponential',
};
const HOUR_S = 3600;

interface ImportedTelescope {
  array: Loose<ArrayValues>;
  diameterM: number;
  longitudeDeg: number | undefined;
}

function telescopeOf(settings: Settings, notes: string[]): ImportedTelescope {
  const name = settings.text('name') ?? 'MeerKAT';
  const preset = TELESCOPES.find((known) => known.name.toLowerCase() === name.toLowerCase());
  const antennaCount = settings.number('n_ant');
  const [itrfPath, enuPath] = [settings.text('itrf_path'), settings.text('enu_path')];
  const diameterM = settings.number('dish_d');
  const site = {
    latitudeDeg: settings.number('latitude'),
    longitudeDeg: settings.number('longitude'),
    heightM: settings.number('elevation') ?? 0,
  };

  if (diameterM !== undefined && itrfPath) {
    const longitudeDeg = site.longitudeDeg ?? (preset && LONGITUDES_DEG[preset.name]);
    return { array: { kind: 'itrf', file: itrfPath, antennaCount, name }, diameterM, longitudeDeg };
  }
  if (diameterM !== undefined && enuPath) {
    settings.neededNumber('latitude');
    const longitudeDeg = settings.neededNumber('longitude');
    return {
      array: { kind: 'enu', file: enuPath, antennaCount, name, site },
      diameterM,
      longitudeDeg,
    };
  }
  if (!preset) {
    const known = TELESCOPES.map((one) => one.name).join(', ');
    throw new InputError(
      `telescope.name ${quote(name)} is none of ${known}, so dish_d and itrf_path or enu_path are needed.`,
    );
  }
  const file = `${preset.name}.itrf.txt`;
  notes.push(`Quiet Sky ships no antenna tables. Give it ${file}, from tab-sim's data/telescopes.`);
  const overruled = settings.take('itrf_path', 'enu_path', 'dish_d', 'latitude', 'longitude');
  if (overruled.length > 0) {
    notes.push(
      `Not imported, since the preset holds unless both a table and dish_d are given: ${overruled.join(', ')}.`,
    );
  }
  return {
    array: { kind: 'itrf', file, antennaCount, name: preset.name },
    diameterM: preset.diameterM,
    longitudeDeg: LONGITUDES_DEG[preset.name],
  };
}

function startUnixS(settings: Settings, longitudeDeg: number | undefined): number {
  const jd = settings.number('start_time_jd');
  const isot = settings.text('start_time_isot');
  const hourAngleDeg = settings.number('start_time_lha');
  const seconds = settings.number('start_time');
  if (jd !== undefined) return unixSOfMjd(jd - JD_MINUS_MJD);
  if (isot !== undefined)
    return within('observation.start_time_isot', () => parseCalendarTime(isot));
  if (hourAngleDeg !== undefined) {
    if (longitudeDeg === undefined)
      throw new InputError('observation.start_time_lha needs telescope.longitude.');
    return (
      ORIGIN_UNIX_S +
      (hourAngleDeg - longitudeDeg + settings.neededNumber('ra')) / SIDEREAL_DEG_PER_S
    );
  }
  if (seconds !== undefined) return ORIGIN_UNIX_S + seconds;
  throw new InputError(
    'observation needs a start: start_time_jd, start_time_isot, start_time_lha or start_time.',
  );
}

function observationOf(
  settings: Settings,
  telescope: ImportedTelescope,
): Loose<VisibilityValues['observation']> {
  const unixS = startUnixS(settings, telescope.longitudeDeg);
  if (Math.abs(unixS - ORIGIN_UNIX_S) > MAX_SECONDS_FROM_ORIGIN) {
    throw new InputError('observation: the start is more than a century away.');
  }
  return {
    raDeg: wrap360(settings.neededNumber('ra')),
    decDeg: settings.neededNumber('dec'),
    startUtc: formatUtc(unixS),
    integrationS: settings.neededNumber('int_time'),
    integrationCount: settings.neededNumber('n_time'),
    frequencyMHz: settings.neededNumber('start_freq') / 1e6,
    channelWidthMHz: settings.neededNumber('chan_width') / 1e6,
    channelCount: settings.neededNumber('n_freq'),
    sefdJy: settings.neededNumber('SEFD'),
    targetName: settings.text('target_name'),
    autocorrelations: settings.flag('auto_corrs'),
    ignoreW: settings.flag('no_w'),
  };
}

/** A number of Jy, or such as "3sigma". */
function fluxOf(settings: Settings, key: string, otherwise: string): [number, 'Jy' | 'sigma'] {
  const text = settings.text(key) ?? otherwise;
  const amount = parseDecimal(text.replace(/sigma$/i, ''));
  if (Number.isNaN(amount))
    throw new InputError(`${settings.pathOf(key)} must be a number, or such as 3sigma.`);
  return [amount, /sigma$/i.test(text) ? 'sigma' : 'Jy'];
}

function sourcesOf(settings: Settings, shape: SourceShape): Loose<SourcesValues>[] {
  const file = settings.text('path');
  const random = settings.section('random');
  const [minFlux, minFluxUnit] = fluxOf(random, 'min_I', '3sigma');
  const [maxFlux, maxFluxUnit] = fluxOf(random, 'max_I', '1');
  const size = shape === 'exponential' ? 'size' : 'major';
  const count = random.number('n_src') ?? 0;
  const drawn: Loose<SourcesValues> = {
    kind: 'random',
    shape,
    count,
    minFlux,
    minFluxUnit,
    maxFlux,
    maxFluxUnit,
    countSlope: random.number('I_pow_law'),
    indexMean: 0 - (random.number('si_mean') ?? 0.7),
    indexDeviation: random.number('si_std'),
    spacingBeams: random.number('n_beam'),
    maxSpacingArcsec: random.number('max_sep'),
    majorMeanArcsec: random.number(`${size}_mean`),
    majorDeviationArcsec: random.number(`${size}_std`),
    minorMeanArcsec: random.number('minor_mean'),
    minorDeviationArcsec: random.number('minor_std'),
    seed: random.number('random_seed') ?? 123_456,
  };
  return [
    ...(file ? [{ kind: 'file', file, shape } as const] : []),
    ...(count !== 0 ? [drawn] : []),
  ];
}

function satellitesOf(settings: Settings, notes: string[]): Loose<EmittersValues>[] {
  const powerScale = settings.number('power_scale');
  const model = settings.text('norad_spec_model');
  const spectrum: Loose<SpectrumValues> = model
    ? { kind: 'file', file: model, powerScale }
    : { kind: 'lines', lines: [PLACEHOLDER_LINE], powerScale };
  const group = {
    constellation: { kind: 'elements', file: 'satellites.tle' },
    spectrum,
    names: settings.list('sat_names'),
    ids: settings.list('norad_ids'),
    idsFile: settings.text('norad_ids_path'),
    maxCount: settings.number('max_n_sat'),
    maxSeparationDeg: settings.number('max_ang_sep'),
    minElevationDeg: settings.number('min_alt'),
  } as const;
  if (group.names.length + group.ids.length === 0 && !group.idsFile) return [];
  notes.push(
    'Element sets are not fetched from Space-Track. Give them, in any format, as satellites.tle.',
  );
  if (!model)
    notes.push("The satellites have tab-sim's placeholder spectrum, which is no measurement.");
  return [group];
}

function tabulatedOf(
  settings: Settings,
  kind: 'circularFile' | 'groundFile',
  [idsKey, pathKey, usualName, ending]: string[],
  notes: string[],
): Loose<EmittersValues>[] {
  const ids = settings.list(idsKey);
  const [path, model] = [settings.text(pathKey), settings.text('spec_model')];
  const powerScale = settings.number('power_scale');
  if (ids.length === 0) return [];
  const [file, spectra] = [path ?? `${usualName}.${ending}`, model ?? `${usualName}.rfimodel`];
  if (!path) notes.push(`Give ${file}, from tab-sim's data/rfi.`);
  if (!model) notes.push(`Give ${spectra}, from tab-sim's data/rfi.`);
  return [{ kind, file, ids, spectrum: { kind: 'file', file: spectra, powerScale } }];
}

function gainsOf(settings: Settings): Loose<VisibilityValues['gains']> {
  return {
    meanAmplitude: settings.number('G0_mean'),
    scatterPercent: settings.number('G0_std'),
    amplitudeDriftPercent: settings.number('Gt_std_amp'),
    phaseDriftDeg: settings.number('Gt_std_phase'),
    amplitudeTimeS: HOUR_S * (settings.number('Gt_corr_amp') ?? 3),
    phaseTimeS: HOUR_S * (settings.number('Gt_corr_phase') ?? 3),
    seed: settings.number('random_seed') ?? 999,
  };
}

function leftOut(root: Settings): string[] {
  const output = root.section('output');
  const satellites = root.section('rfi_sources').section('tle_satellite');
  const unsupported = [
    ...root.section('ast_sources').take('pow_spec'),
    ...output.take('accumulate_ms'),
  ];
  const needless = [
    ...root.take('dask', 'diagnostics'),
    ...satellites.take('spacetrack_path', 'tle_dir', 'vis_step'),
    ...output.take('path', 'overwrite', 'keep_sim', 'zarr', 'ms'),
  ];
  const lists: [reason: string, paths: string[]][] = [
    ['not supported', unsupported],
    ['not known', root.unreadPaths()],
    ['not needed (formats and folders are chosen at export)', needless],
  ];
  return lists
    .filter(([, paths]) => paths.length > 0)
    .map(([reason, paths]) => `Not imported, as ${reason}: ${paths.join(', ')}.`);
}

function importSettings(root: Settings): Imported {
  const notes: string[] = [];
  const [observation, rfi, output] = ['observation', 'rfi_sources', 'output'].map((key) =>
    root.section(key),
  );
  const telescope = telescopeOf(root.section('telescope'), notes);
  const observed = observationOf(observation, telescope);
  const samples = observation.neededNumber('n_int');
  requireRange('observation.n_int', samples, 1, Infinity);
  const values: Loose<VisibilityValues> = {
    array: telescope.array,
    dish: { diameterM: telescope.diameterM },
    observation: observed,
    emitters: [
      ...satellitesOf(rfi.section('tle_satellite'), notes),
      ...tabulatedOf(
        rfi.section('satellite'),
        'circularFile',
        ['sat_ids', 'circ_path', 'satellite', 'ole'],
        notes,
      ),
      ...tabulatedOf(
        rfi.section('stationary'),
        'groundFile',
        ['loc_ids', 'geo_path', 'stationary', 'loc'],
        notes,
      ),
    ],
    sources: Object.entries(SHAPE_KEYS).flatMap(([key, shape]) =>
      sourcesOf(root.section('ast_sources').section(key), shape),
    ),
    // An odd number puts a sample on the centre of the integration.
    averaging: { kind: 'fixed', sampleCount: samples % 2 === 0 ? samples + 1 : samples },
    gains: gainsOf(root.section('gains')),
    flags: { apply: output.flag('flag_data') },
    seed: observation.number('random_seed'),
  };
  const title = [output.text('prefix'), observed.targetName, output.text('suffix')]
    .filter(Boolean)
    .join(' ');
  notes.push(
    "The noise is SEFD/√(2 Δf τ), which is tab-sim's over √2, and the same seeds draw other numbers.",
    'Averaging keeps n_int fixed samples. "Follow the fringe", under Advanced, is faster and cannot alias.',
    ...leftOut(root),
  );
  return { scenarios: [{ study: 'visibility', title, ...values }], notes };
}

export function importConfig({ name, bytes }: NamedBytes): Imported {
  return within(name, () => importSettings(Settings.parse(bytes)));
}
