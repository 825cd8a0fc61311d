import { formatFixed, formatNumber } from '../../formats/number-text.ts';
import { isInputError, quote } from '../../physics/errors.ts';
import { convertUnit, unitsFit } from '../../physics/units/quantity.ts';
import { type Report, tableOf } from '../result.ts';
import type { Answer } from './calculator.ts';
import { type CalculatorValues, outcomeOf } from './fields.ts';

const SHOWN_DIGITS = 5;

/** A loss of a few thousandths of a decibel must not read as none. */
function writeQuantity(value: number, unit: string): string {
  const isLevel = /^dB(?! per)/.test(unit) && (Math.abs(value) >= 1 || unit !== 'dB');
  const number = isLevel
    ? formatFixed(Number(value.toFixed(2)) + 0, 2)
    : formatNumber(value, SHOWN_DIGITS);
  return unit === '1' ? `${number} ×` : `${number} ${unit}`.trim();
}

/** Null if the answer has no value in that unit, as zero has none in decibels. */
function inUnit(answer: Answer, unit: string): string | null {
  try {
    // A gain, a loss and an efficiency are all ratios, yet dBd suits only the first.
    const isUnsuited =
      unitsFit(answer.unit, '') && ![answer.unit, ...(answer.also ?? [])].includes(unit);
    return isUnsuited ? null : writeQuantity(convertUnit(answer.value, answer.unit, unit), unit);
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

/** The answer in the units asked for, then in its own and its usual ones. */
function writingsOf(answer: Answer, wantedUnits: string[]): string[] {
  const convert = (units: string[]): string[] =>
    units.flatMap((unit) => inUnit(answer, unit) ?? []);
  return [
    ...new Set([
      ...convert(wantedUnits),
      writeQuantity(answer.value, answer.unit),
      ...convert(answer.also ?? []),
    ]),
  ];
}

/** The figures keep the units that their keys name, whatever the answers are shown in. */
export function reportOf({ calculator, answers: { units } }: CalculatorValues): Report {
  const outcome = outcomeOf(calculator);
  const { answers, curve } = outcome;
  const all = Object.values(answers);
  const unused = units.filter((unit) => all.every((answer) => inUnit(answer, unit) === null));
  return {
    verdict: {
      text: outcome.verdict((key) => writingsOf(answers[key], units)[0]),
      tone: 'neutral',
    },
    figures: Object.fromEntries(
      Object.entries(answers).map(([key, { label, value, unit, formula }]) => [
        key,
        { label, value, unit, note: formula },
      ]),
    ),
    tables: {
      answers: tableOf('Answers', all, {
        label: ['Quantity', '', (answer) => answer.label],
        shown: ['Answer', '', (answer) => writingsOf(answer, units)[0]],
        others: ['Also', '', (answer) => writingsOf(answer, units).slice(1).join(' = ')],
        formula: ['Formula', '', (answer) => answer.formula],
      }),
      ...(curve && { curve }),
      ...outcome.tables,
    },
    grids: {},
    warnings: [
      ...(outcome.warnings ?? []),
      ...unused.map((unit) => `No answer here can be given in ${quote(unit)}.`),
    ],
    sources: outcome.notes,
  };
}
