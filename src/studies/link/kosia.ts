// From KOSIA's files to scenarios.
import {
  type KosiaRun,
  type KosiaSystem,
  readKosiaCommands,
} from '../../formats/kosia/command-file.ts';
import { InputError, isInputError } from '../../physics/errors.ts';
import { coversFrequency, PFD_MASKS } from '../../physics/link/pfd-limits.ts';
import { checkValue } from '../schema/check.ts';
import type { Preset } from '../schema/fields.ts';
import type { Imported, Loose, NamedBytes } from '../study.ts';
import { linkFields, type LinkValues, stepCountOf } from './fields.ts';
import { KOSIA_CUSTOM, KOSIA_STANDARD } from './model-presets.ts';
import { STAND_IN } from './remarks.ts';

/** KOSIA always writes the budget. More steps than this make a result slow to keep and send. */
const BUDGET_STEPS = 10_000;

const NON_GSO_MASKS = PFD_MASKS.filter(({ id }) => !/^(c-band|ku-heo|\w+-gso)$/.test(id));

function templateOf(moduleName: string): Preset | undefined {
  const bare = moduleName.toLowerCase().replace(/^.*[\\/]|\.py$/g, '');
  return [KOSIA_STANDARD, KOSIA_CUSTOM].find(({ label }) => label === `KOSIA ${bare}`);
}

function systemOf(system: KosiaSystem): Loose<LinkValues['victim']> {
  const { name, tlePath, modelName, minElevationDeg, geoExclusionDeg, strategy } = system;
  const template = templateOf(modelName);
  return {
    constellation: { kind: 'elements', file: tlePath, name },
    minElevationDeg,
    geoExclusionDeg,
    strategy,
    aim: system.fixedPointing ? { kind: 'fixed', ...system.fixedPointing } : { kind: 'tracking' },
    model: template
      ? { preset: template.id }
      : { preset: KOSIA_STANDARD.id, name: `${STAND_IN} ${modelName}` },
  };
}

function valuesOf(run: KosiaRun): Loose<LinkValues> {
  const { latitudeDeg, longitudeDeg, downlinkGHz, uplinkGHz, stepS } = run;
  const durationH = Number((run.durationS / 3600).toPrecision(14));
  const masks = NON_GSO_MASKS.filter((mask) => coversFrequency(mask, downlinkGHz));
  return {
    site: { latitudeDeg, longitudeDeg },
    downlinkGHz,
    uplinkGHz,
    durationH,
    stepS,
    victim: systemOf(run.victim),
    interferer: systemOf(run.interferer),
    pfdLimits: masks.map(({ id }) => ({ preset: id })),
    budgetSteps: Math.min(BUDGET_STEPS, stepCountOf({ durationH, stepS })),
  };
}

function moduleNote(moduleName: string): string {
  const template = templateOf(moduleName);
  return template
    ? `The antenna module ${moduleName} is Python, which cannot be read. The built-in model ` +
        `"${template.label}" has the figures that KOSIA ships in it; any edits of yours are not there.`
    : `The antenna module ${moduleName} is Python, which cannot be read. The built-in model ` +
        `"${KOSIA_STANDARD.label}" stands in: enter the module's figures under "Antennas and powers".`;
}

function notesOf(run: KosiaRun): string[] {
  const notes = [
    moduleNote(run.victim.modelName),
    moduleNote(run.interferer.modelName),
    ...run.unknownKeys.map((key) => `KOSIA has no option --${key}, so it was ignored.`),
  ];
  if (run.durationS / run.stepS > BUDGET_STEPS) {
    const steps = BUDGET_STEPS.toLocaleString('en');
    notes.push(`The result holds the budget of the first ${steps} steps; see budgetSteps.`);
  }
  return notes;
}

export function importCommands({ name, bytes }: NamedBytes): Imported {
  const { runs, faults } = readKosiaCommands(bytes);
  const scenarios: unknown[] = [];
  const notes: string[] = [];
  for (const run of runs) {
    try {
      const values = checkValue(linkFields, valuesOf(run));
      const place = runs.length > 1 ? `${name}, line ${run.lineNumber}` : name;
      scenarios.push({ study: 'link', title: run.name || place, ...values });
      notes.push(...notesOf(run));
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push(`The command at line ${run.lineNumber}: ${error.message}`);
    }
  }
  if (scenarios.length === 0) throw new InputError(faults[0]);
  return {
    scenarios,
    notes: [
      ...faults.map((fault) => `A command was left out. ${fault}`),
      ...new Set(notes),
      "KOSIA's own I/N and C/N are too low, by 43 dB at 12 GHz: the manual says why.",
      'A command file has no criterion, so the verdict is on the default one: set your own.',
    ],
  };
}

/** KOSIA's other files hold no scenario. The message says what to do instead. */
export function explainOtherFile({ name }: NamedBytes): never {
  if (/\.simdata$/i.test(name)) {
    throw new InputError(
      'This is a curve from KOSIA. Add it with "Overlay KOSIA .simdata" on an exceedance figure of ' +
        'the study of interference between systems.',
    );
  }
  if (!/\.py$/i.test(name)) {
    throw new InputError(
      "Nothing in KOSIA's settings changes a result. For a batch, open all its command files at once.",
    );
  }
  const { label } = templateOf(name) ?? KOSIA_STANDARD;
  throw new InputError(
    'A Python antenna module cannot be read, since Quiet Sky never runs code from a file. In the ' +
      `study of interference between systems, choose the built-in model "${label}" under ` +
      '"Antennas and powers", and enter there the figures that you changed.',
  );
}
