import { figureOf, type Grid, type Result } from '../../../studies/result.ts';
import type { ColorScale } from '../../figures/colors.ts';

/** Magnitudes are logarithms already, and small ones are bright. */
export function outputScale(result: Result, { label, unit }: Grid): ColorScale {
  const isMagnitude = unit.startsWith('mag');
  return {
    label,
    unit,
    min: figureOf(result, 'scaleMin'),
    max: figureOf(result, 'scaleMax'),
    ramp: 'inferno',
    isLogarithmic: !isMagnitude,
    isReversed: isMagnitude,
  };
}

/** The ends of the day, and of civil, nautical and astronomical twilight. */
export const TWILIGHTS = [
  { elevationDeg: 0, color: '#ffe9a8', label: 'Sun at 0°' },
  { elevationDeg: -6, color: '#a8e0ff', label: '−6°' },
  { elevationDeg: -12, color: '#5fb4ff', label: '−12°' },
  { elevationDeg: -18, color: '#2f7bff', label: '−18°' },
];

/** Where a map has no value, as by day. */
export const BLANK_COLOR = '#7d8794';
