import { XMLParser } from 'fast-xml-parser';
import { InputError } from '../../physics/errors.ts';
import { isRecord } from '../json.ts';
import { lineCounter } from '../text.ts';
import type { Collector } from './collector.ts';
import { elementsOfOmm, type OmmRecord } from './omm-record.ts';

const parser = new XMLParser({ parseTagValue: false, removeNSPrefix: true, htmlEntities: true });

function addLeaves(node: unknown, record: OmmRecord): OmmRecord {
  for (const [key, child] of isRecord(node) ? Object.entries(node) : []) {
    if (typeof child === 'string') record.set(key.toUpperCase(), child);
    else addLeaves(child, record);
  }
  return record;
}

function recordOf(message: string): OmmRecord {
  const end = /<\/(?:\w+:)?omm\s*>/i.exec(message);
  if (!end) throw new InputError('The <omm> element is cut short.');
  try {
    return addLeaves(parser.parse(message.slice(0, end.index + end[0].length)), new Map());
  } catch {
    throw new InputError('The <omm> element is not well-formed XML.');
  }
}

/** Each message is parsed alone, so that a broken one spoils no other. */
export function readOmmXml(text: string, collector: Collector): void {
  const lineAt = lineCounter(text);
  const starts = Array.from(text.matchAll(/<(?:\w+:)?omm[\s>]/gi), (match) => match.index);
  starts.forEach((start, index) => {
    const message = text.slice(start, starts.at(index + 1));
    collector.add(`line ${lineAt(start)}`, () => elementsOfOmm(recordOf(message)));
  });
}
