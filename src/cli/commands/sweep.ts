import { InputError } from '../../physics/errors.ts';
import { tableCsv } from '../../studies/result-files.ts';
import { numericFields, runSweep } from '../../studies/sweep.ts';
import { type Command, readArguments, tell } from '../command.ts';
import { runChecked } from '../run-study.ts';
import { openSource, RUN_FLAGS, runOptionsOf } from './run.ts';

const FLAGS = {
  field: { type: 'string' },
  from: { type: 'string' },
  to: { type: 'string' },
  points: { type: 'string', default: '11' },
  log: { type: 'boolean', default: false },
  backend: RUN_FLAGS.backend,
  workers: RUN_FLAGS.workers,
  quiet: RUN_FLAGS.quiet,
} as const;

export const sweepCommand: Command = {
  usage: 'sweep <scenario> [--field PATH --from=A --to=B] [--points N] [--log]',
  help: [
    'Varies one numeric field, and prints the headline figures of each run as CSV.',
    'Without --field it lists the fields. It takes --backend, --workers and --quiet as run does.',
    '--points  how many values, ends included; 11 by default',
    '--log     spaces them by a constant factor',
  ],
  async run(args) {
    const { values: flags, positionals } = readArguments(this, args, FLAGS, [1, 1]);
    const { scenarios, files, notes, baseDirectory } = await openSource(positionals[0]);
    for (const note of notes) tell(`Note: ${note}`);
    if (scenarios.length > 1) throw new InputError('A sweep takes one scenario, not a queue.');
    const [scenario] = scenarios;
    const { field: path, from, to } = flags;
    if (path === undefined) {
      for (const field of await numericFields(scenario)) {
        process.stdout.write(`${field.path}: ${field.label}\n`);
      }
      return;
    }
    if (from === undefined || to === undefined) throw new InputError('Give --from and --to.');

    const options = { ...runOptionsOf({ ...flags, quiet: true }), baseDirectory };
    const sweep = await runSweep(
      scenario,
      { path, from, to, points: flags.points, isLogarithmic: flags.log },
      (point) => runChecked(point, files, options),
      (_, done, total) => flags.quiet || tell(`${done} of ${total} points done`),
    );
    for (const warning of sweep.warnings) tell(`Warning: ${warning}`);
    process.stdout.write(tableCsv(sweep, sweep.tables.sweep));
  },
};
