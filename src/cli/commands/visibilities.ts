import type { Product } from '../../formats/interferometry/dataset.ts';
import { formatBytes } from '../../formats/limits.ts';
import { InputError } from '../../physics/errors.ts';
import { type Command, readArguments, tell } from '../command.ts';
import { exportChecked } from '../export-visibilities.ts';
import { openSource, RUN_FLAGS, runOptionsOf } from './run.ts';

const FLAGS = {
  ...RUN_FLAGS,
  fine: { type: 'string' },
  'data-only': { type: 'boolean' },
  product: { type: 'string' },
} as const;

export const visibilitiesCommand: Command = {
  usage: 'visibilities <scenario> --out PATH [--fine N] [--data-only] [--product NAME]',
  help: [
    "Streams the visibilities of an interferometer scenario, or of tab-sim's YAML, to disk.",
    '--out        ends in .zarr, .ms or .uvfits, and must not exist',
    "--fine       Zarr: adds each emitter's track and amplitudes at N (odd) samples an integration",
    "--data-only  Measurement Set: leaves out tab-sim's extra columns",
    '--product    UVFITS: observed (default), calibrated, sky, interference or noise',
    '--backend, --workers and --quiet are as for run',
  ],
  async run(args) {
    const { values: flags, positionals } = readArguments(this, args, FLAGS, [1, 1]);
    if (flags.out === undefined) throw new InputError(`Usage: quietsky ${this.usage}`);
    const { scenarios, files, notes, baseDirectory } = await openSource(positionals[0]);
    for (const note of notes) tell(`Note: ${note}`);
    await exportChecked(scenarios[0], files, flags.out, {
      ...runOptionsOf(flags),
      baseDirectory,
      fineSamples: Number(flags.fine ?? 0),
      dataOnly: flags['data-only'],
      product: flags.product as Product | undefined,
      onWarning: (warning) => tell(`Warning: ${warning}`),
      onStart(paths, bytes) {
        if (!flags.quiet) tell(`Writing about ${formatBytes(bytes)} to ${paths.join(', ')}`);
      },
    });
  },
};
