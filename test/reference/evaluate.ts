// `npm run evaluate`: answers one JSON question a line from standard input.
import { createInterface } from 'node:readline';
import { writeJson } from '../../src/formats/json.ts';
import { answer } from './adapters.ts';

for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim() === '') continue;
  const { id, kind, input } = JSON.parse(line);
  process.stdout.write(writeJson({ id, ...(await answer(kind, input)) }));
}
