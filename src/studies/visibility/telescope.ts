import {
  type AntennaTable,
  checkAntennaFrame,
  readAntennaTable,
} from '../../formats/interferometry/antenna-table.ts';
import { f699Pattern } from '../../physics/antennas/f699.ts';
import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import { InputError, within } from '../../physics/errors.ts';
import { type AntennaArray, arrayOf, earthFixedM } from '../../physics/interferometry/array.ts';
import {
  airyChannels,
  type Channel,
  isotropicChannel,
  patternChannel,
} from '../../physics/interferometry/beam.ts';
import { STREAMS } from '../../physics/interferometry/draws.ts';
import { generateLayout } from '../../physics/interferometry/layouts.ts';
import { randomStream } from '../../physics/random.ts';
import type { Vec3 } from '../../physics/vector.ts';
import { nameAndHash, readWith } from '../blocks/files.ts';
import { siteLabel, unusedHorizonWarnings } from '../blocks/site.ts';
import type { StudyContext } from '../study.ts';
import { type ArrayValues, type DishValues, MAX_ANTENNAS } from './array-fields.ts';

/** What a result is to say about its inputs. */
export interface Remarks {
  sources: string[];
  warnings: string[];
}

export interface Telescope extends AntennaArray {
  name: string;
  antennaNames: string[];
}

function telescopeOf(name: string, positionsM: Vec3[], given: string[]): Telescope {
  const names = positionsM.map((_, antenna) => given.at(antenna) ?? '');
  const areUsable = names.every(Boolean) && new Set(names).size === names.length;
  const numbered = names.map((_, antenna) => `A${String(antenna).padStart(3, '0')}`);
  return {
    ...arrayOf(positionsM),
    name: name || 'Simulated',
    antennaNames: areUsable ? names : numbered,
  };
}

function usedPositionsM(
  table: AntennaTable,
  { kind, antennaCount }: ArrayValues & { kind: 'itrf' | 'enu' },
): Vec3[] {
  checkAntennaFrame(table, kind);
  const rows = table.positionsM.length;
  const wanted = antennaCount ?? rows;
  if (wanted > rows) throw new InputError(`It has ${rows} antennas, but ${wanted} are asked for.`);
  if (wanted > MAX_ANTENNAS) {
    throw new InputError(`It has ${rows} antennas; at most ${MAX_ANTENNAS} can be used.`);
  }
  return table.positionsM.slice(0, wanted);
}

export async function openTelescope(
  values: ArrayValues,
  context: StudyContext,
  remarks: Remarks,
): Promise<Telescope> {
  remarks.warnings.push(...unusedHorizonWarnings(values));
  if (values.kind === 'generated') {
    const { layout, antennaCount, diameterM, site, seed } = values;
    const offsetsM = generateLayout(
      layout,
      antennaCount,
      diameterM,
      randomStream(seed, STREAMS.layout),
    );
    remarks.sources.push(
      `Array: ${antennaCount} antennas in a generated layout at ${siteLabel(site)}, not a real array.`,
    );
    return telescopeOf(
      values.name,
      offsetsM.map((offsetM) => earthFixedM(site, offsetM)),
      [],
    );
  }

  const table = await readWith(readAntennaTable, values.file, context);
  const positionsM = within(values.file.name, () => usedPositionsM(table, values));
  remarks.sources.push(`Array: ${positionsM.length} antennas from ${nameAndHash(values.file)}.`);
  const fixedM =
    values.kind === 'itrf'
      ? positionsM
      : positionsM.map((offsetM) => earthFixedM(values.site, offsetM));
  return telescopeOf(values.name, fixedM, table.names);
}

export function channelsOf({ beam, diameterM }: DishValues, frequenciesHz: number[]): Channel[] {
  if (beam === 'airy') return airyChannels(diameterM, frequenciesHz);
  if (beam === 'none') return frequenciesHz.map(isotropicChannel);
  const patternOf = beam === 'ra1631' ? ra1631Pattern : f699Pattern;
  return frequenciesHz.map((frequencyHz) => {
    const pattern = within('dish', () => patternOf({ diameterM, frequencyMHz: frequencyHz / 1e6 }));
    return patternChannel(pattern, diameterM, frequencyHz);
  });
}
