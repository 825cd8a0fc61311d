// All that an image's header tells of its exposure: when, where on the sky, and from where.
import { within } from '../../physics/errors.ts';
import { sourceDirection } from '../../physics/sky/celestial.ts';
import { geodeticOf, type Site, siteFrame } from '../../physics/sky/site.ts';
import { sunDirection } from '../../physics/sky/sun.ts';
import { parseAngleDeg } from '../angle-text.ts';
import { gunzip, isGzip } from '../gzip.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { decodeText } from '../text.ts';
import {
  type FrameField,
  hasPlateSolution,
  pointedField,
  REFERENCE_KEYWORDS,
  solvedField,
} from './frame-field.ts';
import { type FrameTime, readFrameTime } from './frame-time.ts';
import { type FitsHeader, isFits, parseFitsCards, readFitsUnits } from './header.ts';
import { numberIn, orElse, textIn } from './keywords.ts';

export interface Frame extends FrameTime, FrameField {
  site: Site | null;
  /** What was assumed, a sentence each. */
  notes: string[];
}

/** Only the first and the last of these say which way longitude counts. */
const PLACES: [latitude: string, longitude: string, height: string, isEastward?: true][] = [
  ['OBSGEO-B', 'OBSGEO-L', 'OBSGEO-H', true],
  ['SITELAT', 'SITELONG', 'SITEELEV'],
  ['LAT-OBS', 'LONG-OBS', 'ALT-OBS'],
  ['OBS-LAT', 'OBS-LONG', 'OBS-ELEV'],
  ['OBSLAT', 'OBSLON', 'OBSALT'],
  ['LATITUDE', 'LONGITUD', 'HEIGHT'],
  ['ESO TEL GEOLAT', 'ESO TEL GEOLON', 'ESO TEL GEOELEV', true],
];

const MAX_TEXT_CARDS = 10_000;
const MAX_UNITS = 300;

function isObservable(site: Site, frame: FrameTime & FrameField): boolean {
  const place = siteFrame(site);
  return (
    sourceDirection(place, frame, frame.startUnixS).elevationDeg > 0 &&
    sunDirection(place, frame.startUnixS).elevationDeg < 0
  );
}

function readSite(header: FitsHeader, frame: FrameTime & FrameField, notes: string[]): Site | null {
  const [x, y, z] = ['X', 'Y', 'Z'].map((axis) => numberIn(header, `OBSGEO-${axis}`) / 1000);
  if (Math.hypot(x, y, z) > 0) return geodeticOf([x, y, z]);
  const keywords = PLACES.find(([north, east]) => textIn(header, north) && textIn(header, east));
  if (!keywords) return null;

  const [north, east, height, isEastward] = keywords;
  const site = {
    latitudeDeg: within(north, () => parseAngleDeg(textIn(header, north), 'latitude')),
    longitudeDeg: within(east, () => parseAngleDeg(textIn(header, east), 'longitude')),
    heightM: orElse(numberIn(header, height), 0),
  };
  if (isEastward) return site;
  const mirrored = { ...site, longitudeDeg: -site.longitudeDeg };
  if (!isObservable(mirrored, frame)) return site;
  if (isObservable(site, frame)) {
    notes.push(`${east} was read as east positive. Some programs count west: check the site.`);
    return site;
  }
  notes.push(`${east} was read as west positive, as only then is the field up at night.`);
  return mirrored;
}

/** The header of each detector with a plate solution, or else of the first image. */
function headersOf(bytes: Uint8Array): FitsHeader[] {
  if (!isFits(bytes)) return [parseFitsCards(decodeText(bytes).split('\n', MAX_TEXT_CARDS))];
  const [primary, ...extensions] = readFitsUnits(bytes, MAX_UNITS).map(({ header }) => header);
  if (hasPlateSolution(primary)) return [primary];
  const merged = extensions.map((extension): FitsHeader => new Map([...primary, ...extension]));
  // A detector's mask and variance repeat its solution.
  const solved = new Map<string, FitsHeader>();
  for (const header of merged.filter(hasPlateSolution)) {
    const place = REFERENCE_KEYWORDS.map((keyword) => header.get(keyword)).join();
    if (!solved.has(place)) solved.set(place, header);
  }
  if (solved.size > 0) return [...solved.values()];
  return [numberIn(primary, 'NAXIS') > 0 ? primary : (merged.at(0) ?? primary)];
}

/** From a FITS file, perhaps gzipped or tile-compressed, or from its header as lines of text. */
export function readFrame(content: Uint8Array): Frame {
  const notes: string[] = [];
  const headers = headersOf(isGzip(content) ? gunzip(content, MAX_FILE_BYTES) : content);
  const [first] = headers;
  const time = readFrameTime(first, notes);
  const field = hasPlateSolution(first) ? solvedField(headers, notes) : pointedField(first, notes);
  const site = readSite(first, { ...time, ...field }, notes);
  return { ...time, ...field, site, notes: [...new Set(notes)] };
}
