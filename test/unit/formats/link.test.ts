import { base64urlnopad } from '@scure/base';
import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sha256Hex } from '../../../src/formats/hash.ts';
import { checkFileSize } from '../../../src/formats/limits.ts';
import { decodeLink, encodeLink } from '../../../src/formats/link.ts';
import { mutationsOf, smallStudy, valueOrRefusal } from '../support.ts';

test('any JSON survives a link', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.stringify(decodeLink(encodeLink(value)))).toBe(JSON.stringify(value));
    }),
  );
});

test('a damaged link is refused, and never gives other values', async () => {
  const payload = encodeLink(smallStudy());
  expect(() => decodeLink(payload.slice(0, -20))).toThrow(/cut short/);
  await fc.assert(
    fc.asyncProperty(mutationsOf(payload), async (damaged) => {
      expect([null, smallStudy()]).toContainEqual(await valueOrRefusal(() => decodeLink(damaged)));
    }),
  );
});

test('a link that expands without end is refused', () => {
  const body = base64urlnopad.encode(gzipSync(new Uint8Array(60_000_000).fill(32)));
  expect(() => decodeLink(`1.${body}.${sha256Hex(body).slice(0, 8)}`)).toThrow(
    /expand past the limit of 5 MB/,
  );
});

test('a link from a later release says so', () => {
  expect(() => decodeLink('2.abc.def')).toThrow(/newer Quiet Sky/);
});

test('a file of 200 MB is allowed, and one past the limit is not', () => {
  expect(() => checkFileSize('big.csv', 200 * 2 ** 20)).not.toThrow();
  expect(() => checkFileSize('big.csv', 3e8)).toThrow(
    'big.csv is 300 MB; the limit for a file is 250 MB.',
  );
});
