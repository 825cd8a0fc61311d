// Tells from the start of a dropped file which reader to load. Every visitor gets this module, so
// it must stay free of the readers and of what they import.
import { hasHeader } from '../sniff.ts';
import { isCometLine, isMinorPlanetLine } from './mpc-lines.ts';
import { isOrbitHeader } from './orbit-columns.ts';

const SNIFFED_LINES = 100;

/** These names are enough, whatever stands before the first orbit. */
const ORBIT_FILE_NAME = /^(mpcorb|cometels).*\.gz$|\.(des|s3m)(\.gz)?$/i;
const HEADERLESS_ROW = /^\s*[^\s,;]+[\s,;]+B?(COM|KEP|CART?)([\s,;]+[-+.\d][^\s,;]*){8}/;

export function looksLikeOrbits(name: string, start: string): boolean {
  const lines = start.split('\n', SNIFFED_LINES);
  // The first line has lost its leading spaces, and a comet with no number has four.
  lines.push(`    ${lines[0]}`);
  const isOrbitLine = (line: string): boolean =>
    isMinorPlanetLine(line) ||
    isCometLine(line) ||
    HEADERLESS_ROW.test(line) ||
    isOrbitHeader(line.split(/[\s,;|"#!]+/), 6);
  return ORBIT_FILE_NAME.test(name) || lines.some(isOrbitLine);
}

export function looksLikeObservatories(_name: string, start: string): boolean {
  return /^[\dA-Z]\d\d [ \d]{2}\d\.[ \d]{5}[01]\.[ \d]{6}[+-][01]\./m.test(start);
}

export function looksLikeDetectors(_name: string, start: string): boolean {
  return hasHeader(start, (names) => ['detector', 'x', 'y'].every((name) => names.includes(name)));
}

/** Two columns of numbers could be anything, so it must also be named as rubin_sim names its curves. */
export function looksLikeCurve(name: string, start: string): boolean {
  return /\.dat(\.gz)?$/i.test(name) && /^ *\d[\d.e+]*[ \t,;]+[-\d.][-\d.e+]* *$/im.test(start);
}
