<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component } from 'svelte';
  import { messageOf } from '../../physics/errors.ts';

  const { load, props }: { load: () => Promise<Component<Props>>; props: Props } = $props();
</script>

{#await load() then Loaded}
  <svelte:boundary>
    <Loaded {...props} />
    {#snippet failed(error, reset)}
      <p class="fault" role="alert">
        This part of the page could not be drawn: {messageOf(error)}
        <button class="quiet" onclick={reset}>Try again</button>
      </p>
    {/snippet}
  </svelte:boundary>
{:catch error}
  <p class="fault" role="alert">
    This part of the app could not be loaded ({messageOf(error)}). Reload the page; your inputs are
    kept.
  </p>
{/await}
