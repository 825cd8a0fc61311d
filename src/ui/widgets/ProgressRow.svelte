<script lang="ts">
  import { formatDuration } from '../../formats/time-text.ts';
  import type { Progress } from '../../studies/runner.ts';

  const { progress, oncancel }: { progress: Progress; oncancel: () => void } = $props();
  const { done, total, remainingS } = $derived(progress);
</script>

<div class="row">
  <progress aria-label="Progress" value={done} max={total}></progress>
  <span class="muted">
    {Math.floor(done)} of {total}{#if remainingS !== null}, about
      {formatDuration(Math.ceil(remainingS))} left{/if}
  </span>
  <button onclick={oncancel}>Cancel</button>
</div>

<style>
  progress {
    flex: 1 1 160px;
  }
</style>
