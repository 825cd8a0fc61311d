// The library's public face. What is exported here keeps working in every later release.
import { runScenario, type RunStudyOptions } from './cli/run-study.ts';
import type { StudyValues } from './library/study-values.ts';
import type { Result } from './studies/result.ts';
import type { Loose, Scenario } from './studies/study.ts';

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

export type { Result, RunStudyOptions, Scenario, StudyValues };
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

export * from './library/asteroids.ts';
export * from './library/beams.ts';
export * from './library/link.ts';
export * from './library/optical.ts';
export * from './library/radio.ts';
export * from './library/streaks.ts';
export * from './library/terrain.ts';
export * from './library/visibility.ts';
