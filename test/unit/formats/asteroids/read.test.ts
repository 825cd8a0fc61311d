import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  readCoefficients,
  writeCoefficients,
} from '../../../../src/formats/asteroids/coefficients.ts';
import { readCurve } from '../../../../src/formats/asteroids/curve.ts';
import { readDetectors } from '../../../../src/formats/asteroids/detectors.ts';
import { readObservatories } from '../../../../src/formats/asteroids/mpc.ts';
import { readOrbits } from '../../../../src/formats/asteroids/read-orbits.ts';
import { looksLikeOrbits } from '../../../../src/formats/asteroids/sniff.ts';
import { writeOrbits } from '../../../../src/formats/asteroids/write-orbits.ts';
import { convertElements } from '../../../../src/physics/asteroids/conics.ts';
import { findObservatory } from '../../../../src/physics/asteroids/observatories.ts';
import { generatedBody } from '../../../../src/physics/asteroids/population.ts';
import { evaluateSegments } from '../../../../src/physics/asteroids/segments.ts';
import { mutationsOf, valueOrRefusal } from '../../support.ts';
import {
  COEFFICIENTS,
  COMET_LINE,
  CORNERS,
  CURVE,
  DES,
  KEP_TABLE,
  MPCORB_LINE,
  OBSERVATORIES,
} from './samples.ts';

const SEEDED = { seed: 9, numRuns: 150 };

function bodiesOf(content) {
  const catalogue = readOrbits(content);
  return catalogue.ids.map((_, row) => catalogue.at(row));
}

describe('orbit files', () => {
  test('MPC lines are read by column, with packed and calendar dates', () => {
    expect(bodiesOf(MPCORB_LINE)).toMatchObject([
      { id: '2026 AB1', aAu: 2.5641234, meanAnomalyDeg: 120.12345, epochMjd: 61000, hMag: 16.25 },
    ]);
    expect(bodiesOf(COMET_LINE)).toMatchObject([
      { id: 'C/2026 Z1 (Example)', perihelionMjd: 61203.25, epochMjd: 61041, cometK: 4 },
    ]);
  });

  test.each(
    Object.entries({
      'semicolons and decimal commas': KEP_TABLE.replaceAll(',', ';').replace(
        /(\d)\.(\d)/g,
        '$1,$2',
      ),
      tabs: KEP_TABLE.replaceAll(',', '\t'),
      'UTF-16 with CRLF': Buffer.from(`\uFEFF${KEP_TABLE.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'a title and empty rows': `Orbits, 2026\n\n${KEP_TABLE.replace('\n', '\n,,,,\n')}`,
      'a header in capitals': KEP_TABLE.replace(/^.*/, (header) => header.toUpperCase()),
      gzip: gzipSync(Buffer.from(KEP_TABLE)),
    }),
  )('a table saved with %s gives the same orbits', (_, content) => {
    expect(bodiesOf(content)).toEqual(bodiesOf(KEP_TABLE));
  });

  test('a bad row is skipped and reported with its line, even the first', () => {
    const lines = KEP_TABLE.split('\n');
    lines.splice(1, 0, 'broken,2.5', 'retro,2,0.1,-5,1,2,3,61000,15,0.15,S');
    const catalogue = readOrbits(lines.join('\n'));
    expect(catalogue.ids).toEqual(['first', 'second']);
    expect(catalogue.skipped).toEqual([
      'Line 2: e is missing.',
      'Line 3: The inclination must be from 0 to 180; got -5.',
    ]);
    expect(catalogue.warnings[0]).toMatch(/^2 rows were skipped\. Line 2/);
    expect(() => readOrbits(lines.join('\n'), 'refuse')).toThrow('Line 2: e is missing.');
  });

  test('a row whose cells have shifted is not misread', () => {
    expect(readOrbits(DES.replace('A2 ', 'A 2 ')).skipped).toEqual([
      'Line 3: It has 15 cells, not 14.',
    ]);
  });

  test('an epoch with a thousands separator is not read as a decimal', () => {
    expect(readOrbits(KEP_TABLE.replace('61000', '"61,000"')).skipped[0]).toMatch(/ambiguous/);
  });

  test('barycentric and mixed forms stop the whole file', () => {
    expect(() => readOrbits(DES.replace('A2 COM', 'A2 BCOM'))).toThrow(
      /Line 3: BCOM orbits are barycentric/,
    );
    expect(() => readOrbits(DES.replace('A2 COM', 'A2 KEP'))).toThrow(/only one form/);
  });

  test('Q beside a is the aphelion, not q', () => {
    expect(bodiesOf('a,Q,e,i,om,w,ma,tp,epoch\n2,3,0.5,1,2,3,4,60990,61000')[0].format).toBe('KEP');
  });

  test('what was assumed is said', () => {
    const { warnings } = readOrbits(
      'name,q,e,i,om,w,tp\nx,1,0.5,1.25,2.31,3.47,2461000.5\nx,1,0.5,1,2,3,61000',
    );
    expect(warnings.join(' ')).toMatch(
      /no epoch column.*2 orbits have no H.*repeated.*rounded to 0.01°/,
    );
  });

  test('a large archive is read in blocks, with no line lost at their joins', () => {
    const text = `${'-'.repeat(160)}\n${`${MPCORB_LINE}\n`.repeat(8000)}`;
    const catalogue = readOrbits(gzipSync(Buffer.from(text), { level: 0 }), 'refuse');
    expect(catalogue.count).toBe(8000);
    expect(catalogue.at(7999)).toEqual(catalogue.at(0));
  });

  test('a file of nothing but bad rows or blank lines is given up on', () => {
    expect(() => readOrbits(KEP_TABLE + 'x,y\n'.repeat(25_000))).toThrow(
      /More than 20,000 rows are bad. Line 4/,
    );
    expect(() => readOrbits(MPCORB_LINE + '\n'.repeat(4_100_000))).toThrow(/4,000,000 lines/);
  });

  test('what is written is read back exactly', () => {
    const property = fc.property(fc.nat(), fc.constantFrom('COM', 'KEP', 'CAR'), (seed, format) => {
      const bodies = [0, 1, 2].map((index) => {
        const { id, hMag, g, sed, ...orbit } = generatedBody('distant', seed, index, 61000.5);
        return { ...convertElements(orbit, format), id: `${id}, "a b"`, hMag, g, sed };
      });
      expect(bodiesOf(writeOrbits(bodies))).toEqual(bodies);
    });
    fc.assert(property, SEEDED);
  });

  test('a dropped file is known by its start, and other tables are left alone', () => {
    const headerless = DES.slice(DES.indexOf('\n') + 1);
    for (const text of [KEP_TABLE, DES, headerless, MPCORB_LINE, COMET_LINE.trimStart()]) {
      expect(looksLikeOrbits('file.txt', text), text).toBe(true);
    }
    for (const text of [CORNERS, COEFFICIENTS, 'name,x,y,z\nA,1,2,3', '']) {
      expect(looksLikeOrbits('file.txt', text), text).toBe(false);
    }
  });
});

test('observatory codes are read although their fields touch', () => {
  const list = readObservatories(OBSERVATORIES);
  expect(list.get('Z99').place).toEqual([350.12345, 0.612345, 0.788123]);
  expect(findObservatory('z99', list).name).toBe('Example Hill (Z99)');
  expect(() => findObservatory('C99', list)).toThrow(/no fixed place/);
});

test('curves are read with any separator, and must rise', () => {
  const curve = { wavelengthsNm: [400, 450.5, 500, 600], values: [0, 0.5, 0.75, 0] };
  expect(readCurve(CURVE)).toEqual(curve);
  expect(readCurve(CURVE.replaceAll(' ', ';').replaceAll('.', ','))).toEqual(curve);
  expect(readCurve(CURVE.replaceAll('.', ','))).toEqual(curve);
  expect(readCurve(CURVE.replaceAll(' ', ','))).toEqual(curve);
  expect(() => readCurve(`${CURVE}550 0`)).toThrow('Line 6: The wavelengths must rise.');
});

test('curves, corners and observatory codes survive a round trip', () => {
  const share = fc.integer({ min: 0, max: 400_000 }).map((whole) => whole / 1e6);
  const points = fc.uniqueArray(fc.tuple(share, share), { minLength: 3, selector: String });
  const property = fc.property(points, (pairs) => {
    const curve = readCurve(pairs.map(([, y], row) => `${300 + row} ${y}`).join('\n'));
    expect(curve.values).toEqual(pairs.map(([, y]) => y));
    const corners = pairs.map(([x, y]) => `a,${x},${y}`);
    expect(readDetectors(['detector,x,y', ...corners].join('\n'))).toEqual([pairs]);
    const [[x, y]] = pairs;
    const line = `Z99 123.45678${x.toFixed(6)}+${y.toFixed(6)}Hill`;
    expect(readObservatories(line).get('Z99').place).toEqual([123.45678, x, y]);
  });
  fc.assert(property, SEEDED);
});

test('detector corners in degrees are refused', () => {
  expect(readDetectors(CORNERS)[0]).toHaveLength(4);
  expect(() => readDetectors(CORNERS.replace('0.01', '1.7'))).toThrow(
    /Line 2: x and y, in radians/,
  );
});

describe('coefficient files', () => {
  test('RA is wrapped, its rate has cos δ, and a gap is never bridged', () => {
    const segments = readCoefficients(COEFFICIENTS).get('one');
    const [inside, gap, beyond] = evaluateSegments(segments, [61001, 61003, 61007], true);
    expect(inside.raDeg).toBe(359);
    expect(inside.raRateDegPerDay).toBeCloseTo(0.25, 12);
    expect([gap, beyond.raDeg]).toEqual([null, 3]);
  });

  test('they survive a round trip to the digits that are written', () => {
    const value = fc.integer({ min: -9_999_999, max: 9_999_999 }).map((whole) => whole / 1e5);
    const series = fc
      .array(value, { minLength: 1, maxLength: 14 })
      .map((terms) => Float64Array.from(terms));
    const coefficients = fc.record({
      raDeg: series,
      decDeg: series,
      rangeAu: series,
      magV: series,
      elongationDeg: series,
    });
    const property = fc.property(coefficients, (terms) => {
      const segment = { startMjd: 61000.125, endMjd: 61002.5, coefficients: { ...terms } };
      expect(readCoefficients(writeCoefficients([{ id: 'a b', ...segment }])).get('a_b')).toEqual([
        segment,
      ]);
    });
    fc.assert(property, SEEDED);
  });

  test('overlapping segments are refused', () => {
    expect(() => readCoefficients(COEFFICIENTS.replace('61004', '61001'))).toThrow(/overlap/);
  });
});

test.each([
  ['a table', bodiesOf, KEP_TABLE],
  ['DES', bodiesOf, DES],
  ['MPCORB', bodiesOf, `${MPCORB_LINE}\n${MPCORB_LINE}`],
  ['comets', bodiesOf, `${COMET_LINE}\n${COMET_LINE}`],
  ['observatory codes', readObservatories, OBSERVATORIES],
  ['a curve', readCurve, CURVE],
  ['corners', readDetectors, CORNERS],
  ['coefficients', readCoefficients, COEFFICIENTS],
])('damaged text gives a value or a refusal: %s', async (_, read, text) => {
  await fc.assert(
    fc.asyncProperty(
      mutationsOf(text),
      async (damaged) => void (await valueOrRefusal(() => read(damaged))),
    ),
    SEEDED,
  );
});
