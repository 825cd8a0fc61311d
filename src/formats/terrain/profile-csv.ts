// A terrain profile as CSV, in the layout of ITU's validation data for P.452.
import { InputError, quote, within } from '../../physics/errors.ts';
import {
  checkPointCount,
  checkProfilePoint,
  MAX_PROFILE_POINTS,
  type Profile,
} from '../../physics/terrain/profile.ts';
import { COASTAL, INLAND, SEA } from '../../physics/terrain/zones.ts';
import { type CsvHeader, findCsvHeader, forEachCsvRow } from '../csv.ts';
import { decodeText, parseDecimal } from '../text.ts';

const ZONES = new Map([
  ['A1', COASTAL],
  ['A2', INLAND],
  ['B', SEA],
]);

const isDistance = (name: string): boolean => /^(d\b|d_|dist)/.test(name);
const isCover = (name: string): boolean => /cover|clutter/.test(name);
const isHeight = (name: string): boolean =>
  /^(h\b|h_|height|terrain|elev|alt)/.test(name) && !isCover(name);

export function findProfileHeader(text: string): CsvHeader | null {
  return findCsvHeader(text, (names) => names.some(isDistance) && names.some(isHeight));
}

/** Refuses a column whose name states another unit than the one that is read. */
function checkUnits(distanceName: string, heightName: string): void {
  if (/[(_[ ](m|mi|miles|metres|meters)\b|^distancem$/.test(distanceName)) {
    throw new InputError(`Distances must be in km, but the column is ${quote(distanceName)}.`);
  }
  if (/(km|ft|feet|deg)\b/.test(heightName)) {
    throw new InputError(`Heights must be in m, but the column is ${quote(heightName)}.`);
  }
}

function readNumber(name: string, text = ''): number {
  const value = parseDecimal(text);
  if (Number.isNaN(value)) throw new InputError(`The ${name} ${quote(text)} is not a number.`);
  return value;
}

/** From the zone's letter, its number, or both. */
function readZone(cells: string[]): number {
  const zones = cells.map((cell) => ZONES.get(cell.toUpperCase()) ?? readNumber('zone', cell));
  if (new Set(zones).size > 1) throw new InputError(`The zones ${cells.join(' and ')} differ.`);
  return zones.at(0) ?? INLAND;
}

export function readProfileCsv(content: Uint8Array | string): Required<Profile> {
  const text = decodeText(content);
  const header = findProfileHeader(text);
  if (!header) {
    throw new InputError(
      'A profile needs a header with the columns d (km) and h (m); ground cover (m) and zone may follow.',
    );
  }
  const { names } = header;
  const [distanceAt, heightAt, coverAt] = [isDistance, isHeight, isCover].map((fits) =>
    names.findIndex(fits),
  );
  checkUnits(names[distanceAt], names[heightAt]);

  const points: Parameters<typeof checkProfilePoint>[0][] = [];
  const readPoint = (cells: string[]): void => {
    if (cells.slice(names.length).some(Boolean)) {
      throw new InputError('It has more values than the header has columns.');
    }
    const point = {
      distanceKm: readNumber('distance', cells.at(distanceAt)),
      heightM: readNumber('height', cells.at(heightAt)),
      coverM: coverAt >= 0 && cells.at(coverAt) ? readNumber('ground cover', cells[coverAt]) : 0,
      zone: readZone(cells.filter((cell, at) => cell && names[at].includes('zone'))),
    };
    checkProfilePoint(point, points.at(-1)?.distanceKm ?? null);
    if (points.push(point) > MAX_PROFILE_POINTS) checkPointCount(points.length);
  };
  forEachCsvRow(text, header, (cells, line) => within(`Line ${line}`, () => readPoint(cells)));
  checkPointCount(points.length);
  return {
    distanceKm: Float64Array.from(points, (point) => point.distanceKm),
    heightM: Float64Array.from(points, (point) => point.heightM),
    coverM: Float64Array.from(points, (point) => point.coverM),
    zone: Uint8Array.from(points, (point) => point.zone),
  };
}
