<script lang="ts">
  import type { Session } from '../state/session.svelte.ts';
  import WarningList from '../widgets/WarningList.svelte';

  const { session }: { session: Session } = $props();

  const result = $derived(session.result);
  const isPartial = $derived(
    result !== null && result.provenance.tasksDone < result.provenance.taskCount,
  );
  const isWorking = $derived(['planning', 'running'].includes(session.state.is));
  const standing = $derived.by(() => {
    if (!result) return 'none';
    if (session.isStale) return 'stale';
    return isPartial ? 'partial' : 'final';
  });
</script>

<div
  class="verdict card {result?.verdict.tone}"
  data-standing={standing}
  role="status"
  aria-busy={isWorking}
>
  {#if result}
    {#if standing === 'stale'}
      <span class="badge">Out of date</span>
    {:else if standing === 'partial'}
      <span class="badge">So far</span>
    {/if}
    {result.verdict.text}
  {:else}
    {isWorking ? 'Computing…' : 'No result yet.'}
  {/if}
</div>

<WarningList warnings={result?.warnings ?? []} />

<style>
  .verdict {
    border-left: 5px solid var(--accent);
    font-size: 16px;
    font-weight: 600;
    overflow-wrap: anywhere;
    text-wrap: balance;
  }

  .pass {
    border-left-color: var(--pass);
    background: var(--pass-tint);
  }

  .fail {
    border-left-color: var(--fail);
    background: var(--fail-tint);
  }

  .verdict[data-standing='stale'],
  .verdict[data-standing='none'] {
    border-left-color: var(--outline);
    background: var(--panel);
    color: var(--muted);
  }

  .badge {
    margin-right: 4px;
    padding: 1px 8px;
    border: 1px solid currentColor;
    border-radius: 10px;
    font-size: 12px;
    vertical-align: 2px;
    white-space: nowrap;
  }
</style>
