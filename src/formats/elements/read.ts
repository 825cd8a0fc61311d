import { InputError, quote } from '../../physics/errors.ts';
import type { ElementSet } from '../../physics/orbits/elements.ts';
import { decodeText } from '../text.ts';
import { Collector, type SkippedRecord } from './collector.ts';
import { findOmmCsvHeader, readOmmCsv } from './read-omm-csv.ts';
import { readOmmJson } from './read-omm-json.ts';
import { readOmmKvn } from './read-omm-kvn.ts';
import { readOmmXml } from './read-omm-xml.ts';
import { isOrbel, readOrbel } from './read-orbel.ts';
import { readTle } from './read-tle.ts';

export type ElementFormat = 'TLE' | 'OMM CSV' | 'OMM JSON' | 'OMM XML' | 'OMM KVN' | 'ORBEL';

export interface ElementFile {
  format: ElementFormat;
  /** In the order of the file, with every set of a satellite that has several. */
  sets: ElementSet[];
  skippedCount: number;
  /** The first 200 of them. */
  skipped: SkippedRecord[];
  /** Sets that were loaded in spite of a wrong checksum. */
  badChecksumCount: number;
}

function readAnyFormat(text: string, collector: Collector): ElementFormat {
  const firstCharacter = /\S/.exec(text)?.[0];
  if (firstCharacter === '[' || firstCharacter === '{') {
    readOmmJson(text, collector);
    return 'OMM JSON';
  }
  if (firstCharacter === '<') {
    readOmmXml(text, collector);
    return 'OMM XML';
  }
  if (/^[ \t]*CCSDS_OMM_VERS[ \t]*=/im.test(text)) {
    readOmmKvn(text, collector);
    return 'OMM KVN';
  }
  const header = findOmmCsvHeader(text);
  if (header) {
    readOmmCsv(text, header, collector);
    return 'OMM CSV';
  }
  if (isOrbel(text)) {
    readOrbel(text, collector);
    return 'ORBEL';
  }
  readTle(text, collector);
  return 'TLE';
}

/** Providers answer a failed request with a short text or a web page: show what it says. */
function explainNoRecords(text: string): string {
  const start = text.trimStart().slice(0, 5000);
  if (start === '') return 'It is empty: there are no element sets in it.';
  if (!/<(!doctype html|html|body)\b/i.test(start)) {
    return `No element sets (TLE or OMM) were found. The text begins ${quote(start, 100)}.`;
  }
  const words = start.replace(/<(script|style)[^]*?(<\/\1>|$)|<[^>]*(>|$)/gi, ' ').trim();
  return `This is a web page, not element sets. It says ${quote(words, 100)}.`;
}

/** Reads element sets in any of the known formats, which it tells apart by their content. */
export function readElements(content: Uint8Array | string): ElementFile {
  const text = decodeText(content);
  const collector = new Collector();
  const format = readAnyFormat(text, collector);
  collector.refuseIfAllSkipped();
  const { sets, skipped, skippedCount, badChecksumCount } = collector;
  if (sets.length === 0) throw new InputError(explainNoRecords(text));
  return { format, sets, skippedCount, skipped, badChecksumCount };
}
