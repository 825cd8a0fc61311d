<script lang="ts">
  import { formatBytes } from '../../formats/limits.ts';
  import { countOf } from '../../formats/number-text.ts';
  import { sum } from '../../physics/statistics.ts';
  import type { LibraryItem } from '../../storage/database.ts';
  import { exportLibrary, importLibrary, sectionOf, SECTIONS } from '../library/actions.ts';
  import CelestrakPicker from '../library/CelestrakPicker.svelte';
  import ItemRow from '../library/ItemRow.svelte';
  import { Answer } from '../state/answer.svelte.ts';
  import { useApp } from '../state/app.svelte.ts';
  import BackLink from '../widgets/BackLink.svelte';
  import FileButton from '../widgets/FileButton.svelte';

  const app = useApp();
  const { shelf, notices } = app;

  const OFFLINE_TEXTS = {
    ready: 'The app is kept on this device, and works without a network.',
    preparing: 'The app is being put on this device, for use without a network.',
    unavailable:
      'The app cannot be kept for use without a network here: that needs HTTPS and storage.',
  };

  let clearings = $state(0);

  const itemsOf = (section: string): LibraryItem[] =>
    shelf.items.filter((item) => sectionOf(item) === section);
  const cacheBytes = new Answer(async () => {
    void clearings;
    return sum((await app.cache.entries()).map(({ bytes }) => bytes));
  });
  const isPersistent = new Answer(async () => {
    void shelf.items;
    return (await navigator.storage?.persisted?.()) ?? false;
  });

  async function clearCache(): Promise<void> {
    await notices.attempt('clear the cache', () => app.cache.clear());
    clearings++;
  }

  async function add(content: string, files: File[]): Promise<void> {
    for (const file of files)
      await notices.attempt(`add ${file.name}`, () => shelf.addFile(content, file.name, file));
  }
</script>

<svelte:head><title>Library · Quiet Sky</title></svelte:head>

<div class="page stack">
  <BackLink />
  <div class="row head">
    <h1>Library</h1>
    <div class="row">
      <button
        disabled={shelf.items.length === 0}
        onclick={() => notices.attempt('export the library', () => exportLibrary(app))}
      >
        Export all
      </button>
      <FileButton
        label="Import"
        onfiles={([file]) => notices.attempt(`import ${file.name}`, () => importLibrary(app, file))}
      />
    </div>
  </div>
  <p class="muted">
    {countOf(shelf.items.length, 'item')}, {formatBytes(
      sum(shelf.items.map(({ bytes }) => bytes)),
    )}, in this browser only.
    {isPersistent.value
      ? 'The browser has agreed not to clear them when space is short.'
      : 'The browser may clear them when space is short or the app goes unused.'}
    An exported file is the real copy. {OFFLINE_TEXTS[app.offline.status]}
  </p>

  {#each SECTIONS as { title, whenEmpty, content, link } (title)}
    {#if whenEmpty || itemsOf(title).length > 0}
      <section class="card stack" aria-label={title}>
        <div class="row head">
          <h2>{title}</h2>
          {#if content}<FileButton
              label="Add a file"
              multiple
              onfiles={(files) => add(content, files)}
            />{/if}
        </div>
        {#each itemsOf(title) as item (item.id)}
          <ItemRow {item} />
        {:else}
          <p class="muted">{whenEmpty}</p>
        {/each}
        {#if content === 'elements'}<CelestrakPicker />{/if}
        {#if link}<p><a href={link.href}>{link.text}</a></p>{/if}
      </section>
    {/if}
  {/each}

  <section class="card row head" aria-label="Cache">
    <p>
      <strong>Cache</strong>
      <span class="muted">
        {formatBytes(cacheBytes.value ?? 0)} of finished tasks and prepared terrain. All of it can be
        computed again.
      </span>
    </p>
    <button disabled={!cacheBytes.value} onclick={clearCache}>Clear</button>
  </section>
</div>

<style>
  .head {
    justify-content: space-between;
  }

  section.stack {
    gap: 8px;
  }
</style>
