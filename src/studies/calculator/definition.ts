import type { StudyDefinition } from '../study.ts';
import { calculatorFields, CALCULATORS, type CalculatorValues } from './fields.ts';

const definition: StudyDefinition<CalculatorValues> = {
  standards: 'ITU-R RA.769-2, P.2108, P.2109, P.676-13, P.453; CISPR 11, 22, 32',
  fields: calculatorFields,
  examples: Object.entries(CALCULATORS).map(([kind, { name }]) => ({
    id: kind,
    title: name,
    // A title would outlast a change of calculator.
    values: { title: '', calculator: { kind } },
  })),
  taskInputs: () => null,
};

export default definition;
