<script lang="ts">
  import { formatDuration } from '../../formats/time-text.ts';
  import { describeProblems } from '../../studies/schema/check.ts';
  import { useApp } from '../state/app.svelte.ts';
  import type { Session } from '../state/session.svelte.ts';
  import FileButton from '../widgets/FileButton.svelte';
  import ProgressRow from '../widgets/ProgressRow.svelte';

  const { session }: { session: Session } = $props();
  const app = useApp();

  /** A bar that came and went with every keystroke would make the page jump. */
  const BAR_DELAY_MS = 400;

  const run = $derived(session.state);
  const isRunning = $derived(run.is === 'running');
  let showsBar = $state(false);

  $effect(() => {
    showsBar = false;
    if (!isRunning) return;
    const timer = setTimeout(() => (showsBar = true), BAR_DELAY_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if session.problems.length > 0}
  <div class="card blocked" role="alert">
    <strong>Correct the inputs to go on.</strong>
    <p class="fault">{describeProblems(session.problems)}</p>
  </div>
{:else if run.is === 'failed'}
  <div class="card blocked row" role="alert">
    <p class="fault grow">{run.message}</p>
    <button onclick={() => session.refresh()}>Try again</button>
  </div>
{:else if run.is === 'lacking'}
  <div class="card row" role="alert">
    <p class="grow">
      This study needs data that are not on this device:
      {#each run.missing as { reference }, index (index)}
        <strong>{reference.name}</strong>
        {#if reference.sha256}<span class="muted">
            (SHA-256 {reference.sha256.slice(0, 12)}…)
          </span>{/if}
      {/each}
    </p>
    <FileButton
      label="Choose the file"
      primary
      multiple
      onfiles={(files) => app.openFiles(files)}
    />
  </div>
{:else if run.is === 'waiting'}
  <div class="card row">
    <p class="grow">
      {#if run.done > 0}{run.done} of {run.total} tasks are done.{/if}
      {#if Number.isFinite(run.estimateS)}
        {run.done > 0 ? 'The rest' : 'This'} will take roughly {formatDuration(run.estimateS)}.
      {/if}
    </p>
    <button class="primary" onclick={() => session.refresh(true)}>
      {run.done > 0 ? 'Resume' : 'Run'}
    </button>
  </div>
{:else if run.is === 'running' && showsBar}
  <ProgressRow progress={run.progress} oncancel={() => session.cancel()} />
{/if}

<style>
  .blocked {
    border-color: var(--fail);
  }

  .grow {
    flex: 1 1 160px;
    overflow-wrap: anywhere;
  }
</style>
