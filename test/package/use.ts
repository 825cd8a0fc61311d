// A user's program. It must compile against the package's types, and print the example's verdict.
import { exampleScenario, type Result, runStudy, type ScenarioInput } from 'quietsky';

export const right: ScenarioInput = { study: 'epfd', site: { preset: 'parkes' }, iterations: 3 };

// @ts-expect-error The types know each study's fields.
export const wrong: ScenarioInput = { study: 'epfd', iterations: true };

const result: Result = await runStudy(await exampleScenario('epfd'));
console.log(result.verdict.text);
