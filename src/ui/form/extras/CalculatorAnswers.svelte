<!-- A phone shows the inputs or the result. The answers are repeated here, to be seen while typing. -->
<script lang="ts">
  import Answers from '../../studies/calculator/Answers.svelte';
  import { useSession } from '../form.ts';

  const session = useSession()();
</script>

<p class="muted">Any units, such as mW, V/m or dB(W/m²/4kHz).</p>
{#if session.result}
  <div class:stale={session.isStale}><Answers table={session.result.tables.answers} /></div>
{/if}

<style>
  .stale {
    opacity: 0.5;
    transition: opacity 0.15s 0.4s;
  }

  @media (min-width: 861px) {
    div {
      display: none;
    }
  }
</style>
