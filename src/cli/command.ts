import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError, isInputError, messageOf } from '../physics/errors.ts';

export interface Command {
  /** What follows "quietsky". */
  usage: string;
  help: string[];
  run(args: string[]): Promise<void>;
}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<F extends Flags> = ReturnType<typeof parseArgs<{ options: F; allowPositionals: true }>>;

/** Refuses an unknown flag, and too few or too many other arguments. */
export function readArguments<const F extends Flags>(
  { usage }: Command,
  args: string[],
  options: F,
  [least, most]: [number, number],
): Parsed<F> {
  let parsed: Parsed<F>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${messageOf(error).split('. ')[0]}.\nUsage: quietsky ${usage}`);
  }
  const count = parsed.positionals.length;
  if (count < least || count > most) throw new InputError(`Usage: quietsky ${usage}`);
  return parsed;
}

/** For people. Standard output is kept for what programs read. */
export function tell(text: string): void {
  // A name in someone's file must not be able to steer the terminal.
  process.stderr.write(`${text.replace(/(?!\n)\p{Cc}/gu, ' ')}\n`);
}

const BAD_INPUT_EXIT_CODE = 2;

/** Tells what was refused and marks the exit code, so that the rest of a queue can still run. */
export async function reportingBadInput(place: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!isInputError(error)) throw error;
    tell(`quietsky: ${place && `${place}: `}${error.message}`);
    process.exitCode = BAD_INPUT_EXIT_CODE;
  }
}
