import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readVisits } from '../../../../src/formats/visits/read.ts';
import { isInputError } from '../../../../src/physics/errors.ts';
import { databaseOf, opsimSample, VISITS_CSV } from './samples.ts';

const read = (text, filter = {}) => readVisits(Buffer.from(text), filter);
const idsOf = async (file) => (await file).visits.map(({ id }) => id);

describe('layouts', () => {
  test('visits come in order of time, with nights counted from the first', async () => {
    const { visits, statedScale } = await read(VISITS_CSV);
    expect(visits.map(({ id, night, band }) => [id, night, band])).toEqual([
      [1, 0, 'g'],
      [2, 0, 'r'],
      [3, 1, 'r'],
    ]);
    expect(visits[0]).toMatchObject({ raDeg: 60.5, decDeg: -40.25, visitS: 34, depthMag: NaN });
    expect(statedScale).toBeNull();
  });

  test("a database, gzipped or not, and a spreadsheet's CSV give the same visits", async () => {
    const { visits } = await read(VISITS_CSV);
    const spreadsheet = `Plan\n\n${VISITS_CSV}`.replaceAll(',', ';').replaceAll('.', ',');
    const utf16 = Buffer.from(`\uFEFF${spreadsheet.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const bytes of [await opsimSample(), gzipSync(await opsimSample()), utf16]) {
      expect((await readVisits(bytes)).visits).toEqual(visits);
    }
  });

  test('OpSim 3 has radians, and repeats a visit for each proposal', async () => {
    const file = await readVisits(
      await databaseOf(`CREATE TABLE summary (obsHistID, expMJD, fieldRA, fieldDec, night);
        INSERT INTO summary VALUES (7, 59853.1, 1, -0.5, 4), (7, 59853.1, 1, -0.5, 4),
          (8, 59853.2, NULL, NULL, 4)`),
    );
    expect(file).toMatchObject({ rowCount: 3, repeatCount: 1, blankCount: 1 });
    expect(file.visits[0].raDeg).toBeCloseTo(57.29578, 5);
    expect(file.visits[0].night).toBe(4);
  });

  test('dates with a zone state their scale, and angles may be sexagesimal', async () => {
    const file = await read('start,ra,dec\n2026-01-16T08:00:00+02:00,05:30:00,-05:30:00');
    expect(file.statedScale).toBe('utc');
    expect(file.visits[0]).toMatchObject({ startMjd: 61_056.25, raDeg: 82.5, decDeg: -5.5 });
  });
});

test('column names may have spaces, underscores and their usual units', async () => {
  const file = await read(
    'Start (TAI);Field RA [deg];field_dec (°);Exp time (s)\n61056,5;10;-5;1,250',
  );
  expect(file.statedScale).toBe('tai');
  expect(file.visits).toMatchObject([
    { startMjd: 61_056.5, raDeg: 10, decDeg: -5, exposureS: 1.25 },
  ]);
});

describe('selection', () => {
  test.each([
    [{ bands: ['R'] }, [2, 3]],
    [{ startMjd: 61_056.031, endMjd: 61_057.1 }, [2]],
    [{ condition: "note like 'dd%'" }, [2]],
    [{ condition: "note not like '%l_b'" }, [2, 3]],
    [{ condition: 'fieldDec between -41 and 11 AND NOT (visitTime < 20)' }, [1]],
    [{ condition: "note in ('blob', 'x') or fieldRA >= 3e2 and visitTime <> 34" }, [1, 3]],
    [{ condition: "note = 'x; DROP TABLE observations'" }, []],
  ])('%j', async (filter, ids) => {
    expect(await idsOf(read(VISITS_CSV, filter))).toEqual(ids);
    expect(await idsOf(readVisits(await opsimSample(), filter))).toEqual(ids);
  });
});

describe('refusals', () => {
  test.each([
    ['mjd,ra\n61056,10', {}, /no column for the declination/],
    ['mjd,ra,dec\n61056,10,100', {}, /line 2: The field is outside the sky/],
    ['mjd,ra,dec\n12,10,10', {}, /line 2: The start 12 is not an MJD/],
    ['mjd,ra,dec\n61056,1,10,5,10,5', {}, /line 2: It has 6 cells/],
    ['mjd,ra,dec,exptime\n61056,1,1,long', {}, /exptime must be a number/],
    ['mjd,RA (h),dec\n61056,5.5,10', {}, /no column for the right ascension/],
    ['start,ra,dec\n46038.03,10,10', {}, /line 2: .* may be a spreadsheet's day number/],
    ['mjd,ra,dec,exptime\n61056.1,1,1,"1,200"', {}, /line 2: exptime "1,200" is ambiguous/],
    ['mjd;ra;dec;exptime\n61056,1;1;1;1.200', {}, /line 2: exptime "1.200" is ambiguous/],
    ['mjd,ra,dec\n', {}, /no visits/],
    ['Dear all,\nhello', {}, /not an SQLite file/],
    [VISITS_CSV, { condition: 'airmass < 2' }, /names "airmass"/],
    [VISITS_CSV, { condition: 'visitTime < 2; DELETE' }, /needs AND or OR at ";"/],
  ])('%j %j', async (text, filter, message) => {
    await expect(read(text, filter)).rejects.toThrow(message);
  });

  test('a database without the table or the columns says so', async () => {
    await expect(readVisits(await databaseOf('CREATE TABLE other (a)'))).rejects.toThrow(
      /none of the tables observations/,
    );
    await expect(
      readVisits(await databaseOf('CREATE TABLE observations (fieldRA, fieldDec)')),
    ).rejects.toThrow(/no column for the start time/);
  });
});

describe('properties', () => {
  test('a written visit comes back', async () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
    const row = fc.tuple(between(5e4, 7e4), between(0, 359.9), between(-90, 90));
    await fc.assert(
      fc.asyncProperty(row, async ([startMjd, raDeg, decDeg]) => {
        const { visits } = await read(`mjd,ra,dec\n${startMjd},${raDeg},${decDeg}`);
        expect(visits[0]).toMatchObject({ startMjd, decDeg, raDeg: expect.closeTo(raDeg, 10) });
      }),
      { seed: 1 },
    );
  });

  test('a damaged file or condition gives visits or an InputError', async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 30 });
    const conditions = fc.oneof(fc.constant(''), fc.string());
    for (const clean of [Buffer.from(VISITS_CSV), await opsimSample()]) {
      await fc.assert(
        fc.asyncProperty(edits, conditions, (changes, condition) => {
          const bytes = Uint8Array.from(clean);
          for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
          return readVisits(bytes, { condition }).then(() => true, isInputError);
        }),
        { seed: 1 },
      );
    }
  });
});
