// The library's public face. What is exported here keeps working in every later release.
import { runScenario, type RunStudyOptions } from './cli/run-study.ts';
import type { EpfdValues } from './studies/epfd/fields.ts';
import type { ObservationValues } from './studies/blocks/observation-fields.ts';
import type { PassesValues } from './studies/passes/fields.ts';
import type { Result } from './studies/result.ts';
import type { Loose, Scenario } from './studies/study.ts';

/** The fields of each study. */
export interface StudyValues {
  epfd: EpfdValues;
  passes: PassesValues;
  live: ObservationValues;
}

/** A scenario as it may be written: `study` is needed, and all else has a default. */
export type ScenarioInput = {
  [Study in keyof StudyValues]: Loose<StudyValues[Study]> & {
    study: Study;
    version?: 1;
    title?: string;
  };
}[keyof StudyValues];

/** Checks a scenario, runs it to the end, and gives its result. Bad input is an `InputError`. */
export function runStudy(
  scenario: ScenarioInput | Scenario,
  options?: RunStudyOptions,
): Promise<Result> {
  return runScenario(scenario, options);
}

export type { Result, RunStudyOptions, Scenario };
export type { Backend, BackendChoice } from './compute/settings.ts';
export type { Column, Figure, Grid, Provenance, Table, Verdict } from './studies/result.ts';
export type { Progress } from './studies/runner.ts';

export { InputError, isInputError } from './physics/errors.ts';
export { checkScenario, exampleScenario, scenarioJsonSchema } from './studies/scenario.ts';
export { linkFragment } from './formats/link.ts';
export { writeJson } from './formats/json.ts';
export { tableCsv } from './studies/result-files.ts';

export { type ElementFile, readElements } from './formats/elements/read.ts';
export { writeOmmCsv, writeOmmJson } from './formats/elements/write-omm.ts';
export { writeTle } from './formats/elements/write-tle.ts';
export type { ElementSet } from './physics/orbits/elements.ts';

export { convertUnit, parseQuantity } from './physics/units/quantity.ts';
export { ra769Bands, ra769Threshold, vlbiSpfdDbwM2Hz } from './physics/radio/ra769.ts';
export { instantEpfd } from './physics/radio/epfd.ts';
export { gainDbi, type SymmetricPattern } from './physics/antennas/pattern.ts';
export { ra1631Pattern } from './physics/antennas/ra1631.ts';
export { s1528EnvelopePattern } from './physics/antennas/s1528-envelope.ts';
export { s1528TaylorPattern } from './physics/antennas/s1528-taylor.ts';
