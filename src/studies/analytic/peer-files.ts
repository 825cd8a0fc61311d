// The constellations and instruments in other tools' files, as the blocks of a scenario.
import type {
  Entry,
  ListedConstellation,
  ListedInstrument,
} from '../../formats/optical/records.ts';
import { readConstellationJson, readInstrumentJson } from '../../formats/optical/satconanalytic.ts';
import { readConstellationYaml, readInstrumentYaml } from '../../formats/optical/satconsim.ts';
import { InputError, isInputError, requireRange } from '../../physics/errors.ts';
import { MAX_SATELLITES } from '../../physics/orbits/elements.ts';
import { sum } from '../../physics/statistics.ts';
import { countedPreset } from '../blocks/constellation-presets.ts';
import { type Constellation, constellationField } from '../blocks/constellation.ts';
import { instrumentField, type InstrumentValues } from '../blocks/instrument.ts';
import { siteField, type SiteValues } from '../blocks/site.ts';
import { sniffText } from '../documents.ts';
import { checkValue } from '../schema/check.ts';
import type { Imported, Scenario } from '../study.ts';
import { peerKindOf } from './peer-kind.ts';

export interface PeerBlocks {
  name: string;
  values: { constellations: Constellation[] } | { instrument: InstrumentValues; site: SiteValues };
  /** What had to be changed or assumed. */
  note?: string;
}

function constellationBlocks({ name, shells }: ListedConstellation): PeerBlocks {
  const filled = shells.filter(({ count }) => count > 0);
  if (filled.length === 0) return { name, values: { constellations: [] } };
  const total = sum(filled.map(({ count }) => count));
  requireRange('The number of satellites', total, 1, MAX_SATELLITES);
  const { values } = countedPreset('', [
    '',
    name,
    filled.map((one) => [one.count, one.planes, one.altitudeKm, one.inclinationDeg, one.mag550]),
  ]);
  const isUneven = filled.some(({ count, planes }) => count % planes !== 0);
  return {
    name,
    values: { constellations: [checkValue(constellationField, values)] },
    note: isUneven
      ? 'Where the planes do not divide a total, the total is kept and the next number of planes that does is taken.'
      : undefined,
  };
}

function instrumentBlocks({ instrument, site }: ListedInstrument): PeerBlocks {
  return {
    name: instrument.name,
    values: {
      instrument: checkValue(instrumentField, instrument),
      site: checkValue(siteField, { longitudeDeg: 0, ...site }),
    },
    note:
      site.longitudeDeg === undefined
        ? 'The file has no longitude, so 0° is taken. Set it before you give the Sun by date and time.'
        : 'The file has no limiting or saturation magnitude, so every trail counts as detected and none saturates.',
  };
}

function converted<Listed>(
  entries: Entry<Listed>[],
  convert: (one: Listed) => PeerBlocks,
): Entry<PeerBlocks>[] {
  return entries.map((entry) => ({ code: entry.code, read: () => convert(entry.read()) }));
}

function only(blocks: PeerBlocks): Entry<PeerBlocks>[] {
  return [{ code: blocks.name, read: () => blocks }];
}

export function peerEntries(bytes: Uint8Array): Entry<PeerBlocks>[] {
  switch (peerKindOf(sniffText(bytes))) {
    case 'constellation-json':
      return converted(readConstellationJson(bytes), constellationBlocks);
    case 'instrument-json':
      return converted(readInstrumentJson(bytes), instrumentBlocks);
    case 'constellation-yaml':
      return only(constellationBlocks(readConstellationYaml(bytes)));
    case 'instrument-yaml':
      return only(instrumentBlocks(readInstrumentYaml(bytes)));
    case null:
      throw new InputError(
        'This is not a constellation or instrument file of SatConAnalytic (JSON) or satconsim (YAML).',
      );
  }
}

/** A constellation without shells is no fault in a file, but no study can take it. */
export function usableBlocks(entry: Entry<PeerBlocks>): PeerBlocks {
  const blocks = entry.read();
  if ('constellations' in blocks.values && blocks.values.constellations.length === 0) {
    throw new InputError('It has no satellites.');
  }
  return blocks;
}

/**
 * A scenario for each entry, on top of `base`; a lone entry can also join the study that is open.
 * A faulty entry does not spoil the others.
 */
export function importPeerFile(bytes: Uint8Array, base: object): Imported {
  const taken: object[] = [];
  const faults: string[] = [];
  const notes = new Set<string>();
  for (const entry of peerEntries(bytes)) {
    try {
      const { name, values, note } = usableBlocks(entry);
      const title = name === entry.code ? name : `${entry.code.slice(0, 80)}: ${name}`;
      taken.push({ ...values, title });
      if (note) notes.add(note);
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push(`${entry.code} was left out. ${error.message}`);
    }
  }
  if (taken.length === 0) throw new InputError(faults.slice(0, 10).join('\n'));
  const fits = (open: Scenario): boolean =>
    open.study.startsWith('optical-') && Object.keys(taken[0]).every((key) => key in open);
  return {
    scenarios: taken.map((values) => ({ ...base, ...values })),
    notes: [...faults, ...notes],
    addTo: (open) => (taken.length === 1 && fits(open) ? { ...open, ...taken[0] } : null),
  };
}
