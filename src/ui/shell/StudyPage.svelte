<script lang="ts">
  import type { Component } from 'svelte';
  import ScenarioForm from '../form/ScenarioForm.svelte';
  import type { Session } from '../state/session.svelte.ts';
  import type { ViewProps } from '../studies/view.ts';
  import Lazy from '../widgets/Lazy.svelte';
  import RunStatus from './RunStatus.svelte';
  import Sources from './Sources.svelte';
  import Toolbar from './Toolbar.svelte';
  import VerdictBanner from './VerdictBanner.svelte';

  const views = import.meta.glob<Component<ViewProps>>('../studies/*/View.svelte', {
    import: 'default',
  });

  /** A study may show something of its set-up while a long run waits to be started. */
  const previews = import.meta.glob<Component<{ session: Session }>>(
    '../studies/*/Preview.svelte',
    { import: 'default' },
  );

  const { session }: { session: Session } = $props();

  /** A phone has room for one of the two, under the verdict. */
  let pane: 'inputs' | 'result' = $derived(session.entry.opensOnInputs ? 'inputs' : 'result');

  const loadView = $derived(views[`../studies/${session.entry.id}/View.svelte`]);

  const loadPreview = $derived(previews[`../studies/${session.entry.id}/Preview.svelte`]);

  // The view is fetched while the first tasks run, not after them.
  $effect(() => void loadView().catch(() => undefined));
</script>

<svelte:head><title>{session.draft.title || session.entry.name} · Quiet Sky</title></svelte:head>

<main class="study" data-pane={pane}>
  <div class="answer stack">
    <div class="row heading">
      <h1>{session.entry.question}</h1>
      <Toolbar {session} />
    </div>
    <VerdictBanner {session} />
    <RunStatus {session} />
    <div class="panes no-print">
      <button aria-pressed={pane === 'inputs'} onclick={() => (pane = 'inputs')}>Inputs</button>
      <button aria-pressed={pane === 'result'} onclick={() => (pane = 'result')}>Result</button>
    </div>
  </div>

  <section class="inputs no-print" aria-label="Inputs">
    {#key session.revision}<ScenarioForm {session} />{/key}
  </section>

  <section class="result stack" aria-label="Result">
    {#if loadPreview && session.state.is === 'waiting'}
      <Lazy load={loadPreview} props={{ session }} />
    {/if}
    {#if session.result}
      <div class="stack" class:stale={session.isStale}>
        <Lazy load={loadView} props={{ session, result: session.result }} />
        <Sources entry={session.entry} result={session.result} />
      </div>
    {/if}
  </section>
</main>

<style>
  .study {
    display: grid;
    grid-template: 'inputs answer' auto 'inputs result' 1fr / 360px minmax(0, 1fr);
    min-height: calc(100vh - 48px);
  }

  /* The inputs stay in sight while their column runs the whole length of the page. */
  .study::before {
    content: '';
    grid-area: inputs;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }

  .answer {
    grid-area: answer;
    padding: 12px 16px;
  }

  .heading {
    justify-content: space-between;
  }

  h1 {
    flex: 1 1 300px;
    font-size: 15px;
  }

  .inputs {
    position: sticky;
    top: 0;
    grid-area: inputs;
    align-self: start;
    max-height: 100vh;
    overflow-y: auto;
  }

  .result {
    grid-area: result;
    padding: 0 16px 24px;
  }

  /* The delay keeps a quick update from flickering. */
  .stale {
    color: var(--muted);
    transition: color 0.15s 0.4s;
  }

  .stale :global(.picture) {
    opacity: 0.45;
    transition: opacity 0.15s 0.4s;
  }

  .panes {
    display: none;
  }

  @media print {
    .study {
      display: block;
    }

    .study::before {
      content: none;
    }

    .result {
      padding: 0;
    }
  }

  @media screen and (max-width: 860px) {
    .study {
      display: block;
    }

    .study::before {
      content: none;
    }

    .answer,
    .result {
      padding-inline: 12px;
    }

    .inputs {
      position: static;
      max-height: none;
      border-top: 1px solid var(--line);
      background: var(--panel);
    }

    .panes {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 8px;
    }

    .panes [aria-pressed='true'] {
      border-color: var(--accent);
      font-weight: 600;
    }

    /* The answer stays in sight while the form scrolls under it. */
    [data-pane='inputs'] .answer {
      display: contents;
    }

    [data-pane='inputs'] .answer > :global(*) {
      margin: 12px;
    }

    [data-pane='inputs'] .answer > :global(.verdict) {
      position: sticky;
      z-index: 10;
      top: 0;
      font-size: 14px;
    }

    [data-pane='inputs'] .result,
    [data-pane='result'] .inputs {
      display: none;
    }
  }
</style>
