// A file that was dropped on the page or chosen with Open, whatever it holds.
import { baseName } from '../../formats/file-name.ts';
import { sha256Hex } from '../../formats/hash.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { countOf } from '../../formats/number-text.ts';
import { InputError, isInputError } from '../../physics/errors.ts';
import { isBackup } from '../../storage/backup.ts';
import { constellationField } from '../../studies/blocks/constellation.ts';
import { bytesOf } from '../../studies/data-files.ts';
import { type Document, openDocument } from '../../studies/documents.ts';
import { loadDefinition, STUDIES } from '../../studies/registry.ts';
import { exampleScenario } from '../../studies/scenario.ts';
import { checkValue } from '../../studies/schema/check.ts';
import type { Scenario } from '../../studies/study.ts';
import type { App } from './app.svelte.ts';
import { keepScenario } from './saving.ts';

async function showDocument(
  app: App,
  name: string,
  document: Document,
  isInQueue: boolean,
): Promise<void> {
  const { scenarios, files, result } = document;
  const notes = [...document.notes];
  for (const scenario of scenarios) await app.shelf.addCarried(scenario, files);
  if (isInQueue || scenarios.length > 1) {
    for (const scenario of scenarios) {
      await app.queue.add((await keepScenario(app, scenario)).id);
    }
    notes.unshift(
      `The library now has its ${countOf(scenarios.length, 'scenario')}, and so has the queue.`,
    );
  }
  await app.open(scenarios[0], result);
  app.notices.show({
    tone: notes.length > 0 ? 'note' : 'done',
    text: `Opened ${name}.`,
    details: notes,
  });
}

/** Gives whether the file is one that the open study is waiting for. */
async function supplyMissing(app: App, file: File, bytes: Uint8Array): Promise<boolean> {
  const { session } = app;
  if (!session) return false;
  const draft = structuredClone(session.draft);
  const { missing } = await app.shelf.gather(draft);
  const sha256 = missing.length > 0 ? sha256Hex(bytes) : '';
  const wanted = missing.filter(
    ({ reference }) =>
      reference.sha256 === sha256 ||
      (reference.sha256 === null && baseName(reference.name) === file.name),
  );
  for (const { field, reference } of wanted) {
    reference.sha256 = (await app.shelf.addFile(field.content, file.name, file)).sha256;
  }
  if (wanted.length > 0) await app.open(draft);
  return wanted.length > 0;
}

/** Puts element sets in place of the first constellation, in a study that has one. */
export async function useElements(app: App, file: unknown): Promise<void> {
  const scenario = app.session?.definition.constellations
    ? app.session.draft
    : await exampleScenario(STUDIES[0].id);
  const { constellations } = await loadDefinition(scenario.study);
  if (!constellations) throw new InputError('The first study takes no constellation.');
  const real = checkValue(constellationField, { kind: 'elements', file });
  const others = constellations.get(scenario).slice(1);
  await app.open({ ...(constellations.set(scenario, [real, ...others]) as Scenario), title: '' });
}

async function openData(app: App, file: File): Promise<void> {
  const bytes = await bytesOf(file);
  if (await supplyMissing(app, file, bytes)) return;
  const document = await openDocument({ name: file.name, bytes }, app.session?.draft);
  if (document) return showDocument(app, file.name, document, false);

  const state = app.session?.state;
  const lacksPinnedFile =
    state?.is === 'lacking' && state.missing.some(({ reference }) => reference.sha256 !== null);
  const elements = await app.shelf.addFile('elements', file.name, file).catch((error: unknown) => {
    if (!isInputError(error)) throw error;
    throw new InputError(
      `${error.message}\nNor is it any other kind of file that Quiet Sky opens.`,
    );
  });
  await useElements(app, elements);
  if (lacksPinnedFile) {
    const text = `${file.name} is not the file that the scenario was made with, so the numbers may differ.`;
    app.notices.show({ tone: 'note', text });
  }
}

/** Scenarios are opened first, so that the data that they name may come along in any order. */
export async function openFiles(app: App, files: File[]): Promise<void> {
  const others: File[] = [];
  const documents: [name: string, Document][] = [];
  for (const file of files) {
    await app.notices.attempt(`open ${file.name}`, async () => {
      if (await isBackup(file))
        return (await import('../library/actions.ts')).importLibrary(app, file);
      checkFileSize(file.name, file.size);
      const bytes = await bytesOf(file);
      if (await supplyMissing(app, file, bytes)) return;
      const document = await openDocument({ name: file.name, bytes }, app.session?.draft);
      if (document && !document.isData) documents.push([file.name, document]);
      else others.push(file);
    });
  }
  for (const [name, document] of documents) {
    await app.notices.attempt(`open ${name}`, () =>
      showDocument(app, name, document, documents.length > 1),
    );
  }
  for (const file of others)
    await app.notices.attempt(`open ${file.name}`, () => openData(app, file));
}
