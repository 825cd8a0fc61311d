// The commands that print what a study takes.
import { writeJson } from '../../formats/json.ts';
import { InputError } from '../../physics/errors.ts';
import { constellationField } from '../../studies/blocks/constellation.ts';
import { loadDefinition, STUDIES } from '../../studies/registry.ts';
import { exampleScenario, scenarioJsonSchema } from '../../studies/scenario.ts';
import { checkValue } from '../../studies/schema/check.ts';
import { type Command, readArguments } from '../command.ts';

export const studiesCommand: Command = {
  usage: 'studies',
  help: ['Lists the studies and their examples.'],
  async run(args) {
    readArguments(this, args, {}, [0, 0]);
    for (const { id, question } of STUDIES) {
      process.stdout.write(`${id}: ${question}\n`);
      for (const example of (await loadDefinition(id)).examples) {
        process.stdout.write(`  ${example.id}: ${example.title}\n`);
      }
    }
  },
};

export const exampleCommand: Command = {
  usage: 'example <study> [example] [--elements FILE]',
  help: [
    'Prints a scenario with every field written out.',
    '--elements  puts the element sets of FILE in place of its constellation',
  ],
  async run(args) {
    const { values, positionals } = readArguments(
      this,
      args,
      { elements: { type: 'string' } },
      [1, 2],
    );
    const study = positionals[0];
    let scenario: object = await exampleScenario(study, positionals.at(1));
    if (values.elements !== undefined) {
      const { constellations } = await loadDefinition(study);
      if (!constellations) throw new InputError(`The study ${study} has no constellation.`);
      const real = checkValue(constellationField, { kind: 'elements', file: values.elements });
      scenario = { ...constellations.set(scenario, [real]), title: '' };
    }
    process.stdout.write(writeJson(scenario, 2));
  },
};

export const schemaCommand: Command = {
  usage: 'schema [study]',
  help: ['Prints the JSON Schema of scenarios: of one study, or of all.'],
  async run(args) {
    const { positionals } = readArguments(this, args, {}, [0, 1]);
    process.stdout.write(writeJson(await scenarioJsonSchema(positionals.at(0)), 2));
  },
};
