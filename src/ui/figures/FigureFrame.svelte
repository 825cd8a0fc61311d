<!-- The card around a picture: title, controls, legend, caption, and export as PNG and SVG. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Result } from '../../studies/result.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { download, slug } from '../state/saving.ts';
  import { drawLegend } from './legend.ts';
  import { figurePng, figureSvg, type Printable, svgText } from './print.ts';
  import { showing } from './svg.ts';

  interface Props extends Printable {
    result: Result;
    caption?: string;
    controls?: Snippet;
    /** The picture on the page, at a width. */
    children: Snippet<[widthPx: number]>;
  }

  const { title, legend, draw, result, caption, controls, children }: Props = $props();
  const { notices } = useApp();

  let widthPx = $state(0);

  function save(format: 'png' | 'svg'): Promise<void> {
    return notices.attempt('export the figure', async () => {
      const page = await figureSvg({ title, legend, draw }, result);
      if (format === 'svg') download(`${slug(title)}.svg`, svgText(page), 'image/svg+xml');
      else download(`${slug(title)}.png`, await figurePng(page, result), 'image/png');
    });
  }
</script>

<figure class="card stack" aria-label={title}>
  <div class="head">
    <h2>{title}</h2>
    <button class="quiet" title="Save this figure as PNG" onclick={() => save('png')}>PNG</button>
    <button class="quiet" title="Save this figure as SVG" onclick={() => save('svg')}>SVG</button>
  </div>
  {#if controls}<div class="row">{@render controls()}</div>{/if}
  <div class="picture" bind:clientWidth={widthPx}>
    {#if widthPx > 0}
      {@render children(widthPx)}
      <div class="legend" {@attach showing(drawLegend(legend, widthPx))}></div>
    {/if}
  </div>
  {#if caption}<figcaption class="muted">{caption}</figcaption>{/if}
</figure>

<style>
  figure {
    gap: 6px;
    margin: 0;
  }

  .head {
    display: flex;
    align-items: baseline;
  }

  h2 {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .legend {
    margin-top: 4px;
  }

  .picture :global(svg) {
    display: block;
    max-width: 100%;
  }
</style>
