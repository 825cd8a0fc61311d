#!/usr/bin/env node
import { setTimeout } from 'node:timers/promises';
import { InputError, quote } from '../physics/errors.ts';
import { type Command, reportingBadInput } from './command.ts';
import { exampleCommand, schemaCommand, studiesCommand } from './commands/describe.ts';
import { elementsCommand } from './commands/elements.ts';
import { mergeCommand } from './commands/merge.ts';
import { runCommand } from './commands/run.ts';
import { serveCommand } from './commands/serve.ts';
import { sweepCommand } from './commands/sweep.ts';
import { visibilitiesCommand } from './commands/visibilities.ts';

const COMMANDS = new Map<string, Command>([
  ['serve', serveCommand],
  ['studies', studiesCommand],
  ['example', exampleCommand],
  ['run', runCommand],
  ['merge', mergeCommand],
  ['sweep', sweepCommand],
  ['schema', schemaCommand],
  ['elements', elementsCommand],
  ['visibilities', visibilitiesCommand],
]);

function helpOf({ usage, help }: Command): string {
  return [`quietsky ${usage}`, ...help.map((line) => `    ${line}`)].join('\n');
}

async function main(args: string[]): Promise<void> {
  const hasName = args.length > 0 && !args[0].startsWith('-');
  const command = COMMANDS.get(hasName ? args[0] : 'serve');
  if (args.includes('--version')) {
    process.stdout.write(`${QUIETSKY_VERSION}\n`);
  } else if (args[0] === 'help' || args.includes('--help') || args.includes('-h')) {
    const commands = hasName && command ? [command] : [...COMMANDS.values()];
    process.stdout.write(`${commands.map(helpOf).join('\n\n')}\n`);
  } else if (command) {
    await command.run(args.slice(hasName ? 1 : 0));
  } else {
    throw new InputError(`There is no command ${quote(args[0])}. See: quietsky --help`);
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

/** Lets V8's compiler threads finish: Node can hang if it exits while one needs this thread. */
const LINGER_MS = 40;

void reportingBadInput('', () => main(process.argv.slice(2))).then(() => setTimeout(LINGER_MS));
