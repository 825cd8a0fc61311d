// Every antenna pattern as data: one field for the form, and one function that builds the pattern.
import { type Antenna, symmetricAntenna } from '../../physics/antennas/antenna.ts';
import {
  appendix7Pattern,
  appendix8Pattern,
  s1428Pattern,
  s1428Wavelengths,
  s465GenericPattern,
  s465Pattern,
  s580Pattern,
  twoSlopePattern,
} from '../../physics/antennas/earth-station.ts';
import { F1336_RANGE_MHZ, f1336Antenna } from '../../physics/antennas/f1336.ts';
import { f699Pattern } from '../../physics/antennas/f699.ts';
import { m2101Antenna } from '../../physics/antennas/m2101.ts';
import { mobileTerminalPattern } from '../../physics/antennas/mobile-terminal.ts';
import type { SymmetricPattern } from '../../physics/antennas/pattern.ts';
import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import { s1528EnvelopePattern } from '../../physics/antennas/s1528-envelope.ts';
import { s1528TaylorAntenna } from '../../physics/antennas/s1528-taylor.ts';
import { s672Pattern } from '../../physics/antennas/s672.ts';
import { constantPattern, cosinePattern } from '../../physics/antennas/simple.ts';
import { gridAntenna, tableAntenna } from '../../physics/antennas/tabulated.ts';
import { requireRange } from '../../physics/errors.ts';
import { checkValue } from '../schema/check.ts';
import {
  type Described,
  type GroupField,
  type Holding,
  type ValueOf,
  type VariantField,
} from '../schema/fields.ts';
import type { Loose } from '../study.ts';
import { GROUND_MODELS } from './antenna-models/ground.ts';
import { OWN_MODELS } from './antenna-models/own.ts';
import { SATELLITE_MODELS } from './antenna-models/satellite.ts';
import { STATION_MODELS } from './antenna-models/station.ts';

const MODELS = { ...GROUND_MODELS, ...SATELLITE_MODELS, ...STATION_MODELS, ...OWN_MODELS };

export type AntennaKind = keyof typeof MODELS;
export type AntennaModel = {
  [Kind in AntennaKind]: { kind: Kind } & ValueOf<(typeof MODELS)[Kind]>;
}[AntennaKind];
type ModelOf<Kind> = Extract<AntennaModel, { kind: Kind }>;

export interface AntennaModelField extends VariantField {
  /** The frequency at which the form previews the antenna at `path`, from the whole scenario. */
  frequencyMHzOf(scenario: never, path: string): number;
}

/** Their size is in metres, so their pattern changes with frequency. */
export const SIZED_KINDS: readonly AntennaKind[] = ['ra1631', 'f699', 's1528Taylor'];

function patternOf(
  model: Exclude<AntennaModel, ModelOf<'f1336' | 'm2101' | 's1528Taylor' | 'table' | 'grid'>>,
  frequencyMHz: number,
): SymmetricPattern {
  switch (model.kind) {
    case 'ra1631':
      return ra1631Pattern({ ...model, frequencyMHz });
    case 'f699':
      return f699Pattern({
        frequencyMHz,
        ...(model.widthDeg === null
          ? { diameterM: model.dishDiameterM }
          : { beamwidthDeg: model.widthDeg }),
        maxGainDbi: model.statedGainDbi ?? undefined,
      });
    case 's1528':
    case 's672':
      return (model.kind === 's672' ? s672Pattern : s1528EnvelopePattern)({
        ...model,
        maxGainDbi: model.peakGainDbi,
        nearSideLobeDb: model.nearSidelobeDb,
        halfBeamwidthDeg: model.beamwidthDeg / 2,
      });
    case 's1428':
      return s1428Pattern(model.diameterWavelengths ?? s1428Wavelengths(model.peakGainDbi));
    case 's465':
      return s465Pattern(model.peakGainDbi);
    case 's465Generic':
      return s465GenericPattern(model.peakGainDbi, model.a);
    case 's580':
      return s580Pattern(model.peakGainDbi);
    case 'ap7':
      return appendix7Pattern(model.peakGainDbi, model.diameterWavelengths ?? undefined);
    case 'ap8':
      return appendix8Pattern(model.peakGainDbi, model.diameterWavelengths ?? undefined);
    case 'abcdPhi':
      return twoSlopePattern(model.peakGainDbi, model);
    case 'constant':
      return constantPattern(model.peakGainDbi);
    case 'cosine':
      return cosinePattern(model.peakGainDbi, model.exponent);
    default:
      return mobileTerminalPattern(
        model.kind,
        'peakGainDbi' in model ? model.peakGainDbi : undefined,
      );
  }
}

function arrayOf(model: ModelOf<'m2101'>): Antenna {
  const element = {
    maxGainDbi: model.elementGainDbi,
    frontToBackDb: model.frontToBackDb,
    sideLobeLimitDb: model.sideLobeLimitDb,
    azimuthBeamwidthDeg: model.elementAzimuthWidthDeg,
    elevationBeamwidthDeg: model.elementElevationWidthDeg,
    factor: model.factor,
  };
  const subarray = {
    rows: model.subarrayRows,
    rowSpacingWavelengths: model.subarraySpacingWavelengths,
    downtiltDeg: model.subarrayDowntiltDeg,
  };
  const steer = { azimuthDeg: model.steerAzimuthDeg, elevationDeg: model.steerElevationDeg };
  return m2101Antenna({ element, array: model, subarray }, steer);
}

/** Refuses a model that does not hold at this frequency. */
export function antennaOf(model: AntennaModel, frequencyMHz: number): Antenna {
  switch (model.kind) {
    case 'f1336':
      requireRange('The frequency for F.1336, in MHz,', frequencyMHz, ...F1336_RANGE_MHZ);
      return f1336Antenna({
        ...model,
        maxGainDbi: model.peakGainDbi,
        elevationBeamwidthDeg: model.elevationBeamwidthDeg ?? undefined,
      });
    case 'm2101':
      return arrayOf(model);
    case 's1528Taylor':
      return s1528TaylorAntenna({
        ...model,
        frequencyMHz,
        maxGainDbi: model.peakGainDbi,
        farStartDeg: model.farStartDeg ?? undefined,
      });
    case 'table':
      return tableAntenna(model);
    case 'grid':
      return gridAntenna(model);
    default:
      return symmetricAntenna(patternOf(model, frequencyMHz));
  }
}

export function antennaModelLabel({ kind }: AntennaModel): string {
  return MODELS[kind].label;
}

/** What can be told without the frequency is refused at the field. */
function checked(kind: AntennaKind, option: GroupField): GroupField {
  if (SIZED_KINDS.includes(kind)) return option;
  return {
    ...option,
    check: (values: object) => antennaOf({ ...values, kind } as AntennaModel, F1336_RANGE_MHZ[0]),
  };
}

/** A choice of every model, with a live plot in the form. */
export function antennaModelField(
  spec: Described & Pick<AntennaModelField, 'frequencyMHzOf'> & { default: AntennaKind },
): AntennaModelField & Holding<AntennaModel> {
  const options = Object.entries(MODELS).map(([kind, option]): [string, GroupField] => [
    kind,
    { extra: 'AntennaModel', ...checked(kind as AntennaKind, option) },
  ]);
  return { ...spec, type: 'variant', options: Object.fromEntries(options) };
}

const anyModelField = antennaModelField({
  label: 'Antenna',
  help: 'Any model.',
  default: 'ra1631',
  frequencyMHzOf: () => NaN,
});

/** From a model as a scenario may write it: with fields left out, and quantities in any unit. */
export function createAntenna(model: Loose<AntennaModel>, frequencyMHz: number): Antenna {
  return antennaOf(checkValue(anyModelField, model), frequencyMHz);
}
