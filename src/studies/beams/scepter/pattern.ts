// A pattern file opened by itself. Nothing in it says whose pattern it is.
import { readPatternFile } from '../../../formats/scepter/pattern.ts';
import { exampleScenario } from '../../scenario.ts';
import type { Imported, NamedBytes, Scenario } from '../../study.ts';
import type { BeamsValues } from '../fields/scenario.ts';

/** Null if the scenario has no system that forms beams. */
function withPattern(scenario: Scenario, name: string): Scenario | null {
  if (scenario.study !== 'beams') return null;
  const copy = structuredClone(scenario) as Scenario & BeamsValues;
  for (const { emission } of copy.systems) {
    if (emission.kind !== 'beams') continue;
    emission.beam.patternFile = { name, sha256: null };
    return { ...copy, title: '' };
  }
  return null;
}

export async function importPattern(file: NamedBytes): Promise<Imported> {
  readPatternFile(file.bytes);
  const note =
    'It is now the satellite antenna of the first system with beams. If it is the pattern of the ' +
    'telescope, remove it there, and choose it under Advanced, "Receiver and paths".';
  return {
    scenarios: [withPattern(await exampleScenario('beams'), file.name)],
    files: [file],
    notes: [note, 'The rest of the scenario is the first example.'],
    addTo: (open) => withPattern(open, file.name),
    notesOfAdding: [note],
  };
}
