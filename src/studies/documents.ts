// Files that hold a scenario: our own scenario and result files, and those of other tools.
import { base64 } from '@scure/base';
import { gzipSync } from 'fflate';
import { gunzip } from '../formats/gzip.ts';
import { sha256Hex } from '../formats/hash.ts';
import { isRecord, parseJson, writeJson } from '../formats/json.ts';
import { checkFileSize, MAX_FILE_BYTES } from '../formats/limits.ts';
import { decodeStart, decodeText } from '../formats/text.ts';
import { InputError, isInputError, within } from '../physics/errors.ts';
import { blobOf, bytesOf, type DataFiles } from './data-files.ts';
import { STUDIES } from './registry.ts';
import { readResult } from './result-files.ts';
import { type Result, RESULT_FORMAT } from './result.ts';
import { checkScenario, scenarioFiles } from './scenario.ts';
import type { Imported, NamedBytes, Scenario } from './study.ts';

export interface Document {
  /** One, or several from a queue. */
  scenarios: Scenario[];
  /** The data that came inside the file. */
  files: DataFiles;
  notes: string[];
  /** If it was a result file. */
  result?: Result;
  /** If it holds data for a scenario, rather than one of its own. */
  isData?: boolean;
}

export const SHARD_FORMAT = 'quietsky-shard';

const SNIFFED_BYTES = 8192;

/** A scenario file. With `files`, it carries its data: by hash, gzipped, in base64. */
export async function writeScenario(scenario: Scenario, files?: DataFiles): Promise<string> {
  const data: Record<string, string> = {};
  for (const { reference } of await scenarioFiles(scenario)) {
    const hash = reference.sha256 ?? '';
    const blob = files?.[hash];
    if (blob) data[hash] = base64.encode(gzipSync(await bytesOf(blob), { mtime: 0 }));
  }
  return writeJson(Object.keys(data).length > 0 ? { ...scenario, data } : scenario, 2);
}

function readCarriedData(data: unknown): DataFiles {
  if (!isRecord(data)) throw new InputError('It must be an object of hashes and contents.');
  const files: DataFiles = {};
  let budgetBytes = MAX_FILE_BYTES;
  for (const [hash, content] of Object.entries(data)) {
    let compressed: Uint8Array;
    try {
      compressed = base64.decode(content as string);
    } catch {
      throw new InputError('A file in it is not in base64.');
    }
    const bytes = gunzip(compressed, budgetBytes);
    budgetBytes -= bytes.length;
    if (sha256Hex(bytes) !== hash) throw new InputError('A file in it does not match its hash.');
    files[hash] = blobOf(bytes);
  }
  return files;
}

/** From a parsed scenario or result file. */
export async function documentOfJson(json: unknown): Promise<Document> {
  if (isRecord(json) && json.format === RESULT_FORMAT) {
    const result = await readResult(json);
    return { scenarios: [result.provenance.scenario], files: {}, notes: [], result };
  }
  if (!isRecord(json)) throw new InputError('A scenario must be a JSON object.');
  if (json.format === SHARD_FORMAT) {
    throw new InputError('This is one shard of a run. Put them together with: quietsky merge');
  }
  const { data = {}, ...rest } = json;
  const scenario = await checkScenario(rest);
  return { scenarios: [scenario], files: within('data', () => readCarriedData(data)), notes: [] };
}

async function documentOfImport(imported: Imported, open?: Scenario): Promise<Document> {
  const joined = open && imported.addTo?.(open);
  const scenarios = await Promise.all((joined ? [joined] : imported.scenarios).map(checkScenario));
  const used = (await Promise.all(scenarios.map(scenarioFiles))).flat();
  const files: DataFiles = {};
  for (const { name, bytes } of imported.files ?? []) {
    const hash = sha256Hex(bytes);
    files[hash] = blobOf(bytes);
    for (const { reference } of used) if (reference.name === name) reference.sha256 = hash;
  }
  // The notes of a data file are about the scenario that was made up around it.
  const notes = joined && imported.files ? (imported.notesOfAdding ?? []) : imported.notes;
  return { scenarios, files, notes, isData: Boolean(imported.addTo && imported.files) };
}

/** The first few kilobytes as text; empty for a binary file. */
export function sniffText(bytes: Uint8Array): string {
  try {
    return decodeStart(bytes, SNIFFED_BYTES).trimStart();
  } catch (error) {
    if (isInputError(error)) return '';
    throw error;
  }
}

/** Null if the file is neither ours nor that of a known tool: it may then hold data. */
export async function openDocument(file: NamedBytes, open?: Scenario): Promise<Document | null> {
  checkFileSize(file.name, file.bytes.length);
  const start = sniffText(file.bytes);
  const isOurs = start.startsWith('{') && /"study"\s*:|"quietsky-(result|shard)"/.test(start);
  if (isOurs) return documentOfJson(parseJson(decodeText(file.bytes)));
  const importers = STUDIES.flatMap((study) => study.importers ?? []);
  const importer = importers.find((candidate) => candidate.recognises(file.name, start));
  return importer ? documentOfImport(await importer.read(file), open) : null;
}
