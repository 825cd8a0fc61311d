<script lang="ts">
  import { useApp } from '../state/app.svelte.ts';

  const app = useApp();
</script>

<a class="no-print" href="#/{app.session?.entry.id ?? ''}">← Back to the study</a>

<style>
  a {
    justify-self: start;
  }
</style>
