// Tells from the start of a dropped file which reader to load. Every visitor gets this module, so
// it must stay free of the readers and of what they import.
import { isCometLine, isMinorPlanetLine } from './mpc-lines.ts';
import { isOrbitHeader } from './orbit-columns.ts';

const SNIFFED_LINES = 100;

/** The start of a compressed file may be unreadable, so its name must do. */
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
  return /^(?=.*\bdetector\b)(?=.*\bx\b)(?=.*\by\b)[\w",;\t| ]{1,60}$/im.test(start);
}

/** Two columns of numbers could be anything, so it must also be named as rubin_sim names its curves. */
export function looksLikeCurve(name: string, start: string): boolean {
  if (start === '') return /\.dat\.gz$/i.test(name);
  return /\.dat(\.gz)?$/i.test(name) && /^ *\d[\d.e+]*[ \t,;]+[-\d.][-\d.e+]* *$/im.test(start);
}
