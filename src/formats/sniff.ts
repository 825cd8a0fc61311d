// Tells a table by its header, without the CSV parser, which the first load of the page does without.

const MAX_TITLE_LINES = 50;

/** Whether any of the first lines, cut into trimmed names in lower case, fits. */
export function hasHeader(start: string, fits: (names: string[]) => boolean): boolean {
  return start
    .toLowerCase()
    .split('\n', MAX_TITLE_LINES)
    .map((line) => line.split(/[,;\t|]/).map((name) => name.replaceAll('"', '').trim()))
    .some(fits);
}

const AZIMUTH = /^az(imuth)?[\W_]*(deg)?\W*$/;
const ELEVATION = /^(el|elevation|alt|altitude)[\W_]*(deg)?\W*$/;
const TIME = /^(time|utc|date)/;

function isDirectionsAnd(names: string[], other: RegExp): boolean {
  const rest = names.filter((name) => name && !AZIMUTH.test(name) && !ELEVATION.test(name));
  const hasBoth = [AZIMUTH, ELEVATION].every((one) => names.some((name) => one.test(name)));
  return hasBoth && rest.every((name) => other.test(name));
}

/** Directions, with at most where the skyline lies, as the horizon study exports it. */
export function looksLikeHorizon(start: string): boolean {
  return hasHeader(start, (names) => isDirectionsAnd(names, /^(dist|height)/));
}

export function looksLikePointingTable(start: string): boolean {
  return hasHeader(
    start,
    (names) => names.some((name) => TIME.test(name)) && isDirectionsAnd(names, TIME),
  );
}
