<!-- Adds many elevation files at once, or fetches those that the study needs. -->
<script lang="ts">
  import { type TerrainValues, withTiles } from '../../../studies/ground/terrain-fields.ts';
  import type { FileReference } from '../../../studies/schema/fields.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import FileButton from '../../widgets/FileButton.svelte';
  import TileFetcher from '../../studies/ground/TileFetcher.svelte';
  import type { ExtraProps } from '../form.ts';

  const { value, onchange }: ExtraProps = $props();
  const { shelf, notices } = useApp();

  let isReading = $state(false);
  let isFetching = $state(false);

  function add(tiles: FileReference[]): void {
    const hasSeaFloor = tiles.every(({ name }) => /\.png$/i.test(name));
    if (tiles.length > 0) onchange(withTiles(value as TerrainValues, tiles, hasSeaFloor));
  }

  /** A file that is refused does not hold up the others. */
  async function take(files: File[]): Promise<void> {
    isReading = true;
    const tiles: FileReference[] = [];
    for (const file of files) {
      await notices.attempt(`read ${file.name}`, async () =>
        tiles.push(await shelf.addFile('terrain', file.name, file)),
      );
    }
    isReading = false;
    add(tiles);
  }
</script>

<div class="row">
  <FileButton label="Add elevation files" multiple onfiles={take} />
  <button aria-expanded={isFetching} onclick={() => (isFetching = !isFetching)}>
    Fetch tiles…
  </button>
</div>
{#if isReading}<p class="muted" role="status">Reading…</p>{/if}
{#if isFetching}
  <TileFetcher
    ontiles={(tiles) => {
      isFetching = false;
      add(tiles);
    }}
  />
{/if}
