import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { readBackup, writeBackup } from '../../../src/storage/backup.ts';
import { Cache } from '../../../src/storage/cache.ts';
import { CELESTRAK_SETS, fetchCelestrak } from '../../../src/storage/celestrak.ts';
import { openDatabase } from '../../../src/storage/database.ts';
import { loadDraft } from '../../../src/storage/drafts.ts';
import { Library } from '../../../src/storage/library.ts';
import { siteField } from '../../../src/studies/blocks/site.ts';
import { documentOfJson } from '../../../src/studies/documents.ts';
import { reviveDraft } from '../../../src/studies/scenario.ts';
import { ownPreset } from '../../../src/ui/form/presets.ts';
import { valueOrRefusal } from '../support.ts';

const ARCHIVE = readFileSync('test/samples/v1/library.zip');

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('what version 1 stored', () => {
  test('an archive opens whole', async () => {
    const entries = readBackup(ARCHIVE);
    const byKind = Object.fromEntries(entries.map((entry) => [entry.item.kind, entry]));
    const json = async (kind) => JSON.parse(await byKind[kind].content.text());
    expect(await byKind.file.content.text()).toContain('EXAMPLE-1');
    expect((await documentOfJson(await json('scenario'))).scenarios[0]).toMatchObject(
      await json('scenario'),
    );
    expect((await documentOfJson(await json('result'))).result).toMatchObject(await json('result'));
    expect(ownPreset(siteField, byKind.preset.item, await json('preset'))).toMatchObject({
      values: { latitudeDeg: 45 },
      related: { antenna: { diameterM: 12 } },
    });
    expect(readBackup(await writeBackup(entries)).map(({ item }) => item)).toEqual(
      entries.map(({ item }) => item),
    );
  });

  test('a database opens whole', async () => {
    const entries = readBackup(ARCHIVE);
    const draft = JSON.parse(readFileSync('test/samples/v1/passes.scenario.json', 'utf8'));
    // The layout of version 1, written out here so that a change to the product's cannot move it.
    const request = indexedDB.open('quietsky', 1);
    request.onupgradeneeded = () => {
      const old = request.result;
      const items = old.createObjectStore('items', { keyPath: 'id' });
      const contents = old.createObjectStore('contents');
      old.createObjectStore('drafts').put(draft, 'passes');
      old.createObjectStore('attempts');
      old.createObjectStore('cacheEntries', { keyPath: 'key' });
      old.createObjectStore('cacheValues');
      for (const { item, content } of entries) {
        items.put(item);
        contents.put(content, item.id);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();

    const database = openDatabase();
    const library = new Library(database);
    expect(await library.list()).toEqual(expect.arrayContaining(entries.map(({ item }) => item)));
    expect(await (await library.get(entries[0].item.id)).content.text()).toBe(
      await entries[0].content.text(),
    );
    expect(await reviveDraft(await loadDraft(database, 'passes'))).toMatchObject(draft);
  });
});

test('a damaged archive is refused whole, and never crashes', async () => {
  const files = unzipSync(ARCHIVE);
  expect(() => readBackup(zipSync({ ...files, 'contents/0': new Uint8Array(3) }))).toThrow(
    /is missing or damaged/,
  );
  expect(() => readBackup(zipSync({ 'notes.txt': new Uint8Array(3) }))).toThrow(
    /not a Quiet Sky library/,
  );
  await fc.assert(
    fc.asyncProperty(fc.nat(ARCHIVE.length - 1), fc.nat(255), async (place, byte) => {
      const entries = await valueOrRefusal(() =>
        readBackup(Uint8Array.from(ARCHIVE).with(place, byte)),
      );
      expect([undefined, 4]).toContain(entries?.length);
    }),
  );
});

test('an archive that claims to expand past the limit is refused before it is unpacked', () => {
  const archive = Buffer.from(zipSync({ big: new Uint8Array(9) }, { level: 0 }));
  const ORIGINAL_SIZE_OFFSET = 24;
  archive.writeUInt32LE(2e9, archive.indexOf('PK\x01\x02') + ORIGINAL_SIZE_OFFSET);
  expect(() => readBackup(archive)).toThrow(/at most 1 GB/);
});

test('the cache gives finished tasks and derived values to a later visit', async () => {
  const database = openDatabase();
  const output = { part: Float64Array.of(1, 2), backends: ['wasm'], notes: [] };
  const first = new Cache(database);
  first.save('run', 'long task', output, true);
  first.save('run', 'quick task', output, false);
  await first.put('path', 'Terrain', { heights: [1] });

  const later = new Cache(database);
  expect([...(await later.load('run'))]).toEqual([['long task', output]]);
  expect(await later.get('path')).toEqual({ heights: [1] });
  await later.clear();
  expect(await later.get('path')).toBeUndefined();
});

describe('CelesTrak', () => {
  const { url } = CELESTRAK_SETS[0];

  function mock(reply) {
    const fetch = vi.fn(reply);
    vi.stubGlobal('fetch', fetch);
    vi.stubGlobal('navigator', { onLine: true });
    return fetch;
  }

  test('is only ever asked for CSV, at its own host', () => {
    for (const set of CELESTRAK_SETS) {
      expect(set.url).toMatch(
        /^https:\/\/celestrak\.org\/NORAD\/elements\/(gp\.php\?GROUP|supplemental\/sup-gp\.php\?FILE)=[a-z]+&FORMAT=CSV$/,
      );
    }
  });

  test.each([
    [403, 'GP data has not updated since your last successful download', /no newer data/],
    [404, 'No GP data found', /no data for this set/],
    [404, 'No SupGP data found', /no data for this set/],
    [200, 'No GP data found', /no data for this set/],
    [403, '<html><body>Blocked</body></html>', /status 403: "Blocked"/],
    [500, '', /status 500/],
    [null, '', /could not be reached/],
  ])(
    'a reply of %s %j is told, counts as the attempt, and is not retried',
    async (status, text, message) => {
      const fetch = mock(async () =>
        status ? new Response(text, { status }) : Promise.reject(new TypeError('Failed to fetch')),
      );
      const database = await openDatabase();
      await expect(fetchCelestrak(url, database, true)).rejects.toThrow(message);
      await expect(fetchCelestrak(url, database, true)).rejects.toThrow(/less than two hours ago/);
      expect(fetch).toHaveBeenCalledOnce();
      expect(fetch.mock.calls[0][1]).not.toHaveProperty('headers');
    },
  );

  test('of two tabs at once only one asks, and the next may after two hours', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const fetch = mock(async () => new Response('data'));
    const tabs = await Promise.all([openDatabase(), openDatabase()]);
    const outcomes = await Promise.allSettled(
      tabs.map((database) => fetchCelestrak(url, database, true)),
    );
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    vi.setSystemTime(Date.now() + 7199_000);
    await expect(fetchCelestrak(url, tabs[0], true)).rejects.toThrow(/less than two hours ago/);
    vi.setSystemTime(Date.now() + 2000);
    expect(await (await fetchCelestrak(url, tabs[0], true)).text()).toBe('data');
    expect(fetch).toHaveBeenCalledTimes(2);
  });

  test('is not asked when downloads are forbidden, or attempts cannot be recorded', async () => {
    const fetch = mock(async () => new Response('data'));
    await expect(fetchCelestrak(url, await openDatabase(), false)).rejects.toThrow(
      /forbidden in Settings/,
    );
    await expect(fetchCelestrak(url, null, true)).rejects.toThrow(/Without storage/);
    expect(fetch).not.toHaveBeenCalled();
  });
});
