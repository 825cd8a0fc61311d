/** The century, month and day are digits of base 36: K205V is 2020-05-31. */
export const PACKED_DATE = /^[I-L]\d\d[1-9A-C][1-9A-V]$/;

export function isMinorPlanetLine(line: string): boolean {
  return line[19] === ' ' && line[25] === ' ' && PACKED_DATE.test(line.slice(20, 25));
}

export function isCometLine(line: string): boolean {
  return /^[ \d]{4}[CPDXIA].{8} [ \d-]{2}\d\d [ \d]\d [ \d]\d\./.test(line);
}
