<script lang="ts">
  import { formatBytes } from '../../formats/limits.ts';
  import { formatDuration } from '../../formats/time-text.ts';
  import type { LibraryItem } from '../../storage/database.ts';
  import { STUDIES } from '../../studies/registry.ts';
  import { MAX_TEXT_LENGTH } from '../../studies/schema/leaves.ts';
  import { useApp } from '../state/app.svelte.ts';
  import FileFacts from '../widgets/FileFacts.svelte';
  import { canOpen, deleteItem, openItem, saveItem } from './actions.ts';

  const { item }: { item: LibraryItem } = $props();
  const app = useApp();
  const { notices, shelf } = app;

  /** Null unless it is being renamed. */
  let newName = $state<string | null>(null);

  const ageS = $derived(Date.now() / 1000 - item.savedUnixS);
  const facts = $derived([
    ...STUDIES.filter(({ id }) => item.kind !== 'file' && id === item.topic).map(
      ({ name }) => name,
    ),
    formatBytes(item.bytes),
    `${item.origin ? 'fetched' : 'added'} ${ageS < 60 ? 'just now' : `${formatDuration(ageS)} ago`}`,
  ]);

  async function rename(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const name = newName?.trim();
    if (name) await notices.attempt('rename it', () => shelf.library.rename(item.id, name));
    newName = null;
  }
</script>

<div class="item row" role="group" aria-label={item.name}>
  <div class="about">
    {#if newName === null}
      <strong>{item.name}</strong>
    {:else}
      <form class="row" onsubmit={rename}>
        <input
          aria-label="New name"
          maxlength={MAX_TEXT_LENGTH}
          bind:value={newName}
          {@attach (input) => input.select()}
        />
        <button>Save the name</button>
        <button type="button" class="quiet" onclick={() => (newName = null)}>Cancel</button>
      </form>
    {/if}
    <p class="muted">{facts.join(' · ')}</p>
    {#if item.summary}<FileFacts summary={item.summary} />{/if}
    {#if !shelf.library.isStored(item.id)}<p class="caution">
        Not stored: it lasts until this page is closed.
      </p>{/if}
  </div>
  <div>
    {#if canOpen(item)}
      <button onclick={() => notices.attempt('open it', () => openItem(app, item))}>
        {item.kind === 'file' ? 'Use' : 'Open'}
      </button>
    {/if}
    <button class="quiet" onclick={() => (newName = item.name)}>Rename</button>
    {#if item.kind !== 'preset'}
      <button class="quiet" onclick={() => notices.attempt('save it', () => saveItem(app, item))}>
        Save as a file
      </button>
    {/if}
    <button class="quiet" onclick={() => notices.attempt('delete it', () => deleteItem(app, item))}>
      Delete
    </button>
  </div>
</div>

<style>
  .item {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }

  .about {
    flex: 1 1 280px;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  input {
    flex: 1;
  }
</style>
