import { parseJson } from '../../formats/json.ts';
import { countOf } from '../../formats/number-text.ts';
import { InputError } from '../../physics/errors.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { checkBackupSize, readBackup, writeBackup } from '../../storage/backup.ts';
import type { LibraryItem } from '../../storage/database.ts';
import { bytesOf } from '../../studies/data-files.ts';
import { type Document, documentOfJson } from '../../studies/documents.ts';
import type { App } from '../state/app.svelte.ts';
import { useElements } from '../state/open-file.ts';
import { download } from '../state/saving.ts';

interface Section {
  title: string;
  holds(item: LibraryItem): boolean;
  /** Without it, an empty section is not shown. */
  whenEmpty?: string;
  /** The kind of data file that can be added to it. */
  content?: string;
  /** To the page that works on its items. */
  link?: { href: string; text: string };
}

/** An item is in the first section that holds it. */
export const SECTIONS: Section[] = [
  {
    title: 'Element sets',
    holds: ({ kind, topic }) => kind === 'file' && topic === 'elements',
    whenEmpty: 'None yet. Add a TLE or OMM file, or fetch a set.',
    content: 'elements',
  },
  {
    title: 'Transmitter lists',
    holds: ({ kind, topic }) => kind === 'file' && topic === 'transmitters',
    whenEmpty: "None yet. Add SOPP's list, or a SatNOGS export.",
    content: 'transmitters',
  },
  { title: 'Other data', holds: ({ kind }) => kind === 'file' },
  {
    title: 'Own sites and presets',
    holds: ({ kind }) => kind === 'preset',
    whenEmpty:
      'None yet. Change a site or a constellation in a study, and choose "Keep as a preset".',
  },
  {
    title: 'Scenarios',
    holds: ({ kind }) => kind === 'scenario',
    link: { href: '#/queue', text: 'Run scenarios in a queue' },
    whenEmpty: 'None yet. Choose Save in a study.',
  },
  {
    title: 'Results',
    holds: ({ kind }) => kind === 'result',
    link: { href: '#/compare', text: 'Compare two results' },
    whenEmpty: 'None yet. Choose Save in a study.',
  },
];

export function sectionOf(item: LibraryItem): string | undefined {
  return SECTIONS.find((section) => section.holds(item))?.title;
}

export function canOpen({ kind, topic }: LibraryItem): boolean {
  return kind === 'scenario' || kind === 'result' || (kind === 'file' && topic === 'elements');
}

/** Of a scenario or a result. */
export async function documentOfItem({ shelf }: App, id: string): Promise<Document> {
  const stored = await shelf.library.get(id);
  if (!stored) throw new InputError('It is no longer in the library.');
  return documentOfJson(parseJson(await stored.content.text()));
}

export async function openItem(app: App, { id, kind, name }: LibraryItem): Promise<void> {
  if (kind === 'file') return useElements(app, { name, sha256: id });
  const { scenarios, result } = await documentOfItem(app, id);
  await app.open(scenarios[0], result);
}

export async function saveItem(app: App, { id, kind, name }: LibraryItem): Promise<void> {
  const stored = await app.shelf.library.get(id);
  if (stored)
    download(kind === 'file' ? name : `${name}.json`, stored.content, 'application/octet-stream');
}

export async function deleteItem(app: App, { id, name }: LibraryItem): Promise<void> {
  const removed = await app.shelf.library.remove(id);
  const action = removed && { label: 'Undo', run: () => app.shelf.keep(removed) };
  app.notices.show({ tone: 'done', text: `Deleted "${name}".`, action });
}

export async function exportLibrary({ shelf }: App): Promise<void> {
  const entries = await Promise.all(shelf.items.map(({ id }) => shelf.library.get(id)));
  const archive = await writeBackup(entries.filter((entry) => entry !== undefined));
  download(
    `quietsky-library-${formatUtc(Date.now() / 1000).slice(0, 10)}.zip`,
    archive,
    'application/zip',
  );
}

/** Adds to the library. What is there already stays as it is. */
export async function importLibrary({ shelf, notices }: App, file: Blob): Promise<void> {
  checkBackupSize(file.size);
  const entries = readBackup(await bytesOf(file));
  const fresh = entries.filter(({ item }) => !shelf.find(item.id));
  if (fresh.length > 0 && !(await shelf.keep(...fresh))) return;
  const known =
    entries.length > fresh.length ? ` ${entries.length - fresh.length} were here already.` : '';
  notices.show({ tone: 'done', text: `Imported ${countOf(fresh.length, 'item')}.${known}` });
}
