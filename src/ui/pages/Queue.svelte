<script lang="ts">
  import { countOf } from '../../formats/number-text.ts';
  import { openItem } from '../library/actions.ts';
  import { useApp } from '../state/app.svelte.ts';
  import BackLink from '../widgets/BackLink.svelte';
  import ProgressRow from '../widgets/ProgressRow.svelte';

  const app = useApp();
  const { queue, shelf, notices } = app;

  const others = $derived(
    shelf.items.filter(
      ({ id, kind }) => kind === 'scenario' && !queue.entries.some((one) => one.scenarioId === id),
    ),
  );
  const resultIds = $derived(queue.entries.flatMap(({ resultId }) => resultId ?? []));
</script>

<svelte:head><title>Queue · Quiet Sky</title></svelte:head>

<div class="page stack">
  <BackLink />
  <h1>Queue</h1>
  <p class="muted">
    Scenarios of any study run here in turn, and their results go to the library. The queue goes on
    while you use other pages of this tab.
  </p>
  <div class="row">
    <button
      class="primary"
      disabled={queue.waiting.length === 0 || queue.current !== null}
      onclick={() => queue.run()}
    >
      Run {queue.waiting.length > 0 ? countOf(queue.waiting.length, 'scenario') : 'the queue'}
    </button>
    {#if others.length > 0}
      <select
        aria-label="Add a scenario from the library"
        onchange={({ currentTarget }) => {
          void queue.add(currentTarget.value);
          currentTarget.value = '';
        }}
      >
        <option value="">Add from the library…</option>
        {#each others as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    {/if}
    {#if resultIds.length > 1}
      <a href="#/compare?a={resultIds.at(-2)}&b={resultIds.at(-1)}">Compare the last two</a>
    {/if}
  </div>

  {#each queue.entries as entry (entry.scenarioId)}
    {@const item = shelf.find(entry.resultId) ?? shelf.find(entry.scenarioId)}
    {@const name = shelf.find(entry.scenarioId)?.name ?? item?.name ?? 'A deleted scenario'}
    <section class="card stack" aria-label={name}>
      <div class="row">
        <h2>{name}</h2>
        {#if item}
          <button onclick={() => notices.attempt('open it', () => openItem(app, item))}>
            Open the {item.kind}
          </button>
        {/if}
        {#if entry.fault}
          <button onclick={() => queue.add(entry.scenarioId)}>Queue again</button>
        {/if}
        <button class="quiet" onclick={() => queue.remove(entry)}>Remove</button>
      </div>
      {#if queue.current?.entry === entry}
        <ProgressRow
          progress={queue.current.progress ?? { done: 0, total: 1, remainingS: null }}
          oncancel={() => queue.stop()}
        />
      {:else if entry.fault}
        <p class="fault" role="alert">{entry.fault}</p>
      {:else}
        <p class:muted={!entry.verdict}>{entry.verdict?.text ?? 'Waiting.'}</p>
      {/if}
    </section>
  {:else}
    <p class="card">The queue is empty. In a study, choose Tools, then "Add to the queue".</p>
  {/each}
</div>

<style>
  section {
    gap: 6px;
    overflow-wrap: anywhere;
  }

  h2 {
    flex: 1 1 200px;
  }
</style>
