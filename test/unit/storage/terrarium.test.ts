import { afterEach, expect, test, vi } from 'vitest';
import { fetchTile, tileUrl } from '../../../src/storage/terrarium.ts';

const URL = tileUrl('tiles/{z}/{x}/{y}.png', { zoom: 8, x: 132, y: 86 });
const { signal } = new AbortController();

function serve(respond) {
  const fetch = vi.fn(respond);
  vi.stubGlobal('fetch', fetch);
  vi.stubGlobal('navigator', { onLine: true });
  return fetch;
}

afterEach(() => vi.unstubAllGlobals());

test('a tile is asked for once, without credentials', async () => {
  const fetch = serve(async () => new Response('tile'));
  expect(await (await fetchTile(URL, true, signal)).text()).toBe('tile');
  expect(fetch.mock.calls).toEqual([
    ['tiles/8/132/86.png', expect.objectContaining({ credentials: 'omit' })],
  ]);
});

test('where downloads are forbidden, nothing is asked for', async () => {
  const fetch = serve(async () => new Response('tile'));
  await expect(fetchTile(URL, false, signal)).rejects.toThrow('forbidden in Settings');
  expect(fetch).not.toHaveBeenCalled();
});

test('a refusal, a failure and an address without its places are told apart', async () => {
  serve(async () => new Response('', { status: 403 }));
  await expect(fetchTile(URL, true, signal)).rejects.toThrow('status 403');
  serve(() => Promise.reject(new TypeError('Failed to fetch')));
  await expect(fetchTile(URL, true, signal)).rejects.toThrow('could not be reached');
  expect(() => tileUrl('tiles/{z}.png', { zoom: 1, x: 0, y: 0 })).toThrow('{x}');
});
