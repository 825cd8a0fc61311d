// Terrain Tiles on AWS Open Data. Call this only when the user asks.
import type { TileAddress } from '../formats/terrain/terrarium-tiles.ts';
import { InputError } from '../physics/errors.ts';
import { requireDownloads } from './downloads.ts';

export const TERRARIUM_URL =
  'https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png';

const TIMEOUT_MS = 30_000;

export function tileUrl(template: string, { zoom, x, y }: TileAddress): string {
  if (!['{z}', '{x}', '{y}'].every((place) => template.includes(place))) {
    throw new InputError('The address of the tiles must hold {z}, {x} and {y}.');
  }
  return template.replace('{z}', String(zoom)).replace('{x}', String(x)).replace('{y}', String(y));
}

/** One plain request, which is not tried again. */
export async function fetchTile(
  url: string,
  allowDownloads: boolean,
  stop: AbortSignal,
): Promise<Blob> {
  requireDownloads(allowDownloads);
  const signal = AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT_MS)]);
  let status: number;
  try {
    const response = await fetch(url, { credentials: 'omit', signal });
    if (response.ok) return await response.blob();
    status = response.status;
  } catch {
    throw new InputError(`${url} could not be reached. Elevation files work without it.`);
  }
  throw new InputError(`${url} answered with status ${status}.`);
}
