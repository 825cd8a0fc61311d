// Region files for SAOImage DS9, version 4.1.
import type { Equatorial } from '../../physics/sky/celestial.ts';

const SOURCE_RADIUS_ARCSEC = 30;

function coordinates({ raDeg, decDeg }: Equatorial): string {
  return `${raDeg.toFixed(6)},${decDeg.toFixed(6)}`;
}

/** Braces end a label, and semicolons and line breaks a region. */
function label(text: string): string {
  return `text={${text.replace(/[{};\p{Cc}]/gu, ' ')}}`;
}

function regionFile(color: string, regions: string[]): string {
  const head = ['# Region file format: DS9 version 4.1', `global color=${color}`, 'icrs'];
  return `${[...head, ...regions].join('\n')}\n`;
}

export function writeSourceRegions(sources: (Equatorial & { name: string })[]): string {
  const circles = sources.map(
    (source) => `circle(${coordinates(source)},${SOURCE_RADIUS_ARCSEC}") # ${label(source.name)}`,
  );
  return regionFile('green', circles);
}

/** Each track is a chain of lines, named at its start. */
export function writeTrackRegions(tracks: { name: string; points: Equatorial[] }[]): string {
  const lines = tracks.flatMap(({ name, points }) =>
    points.slice(1).map((point, index) => {
      const line = `line(${coordinates(points[index])},${coordinates(point)})`;
      return index === 0 ? `${line} # ${label(name)}` : line;
    }),
  );
  return regionFile('red', lines);
}
