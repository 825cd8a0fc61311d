<script lang="ts">
  import { messageOf } from '../../physics/errors.ts';
  import { formatUtc } from '../../physics/time/scales.ts';
  import { CELESTRAK_SETS, fetchCelestrak } from '../../storage/celestrak.ts';
  import type { FileReference } from '../../studies/schema/fields.ts';
  import { useApp } from '../state/app.svelte.ts';
  import FileButton from '../widgets/FileButton.svelte';

  const { onfile }: { onfile?: (file: FileReference) => void } = $props();
  const app = useApp();

  let chosen = $state(0);
  let fault = $state('');
  let isFetching = $state(false);

  const set = $derived(CELESTRAK_SETS[chosen]);
  const cached = $derived(app.shelf.items.find(({ origin }) => origin === set.url));

  /** A new copy never replaces an old one, which a saved scenario may need. */
  async function take(get: () => Promise<Blob>): Promise<void> {
    const { label, url } = set;
    [fault, isFetching] = ['', true];
    try {
      const name = `${label} ${formatUtc(Date.now() / 1000)
        .slice(0, 16)
        .replace('T', ' ')}.csv`;
      const file = await app.shelf.addFile('elements', name, await get(), url);
      onfile?.(file);
    } catch (error) {
      fault = messageOf(error);
    }
    isFetching = false;
  }

  const fetchSet = async (): Promise<Blob> =>
    fetchCelestrak(set.url, await app.database, app.preferences.allowDownloads);
</script>

<div class="stack" role="group" aria-label="CelesTrak">
  <div class="row">
    <select aria-label="CelesTrak set" bind:value={chosen} onchange={() => (fault = '')}>
      {#each CELESTRAK_SETS as { label, url }, index (url)}<option value={index}>
          {label}
        </option>{/each}
    </select>
    <button disabled={isFetching} onclick={() => take(fetchSet)}>
      {isFetching ? 'Fetching…' : 'Fetch from CelesTrak'}
    </button>
  </div>
  {#if fault}
    <p class="fault" role="alert">{fault} {cached ? `Your copy "${cached.name}" is kept.` : ''}</p>
    <div class="row">
      {#if cached && onfile}
        <button onclick={() => onfile({ name: cached.name, sha256: cached.id })}>
          Use that copy
        </button>
      {/if}
      <span class="muted">
        Or <a href={set.url} target="_blank" rel="noreferrer">download it yourself</a>, then
      </span>
      <FileButton label="Import the file" onfiles={([file]) => take(() => Promise.resolve(file))} />
    </div>
  {/if}
</div>

<style>
  .stack {
    gap: 6px;
  }
</style>
