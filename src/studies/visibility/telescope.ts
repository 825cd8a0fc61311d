import { checkAntennaFrame, readAntennaTable } from '../../formats/interferometry/antenna-table.ts';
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
import { siteLabel } from '../blocks/site.ts';
import type { FileReference } from '../schema/fields.ts';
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

export async function readModel<T>(
  file: FileReference,
  context: StudyContext,
  read: (bytes: Uint8Array) => T,
): Promise<T> {
  const bytes = await context.readFile(file);
  return within(file.name, () => read(bytes));
}

export function describeFile({ name, sha256 }: FileReference): string {
  return `${name} (SHA-256 ${sha256})`;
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

export async function openTelescope(
  values: ArrayValues,
  context: StudyContext,
  remarks: Remarks,
): Promise<Telescope> {
  if (values.kind !== 'itrf' && values.site.horizon) {
    remarks.warnings.push("This study does not apply the site's horizon mask.");
  }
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

  const { positionsM, names } = await readModel(values.file, context, (bytes) => {
    const table = readAntennaTable(bytes);
    checkAntennaFrame(table, values.kind);
    const rows = table.names.length;
    const wanted = values.antennaCount ?? rows;
    if (wanted > rows)
      throw new InputError(`It has ${rows} antennas, but ${wanted} are asked for.`);
    if (wanted > MAX_ANTENNAS) {
      throw new InputError(`It has ${rows} antennas; at most ${MAX_ANTENNAS} can be used.`);
    }
    return { ...table, positionsM: table.positionsM.slice(0, wanted) };
  });
  remarks.sources.push(`Array: ${positionsM.length} antennas from ${describeFile(values.file)}.`);
  const fixedM =
    values.kind === 'itrf'
      ? positionsM
      : positionsM.map((offsetM) => earthFixedM(values.site, offsetM));
  return telescopeOf(values.name, fixedM, names);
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
