<!-- A deck.gl canvas that fills its parent. It shows `fallback` where there is no WebGL. -->
<script lang="ts" module>
  let hasWebGl: boolean | undefined;

  /** Asked first, since deck.gl is a large download and fails without it where none can catch that. */
  function probeWebGl(): boolean {
    const context = document.createElement('canvas').getContext('webgl2');
    context?.getExtension('WEBGL_lose_context')?.loseContext();
    return context !== null;
  }
</script>

<script lang="ts">
  import type { Deck, DeckProps, View } from '@deck.gl/core';
  import { onMount, type Snippet } from 'svelte';
  import type * as DeckModule from './deck.ts';

  interface Props {
    /** Called again whenever the state that it reads changes. */
    build: (deck: typeof DeckModule) => DeckProps<View>;
    fallback: Snippet;
  }

  const { build, fallback }: Props = $props();

  let parent: HTMLDivElement;
  let running: { module: typeof DeckModule; deck: Deck<View> } | null = $state.raw(null);
  let hasFailed = $state(false);
  let isDrawn = $state(false);

  onMount(() => {
    let isMounted = true;
    const start = (module: typeof DeckModule): void => {
      if (!isMounted) return;
      const deck = new module.Deck<View>({
        parent,
        touchAction: 'pan-y',
        getCursor: () => 'inherit',
        ...build(module),
        onError: () => (hasFailed = true),
        onAfterRender: () => (isDrawn = true),
      });
      running = { module, deck };
    };
    hasWebGl ??= probeWebGl();
    if (hasWebGl) import('./deck.ts').then(start).catch(() => (hasFailed = true));
    else hasFailed = true;
    return () => {
      isMounted = false;
      running?.deck.finalize();
    };
  });

  $effect(() => running?.deck.setProps(build(running.module)));
</script>

<div
  class="fill"
  class:hidden={hasFailed}
  data-deck={isDrawn ? 'drawn' : 'loading'}
  bind:this={parent}
></div>
{#if hasFailed}<div class="fill">{@render fallback()}</div>{/if}

<style>
  .fill {
    position: absolute;
    inset: 0;
  }

  /* deck.gl sizes its canvas only after it has measured it, and would draw one frame too large. */
  .fill > :global(canvas) {
    width: 100%;
    height: 100%;
  }

  .hidden {
    display: none;
  }
</style>
