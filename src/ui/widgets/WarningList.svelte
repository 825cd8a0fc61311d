<script lang="ts">
  const { warnings }: { warnings: string[] } = $props();
</script>

{#if warnings.length > 0}
  <ul class="card" aria-label="Warnings">
    {#each warnings as warning, index (index)}<li>{warning}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    padding: 8px 14px 8px 30px;
    background: var(--warn-tint);
    color: var(--warn);
    font-size: 13px;
    overflow-wrap: anywhere;
  }
</style>
