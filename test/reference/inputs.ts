import { readFileSync } from 'node:fs';
import { Compute } from '../../src/compute/compute.ts';
import { readElements } from '../../src/formats/elements/read.ts';
import { Orbit } from '../../src/physics/orbits/sgp4.ts';

export function elementFileOf({ elementsText, elementsFile }) {
  return readElements(elementsText ?? readFileSync(elementsFile));
}

export function firstOrbitOf(input) {
  return new Orbit(elementFileOf(input).sets[0]);
}

/** From a list of records to a record of lists. */
export function columnsOf(rows, keys = Object.keys(rows[0])) {
  return Object.fromEntries(keys.map((key) => [key, rows.map((row) => row[key])]));
}

export function figureValues(result) {
  return Object.fromEntries(Object.entries(result.figures).map(([key, { value }]) => [key, value]));
}

/** What a study is given by its host. `files` holds texts by name; other names are paths. */
export function studyContext(files = {}, backend = 'auto') {
  return {
    compute: new Compute(backend),
    readFile: async ({ name }) => (name in files ? Buffer.from(files[name]) : readFileSync(name)),
    stored: async (label, key, make) => make(),
    cached: async (slot, key, make) => make(),
  };
}
