<script lang="ts">
  import { describeProvenance, type Result } from '../../studies/result.ts';
  import type { StudyEntry } from '../../studies/study.ts';

  const { entry, result }: { entry: StudyEntry; result: Result } = $props();
</script>

<footer class="muted">
  <p>
    Follows {result.provenance.standards}.
    <a href="#/manual/{entry.manualPage}">Method and limits</a>
  </p>
  {#each result.sources as source, index (index)}<p>{source}</p>{/each}
  <p data-provenance>{describeProvenance(result.provenance)}</p>
</footer>

<style>
  footer {
    overflow-wrap: anywhere;
  }
</style>
