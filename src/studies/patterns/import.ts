import { modelOfTableFile } from '../blocks/antenna-models/table-file.ts';
import type { Imported, NamedBytes } from '../study.ts';
import { MAX_ANTENNAS, type PatternsValues } from './fields.ts';

export function importPattern({ name, bytes }: NamedBytes): Imported {
  const entry = { name: name.replace(/\.\w+$/, ''), pattern: modelOfTableFile(bytes) };
  return {
    scenarios: [{ study: 'patterns', antennas: [entry] }],
    notes: [],
    addTo(open) {
      const { antennas } = open as Partial<PatternsValues>;
      if (open.study !== 'patterns' || !antennas || antennas.length >= MAX_ANTENNAS) return null;
      return { ...open, title: '', antennas: [...antennas, entry] };
    },
  };
}
