// What surrounds each antenna: a chosen class, or for the transmitter that of its land cover.
import { countOf } from '../../formats/number-text.ts';
import type { Place } from '../../physics/terrain/geodesic.ts';
import {
  clutterOfLandCover,
  type LandCover,
  landCoverCode,
} from '../../physics/terrain/land-cover.ts';
import type { ClutterClass } from '../../physics/terrain/p452/terminal-clutter.ts';
import { readNamed } from '../../formats/terrain/archive.ts';
import { nameAndHash } from '../blocks/files.ts';
import type { StudyContext } from '../study.ts';
import type { LinkValues } from './radio-fields.ts';

export function clutterOf({
  telescope,
  transmitter,
}: LinkValues): Record<'txClutter' | 'rxClutter', ClutterClass | null> {
  return {
    txClutter: telescope.clutter === 'none' ? null : telescope.clutter,
    rxClutter: transmitter.clutter === 'none' ? null : transmitter.clutter,
  };
}

function openLandCover(
  { landCover }: LinkValues,
  context: StudyContext,
): Promise<(LandCover & { isDoubtful: boolean }) | null> {
  return context.cached('land cover', landCover, async () => {
    const { file, legend } = landCover;
    if (!file) return null;
    const { readLandCover } = await import('../../formats/terrain/land-cover.ts');
    const bytes = await context.readFile(file);
    return readNamed(file.name, () => readLandCover(bytes, legend));
  });
}

/** The transmitter's class at each place. Where there is no land cover, it has its own. */
export async function clutterAt(
  places: Place[],
  values: LinkValues,
  context: StudyContext,
): Promise<{ classes: (ClutterClass | null)[]; uncoveredCount: number }> {
  const cover = await openLandCover(values, context);
  const { rxClutter } = clutterOf(values);
  if (!cover) return { classes: places.map(() => rxClutter), uncoveredCount: 0 };
  const codes = places.map((place) => landCoverCode(cover, place));
  return {
    classes: codes.map((code) => (code === 0 ? rxClutter : clutterOfLandCover(cover.legend, code))),
    uncoveredCount: codes.filter((code) => code === 0).length,
  };
}

export async function describeLandCover(
  uncoveredCount: number,
  values: LinkValues,
  context: StudyContext,
): Promise<{ sources: string[]; warnings: string[] }> {
  const { file, legend } = values.landCover;
  if (!file) return { sources: [], warnings: [] };
  const warnings: string[] = [];
  if ((await openLandCover(values, context))?.isDoubtful) {
    warnings.push('The land cover is read as CORINE, but all its codes would fit IGBP too.');
  }
  if (uncoveredCount > 0) {
    warnings.push(
      `The land cover has no data at ${countOf(uncoveredCount, 'place')}, where the transmitter keeps its own clutter class.`,
    );
  }
  const source = `Clutter at the transmitter: ${legend.toUpperCase()} land cover from ${nameAndHash(file)}.`;
  return { sources: [source], warnings };
}
