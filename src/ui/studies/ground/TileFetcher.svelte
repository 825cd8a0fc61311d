<!-- Says what would be fetched, and from where, before any request is made. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { countOf, formatNumber } from '../../../formats/number-text.ts';
  import {
    pixelSizeM,
    TERRARIUM_CREDITS,
    type TileAddress,
    tileFileName,
    tilesOver,
  } from '../../../formats/terrain/terrarium-tiles.ts';
  import { messageOf } from '../../../physics/errors.ts';
  import { fetchTile, TERRARIUM_URL, tileUrl } from '../../../storage/terrarium.ts';
  import { type GroundValues, neededAreas } from '../../../studies/ground/extent.ts';
  import { MAX_TILES } from '../../../studies/ground/terrain-fields.ts';
  import type { FileReference } from '../../../studies/schema/fields.ts';
  import { useSession } from '../../form/form.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import Picker from '../../widgets/Picker.svelte';

  const { ontiles }: { ontiles: (tiles: FileReference[]) => void } = $props();
  const app = useApp();
  const session = useSession()();

  const ZOOMS = [7, 8, 9, 10, 11, 12];

  let zoom = $state(10);
  let doneCount: number | null = $state(null);
  let fault = $state('');

  let stopper = new AbortController();
  onDestroy(() => stopper.abort());

  const template = $derived(app.preferences.tileAddress || TERRARIUM_URL);
  const values = $derived(session.draft as unknown as GroundValues);
  const options = $derived(
    ZOOMS.map((level) => {
      const sizeM = formatNumber(pixelSizeM(level, values.site.latitudeDeg), 2);
      return [level, `Every ${sizeM} m (zoom ${level})`] as const;
    }),
  );
  const wanted: { tiles: TileAddress[]; obstacle: string } = $derived.by(() => {
    try {
      const tiles = tilesOver(neededAreas(values), zoom);
      const tooMany = `That takes ${countOf(tiles.length, 'tile')}; the limit is ${MAX_TILES}.`;
      return { tiles, obstacle: tiles.length > MAX_TILES ? tooMany : '' };
    } catch (error) {
      return { tiles: [], obstacle: messageOf(error) };
    }
  });

  /** A tile that the library has from this address is not asked for again. */
  async function obtain(address: TileAddress, signal: AbortSignal): Promise<FileReference> {
    const [name, url] = [tileFileName(address), tileUrl(template, address)];
    const kept = app.shelf.items.find(({ origin }) => origin === url);
    if (kept) return { name, sha256: kept.id };
    const blob = await fetchTile(url, app.preferences.allowDownloads, signal);
    return app.shelf.addFile('terrain', name, blob, url);
  }

  async function fetchAll(): Promise<void> {
    const tiles: FileReference[] = [];
    [fault, doneCount, stopper] = ['', 0, new AbortController()];
    const { signal } = stopper;
    try {
      for (const address of wanted.tiles) {
        doneCount = tiles.push(await obtain(address, signal));
        signal.throwIfAborted();
      }
      ontiles(tiles);
    } catch (error) {
      fault = signal.aborted ? '' : messageOf(error);
    } finally {
      doneCount = null;
    }
  }
</script>

<div class="fetcher stack" role="group" aria-label="Fetch tiles">
  <p class="muted">
    Terrain Tiles on AWS cover the world. The service sees your address and which area you ask for.
    The tiles are kept in the library.
  </p>
  <Picker label="Heights" {options} bind:value={zoom} />
  {#if !app.preferences.allowDownloads}
    <p class="caution">Downloads are forbidden in Settings. Allow them there, or add files.</p>
  {:else if wanted.obstacle}
    <p class="caution">{wanted.obstacle}</p>
  {:else if doneCount === null}
    <button class="primary" onclick={fetchAll}>Fetch {countOf(wanted.tiles.length, 'tile')}</button>
  {:else}
    <div class="row">
      <progress aria-label="Tiles fetched" value={doneCount} max={wanted.tiles.length}></progress>
      <button onclick={() => stopper.abort()}>Stop</button>
    </div>
  {/if}
  {#if fault}<p class="fault" role="alert">{fault}</p>{/if}
  <details>
    <summary>Address and credits</summary>
    <input
      aria-label="Address of the tiles"
      spellcheck="false"
      value={template}
      onchange={(event) => app.prefer({ tileAddress: event.currentTarget.value.trim() })}
    />
    <p class="muted">A mirror must be on this app's own host. Empty, it is the service again.</p>
    <p class="muted">
      {TERRARIUM_CREDITS}
      <a
        href="https://github.com/tilezen/joerd/blob/master/docs/attribution.md"
        target="_blank"
        rel="noreferrer"
      >
        The required wording
      </a>
    </p>
  </details>
</div>

<style>
  .fetcher {
    gap: 8px;
    padding: 10px;
    border: 1px dashed var(--outline);
    border-radius: 8px;
    overflow-wrap: anywhere;
  }

  input {
    width: 100%;
    margin-block: 6px;
  }
</style>
