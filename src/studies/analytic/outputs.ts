// The seven outputs of the analytic model: their names, their units, and the range of their maps.
import { formatNumber } from '../../formats/number-text.ts';
import { brightnessIn, type BrightnessUnit } from '../../physics/optical/brightness.ts';
import type { Output, Selection } from '../../physics/optical/tally.ts';
import type { InstrumentValues } from '../blocks/instrument.ts';
import type { Figure, Grid, Labelled } from '../result.ts';
import { BRIGHTNESS_UNITS, SELECTIONS } from './fields.ts';

export type MapOutput = Output | 'scattered';

export const POINTING_OUTPUTS = [
  ['trails', 'Trails per exposure'],
  ['inField', 'Satellites in the field'],
  ['loss', 'Data lost'],
  ['density', 'Satellite density'],
  ['trailDensity', 'Trail density'],
  ['diffuse', 'Diffuse brightness'],
] as const;

export const MAP_OUTPUTS = [...POINTING_OUTPUTS, ['scattered', 'Scattered brightness']] as const;

export interface Shown {
  output: MapOutput;
  selection: Selection;
  brightnessUnit: BrightnessUnit;
}

export function isBrightness(output: MapOutput): output is 'diffuse' | 'scattered' {
  return output === 'diffuse' || output === 'scattered';
}

export function takesSelection(output: MapOutput): boolean {
  return output !== 'loss' && output !== 'scattered';
}

/** Satellites in the shadow give no visible light, whatever else an instrument sees of them. */
export function countsUnlit(output: MapOutput, { seesUnlit }: InstrumentValues): boolean {
  return seesUnlit && !isBrightness(output);
}

function labelIn(options: readonly (readonly [string, string])[], key: string): string {
  return options.find(([value]) => value === key)?.[1] ?? key;
}

const UNITS = { trails: '', inField: '', loss: '%', density: '/deg²', trailDensity: '/(deg s)' };

export function describeOutput({ output, selection, brightnessUnit }: Shown): Labelled {
  const isSelected = takesSelection(output) && selection !== 'all';
  const selected = isSelected ? ` (${labelIn(SELECTIONS, selection).toLowerCase()})` : '';
  return {
    label: labelIn(MAP_OUTPUTS, output) + selected,
    unit: isBrightness(output) ? labelIn(BRIGHTNESS_UNITS, brightnessUnit) : UNITS[output],
  };
}

/** From the model's own unit to the one that `describeOutput` names. */
export function inShownUnit({ output, brightnessUnit }: Shown, value: number): number {
  if (isBrightness(output)) return brightnessIn(brightnessUnit, value);
  return output === 'loss' ? 100 * value : value;
}

/** The expected loss can pass 100 %. Data keep it so; what people read stops there. */
export function outputText(value: number, unit: string, digits = 3): string {
  if (unit === 'mag/arcsec²' && !Number.isFinite(value)) return 'no light';
  if (unit === 'mag/arcsec²') return `${value.toFixed(2)} ${unit}`;
  return `${formatNumber(unit === '%' ? Math.min(100, value) : value, digits)} ${unit}`.trim();
}

export function lossFigure(label: string, lossFraction: number, note: string): Figure {
  return { label, unit: '%', value: 100 * Math.min(1, lossFraction), note };
}

/** From values in the model's own unit, for the cells of `skyGrid`. */
export function skyGridOf(shown: Shown, map: Float32Array): Grid {
  const rows = Math.sqrt(map.length / 4);
  const halfDeg = 45 / rows;
  return {
    ...describeOutput(shown),
    axes: [
      { label: `elevations from ${halfDeg}° to ${90 - halfDeg}°`, length: rows },
      { label: `azimuths from ${halfDeg}° to ${360 - halfDeg}°`, length: 4 * rows },
    ],
    map: {
      x: { label: 'Azimuth, °', from: 0, to: 360 },
      y: { label: 'Elevation, °', from: 0, to: 90 },
    },
    values:
      isBrightness(shown.output) || shown.output === 'loss'
        ? map.map((value) => inShownUnit(shown, value))
        : map,
  };
}

/** A scale starts this many times below the least value, which then stands out from none. */
const SCALE_FOOT = 10;
const MAX_SCALE_SPAN = 10_000;

/** The ends of a logarithmic colour scale for values in the model's own unit. */
export function scaleFigures(shown: Shown, values: ArrayLike<number>): Record<string, Figure> {
  let [least, most] = [Infinity, 0];
  for (let index = 0; index < values.length; index++) {
    if (values[index] > 0 && values[index] < least) least = values[index];
    if (values[index] > most) most = values[index];
  }
  const top = Math.min(most > 0 ? most : 1, shown.output === 'loss' ? 1 : Infinity);
  const bottom = Math.max(Math.min(least, top) / SCALE_FOOT, top / MAX_SCALE_SPAN);
  const ends = [bottom, top].map((value) => inShownUnit(shown, value));
  const { unit } = describeOutput(shown);
  return {
    scaleMin: { label: 'Colour scale from', unit, value: Math.min(...ends) },
    scaleMax: { label: 'Colour scale to', unit, value: Math.max(...ends) },
  };
}

export function describeInstrument(instrument: InstrumentValues): string {
  const { name, exposureS, fieldLengthDeg, fieldWidthDeg, fieldShape, seesUnlit } = instrument;
  const sides = fieldShape === 'circle' ? [] : [fieldWidthDeg ?? fieldLengthDeg];
  const size = [fieldLengthDeg, ...sides].map((sideDeg) => `${formatNumber(sideDeg)}°`).join(' × ');
  const unlit = seesUnlit ? ' Satellites in the shadow count too, classed as if lit.' : '';
  return `${name || 'Own instrument'}: ${formatNumber(exposureS)} s, field ${size} (${fieldShape}).${unlit}`;
}

const WIDE_FIELD_DEG = 20;
const LONG_EXPOSURE_S = 1800;

export function instrumentWarnings({ fieldLengthDeg, exposureS }: InstrumentValues): string[] {
  return fieldLengthDeg >= WIDE_FIELD_DEG || exposureS > LONG_EXPOSURE_S
    ? [
        'The model holds the Sun and the pointing still and takes the density at the centre of the field, so it is rough for a field this wide or an exposure this long.',
      ]
    : [];
}
