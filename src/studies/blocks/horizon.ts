import { readHorizon } from '../../formats/horizon.ts';
import { within } from '../../physics/errors.ts';
import type { Horizon } from '../../physics/sky/horizon.ts';
import type { StudyContext } from '../study.ts';
import type { SiteValues } from './site.ts';

/** Null for a site without a horizon mask. A study that calls this sets `obeysHorizon`. */
export async function openHorizon(
  { horizon: file }: SiteValues,
  context: StudyContext,
): Promise<Horizon | null> {
  if (!file) return null;
  return context.cached('horizon', file.sha256, async () => {
    const bytes = await context.readFile(file);
    return within(file.name, () => readHorizon(bytes));
  });
}

/** For a result's sources. */
export function describeHorizonSource({ horizon }: SiteValues): string[] {
  return horizon ? [`Horizon mask from ${horizon.name} (SHA-256 ${horizon.sha256}).`] : [];
}
