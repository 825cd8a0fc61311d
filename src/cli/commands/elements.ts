import { readElements } from '../../formats/elements/read.ts';
import { InputError, within } from '../../physics/errors.ts';
import { ELEMENT_WRITERS, type ElementExport } from '../../studies/blocks/fleets.ts';
import { summariseElements } from '../../studies/file-kinds/elements.ts';
import { type Command, readArguments, tell } from '../command.ts';
import { readInputFile } from '../files.ts';

const FORMATS = Object.keys(ELEMENT_WRITERS);

export const elementsCommand: Command = {
  usage: `elements <file> [--to ${FORMATS.join('|')}]`,
  help: ['Reads element sets, says what was skipped and why, and prints them as OMM CSV or --to.'],
  async run(args) {
    const flags = { to: { type: 'string', default: 'omm-csv' } } as const;
    const { values, positionals } = readArguments(this, args, flags, [1, 1]);
    if (!FORMATS.includes(values.to))
      throw new InputError(`--to must be one of ${FORMATS.join(', ')}.`);
    const bytes = await readInputFile(positionals[0]);
    const file = within(positionals[0], () => readElements(bytes));
    const { headline, warnings, skipped } = summariseElements(file);
    for (const line of [headline, ...warnings, ...skipped.slice(1)]) tell(line);
    process.stdout.write(ELEMENT_WRITERS[values.to as ElementExport](file.sets));
  },
};
