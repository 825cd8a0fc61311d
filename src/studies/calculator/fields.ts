import { unitsFit } from '../../physics/units/quantity.ts';
import { InputError, within } from '../../physics/errors.ts';
import {
  group,
  type GroupField,
  type Holding,
  type ValueOf,
  type VariantField,
  words,
} from '../schema/fields.ts';
import type { Calculator, Outcome } from './calculator.ts';
import { air, opacity } from './calculators/air.ts';
import { aperture, temperature } from './calculators/antenna.ts';
import { emc } from './calculators/emc.ts';
import { link, loss } from './calculators/link.ts';
import { building, clutter } from './calculators/obstacles.ts';
import { ra769 } from './calculators/threshold.ts';
import { units } from './calculators/units.ts';

export const CALCULATORS = {
  link,
  loss,
  aperture,
  temperature,
  ra769,
  emc,
  clutter,
  building,
  air,
  opacity,
  units,
};

export type CalculatorKind = keyof typeof CALCULATORS;

type Calculation = {
  [Kind in CalculatorKind]: { kind: Kind } & ValueOf<(typeof CALCULATORS)[Kind]['field']>;
}[CalculatorKind];

const MAX_UNITS = 20;

export function outcomeOf(calculation: Calculation): Outcome {
  const chosen: Calculator<GroupField> = CALCULATORS[calculation.kind];
  return chosen.answer(calculation as never);
}

/** A calculator's own range checks run in the form, so that a refusal shows beside its fields. */
function checkedOption(one: Calculator<GroupField>): GroupField {
  return { ...one.field, check: (values) => one.answer(values) };
}

const calculatorField: VariantField & Holding<Calculation> = {
  type: 'variant',
  label: 'Calculator',
  help: 'What to work out.',
  default: 'link',
  options: Object.fromEntries(
    Object.entries(CALCULATORS).map(([kind, one]) => [kind, checkedOption(one)]),
  ),
};

export const calculatorFields = group({
  label: 'Radio calculators',
  help: 'One calculation, with its formulas.',
  fields: {
    calculator: calculatorField,
    answers: group({
      label: 'Answers',
      help: 'How they are shown.',
      extra: 'CalculatorAnswers',
      fields: {
        units: words({
          label: 'Answer in',
          help: 'Units, with commas between them. Each answer takes those that fit it.',
        }),
      },
      check(answers) {
        if (answers.units.length > MAX_UNITS)
          throw new InputError(`Give at most ${MAX_UNITS} units.`);
        for (const unit of answers.units) within('Answer in', () => unitsFit(unit, ''));
      },
    }),
  },
});

export type CalculatorValues = ValueOf<typeof calculatorFields>;
