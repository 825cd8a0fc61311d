import { sha256Hex } from '../../formats/hash.ts';
import { writeJson } from '../../formats/json.ts';
import type { LibraryItem } from '../../storage/database.ts';
import { studyEntry } from '../../studies/registry.ts';
import type { Result } from '../../studies/result.ts';
import type { Scenario } from '../../studies/study.ts';
import type { App } from './app.svelte.ts';

/** Long enough for any browser to have started the download. */
const DOWNLOAD_LIFE_MS = 60_000;

/** Hands a file to the browser's downloads. */
export function download(fileName: string, content: BlobPart, mediaType: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: mediaType }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS);
}

/** Text as the start of a file name. */
export function slug(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['quietsky'];
  return words.join('-').slice(0, 60).replace(/-$/, '');
}

export function scenarioName({ title, study }: Scenario): string {
  return title || studyEntry(study).name;
}

export interface Kept {
  id: string;
  /** If not, it lasts until the page is closed, and the user has been told. */
  isStored: boolean;
}

/** Library items other than data files hold the same JSON as the files that can be exported. */
export async function keepJson(
  app: App,
  about: Pick<LibraryItem, 'kind' | 'topic' | 'name'>,
  value: unknown,
): Promise<Kept> {
  const json = writeJson(value);
  const content = new Blob([json]);
  const id = `${about.kind}-${sha256Hex(json)}`;
  const isStored = await app.shelf.keep({
    item: { ...about, id, savedUnixS: Date.now() / 1000, bytes: content.size },
    content,
  });
  return { id, isStored };
}

export function keepScenario(app: App, scenario: Scenario): Promise<Kept> {
  return keepJson(
    app,
    { kind: 'scenario', topic: scenario.study, name: scenarioName(scenario) },
    scenario,
  );
}

export function keepResult(app: App, result: Result): Promise<Kept> {
  const { scenario } = result.provenance;
  return keepJson(
    app,
    { kind: 'result', topic: scenario.study, name: scenarioName(scenario) },
    result,
  );
}
