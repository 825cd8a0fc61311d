import type { ScepterRecord } from '../../../formats/scepter/record.ts';
import { SPEED_OF_LIGHT_M_S } from '../../../physics/constants.ts';
import { wavelengthM } from '../../../physics/radio/free-space.ts';
import { fromDb } from '../../../physics/decibels.ts';
import { extractPattern, type Importing } from './importing.ts';

type ModelReader = (antennas: ScepterRecord, frequencyMHz: number, notes: string[]) => object;

function envelope(kind: 's1528' | 's672'): ModelReader {
  return (antennas, frequencyMHz, notes) => {
    const given = antennas.record('rec12');
    const peakGainDbi = given.number('gm_dbi');
    const efficiency = given.number('efficiency_pct', 100) / 100;
    const diameterM = given.numberOrNull('diameter_m');
    const wavelengths =
      diameterM === null
        ? Math.sqrt(fromDb(peakGainDbi) / efficiency) / Math.PI
        : diameterM / wavelengthM(frequencyMHz);
    const beamwidthDeg = (2 * Math.sqrt(1200)) / wavelengths;
    if (diameterM === null) {
      notes.push(
        `The ${kind === 's672' ? 'S.672' : 'S.1528'} antenna has no diameter, so its beamwidth of ` +
          `${beamwidthDeg.toFixed(2)}° was taken from its gain, at ${100 * efficiency} % efficiency. Check it.`,
      );
    }
    const model = { kind, peakGainDbi, beamwidthDeg, nearSidelobeDb: given.number('ln_db') };
    return kind === 's672' ? model : { ...model, axisRatio: given.number('z', 1) };
  };
}

const taylor: ModelReader = (antennas) => {
  const given = antennas.record('rec14');
  return {
    kind: 's1528Taylor',
    peakGainDbi: given.number('gm_dbi'),
    radialSizeM: given.number('lr_m'),
    transverseSizeM: given.number('lt_m'),
    lobes: given.number('l'),
    sideLobeRatioDb: given.number('slr_db'),
    farStartDeg: given.numberOrNull('far_sidelobe_start_deg'),
    farGainDbi: given.number('far_sidelobe_level_dbi', -20),
  };
};

const array: ModelReader = (antennas) => {
  const given = antennas.record('m2101');
  return {
    kind: 'm2101',
    elementGainDbi: given.number('g_emax_dbi'),
    frontToBackDb: given.number('a_m_db'),
    sideLobeLimitDb: given.number('sla_nu_db'),
    elementAzimuthWidthDeg: given.number('phi_3db_deg'),
    elementElevationWidthDeg: given.number('theta_3db_deg'),
    columnSpacingWavelengths: given.number('d_h'),
    rowSpacingWavelengths: given.number('d_v'),
    columns: given.number('n_h'),
    rows: given.number('n_v'),
  };
};

/** Null for a pattern file. */
const MODELS: Record<string, ModelReader | null> = {
  s1528_rec1_2: envelope('s1528'),
  s672: envelope('s672'),
  s1528_rec1_4: taylor,
  m2101: array,
  isotropic: () => ({ kind: 'constant', peakGainDbi: 0 }),
  custom_1d: null,
  custom_2d: null,
};

export function importBeam(antennas: ScepterRecord, place: number, importing: Importing): object {
  const readModel = antennas.pick('antenna_model', MODELS);
  // A project keeps the settings of the models that it does not use.
  antennas.skip(
    'rec12',
    'rec14',
    'm2101',
    'custom_pattern',
    'frequency_mhz',
    'pattern_wavelength_cm',
  );
  const frequencyMHz = antennas.flag('derive_pattern_wavelength_from_frequency')
    ? antennas.number('frequency_mhz')
    : SPEED_OF_LIGHT_M_S / 1e4 / antennas.number('pattern_wavelength_cm');
  if (readModel) return { model: readModel(antennas, frequencyMHz, importing.notes), frequencyMHz };
  return { patternFile: extractPattern(antennas, `system-${place}-pattern.json`, importing) };
}
