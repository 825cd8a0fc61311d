import { InputError, quote } from '../physics/errors.ts';
import type { StudyDefinition, StudyEntry } from './study.ts';

const entries = import.meta.glob<StudyEntry>('./*/entry.ts', { eager: true, import: 'default' });
const definitions = import.meta.glob<StudyDefinition>('./*/definition.ts', { import: 'default' });

/** Every folder here that has an entry.ts. */
export const STUDIES: StudyEntry[] = Object.values(entries).sort((a, b) => a.order - b.order);

export function studyEntry(id: unknown): StudyEntry {
  const entry = STUDIES.find((study) => study.id === id);
  if (entry) return entry;
  const given = typeof id === 'string' ? `There is no study ${quote(id)}` : 'No study is named';
  throw new InputError(
    `${given}. The studies are: ${STUDIES.map((study) => study.id).join(', ')}.`,
  );
}

export async function loadDefinition(id: unknown): Promise<StudyDefinition> {
  return definitions[`./${studyEntry(id).id}/definition.ts`]();
}
