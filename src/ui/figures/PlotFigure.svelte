<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Result } from '../../studies/result.ts';
  import FigureFrame from './FigureFrame.svelte';
  import type { Legend } from './legend.ts';
  import { drawPlot, loadPlot, type PlotSpec } from './plot.ts';
  import { showing } from './svg.ts';

  interface Props {
    title: string;
    result: Result;
    spec: PlotSpec;
    legend?: Legend;
    caption?: string;
    controls?: Snippet;
    /** Called on a click with the datum under the pointer, for a plot with a tip or a pointer. */
    onpick?: (datum: never) => void;
  }

  const { title, result, spec, legend = {}, caption, controls, onpick }: Props = $props();

  const loading = loadPlot();

  function withPicking(plot: SVGElement & { value?: unknown }): SVGElement {
    plot.addEventListener('click', () => {
      if (plot.value !== null && plot.value !== undefined) onpick?.(plot.value as never);
    });
    return plot;
  }
</script>

<FigureFrame
  {title}
  {result}
  {legend}
  {caption}
  {controls}
  draw={async (widthPx) => drawPlot(await loading, spec, widthPx, title)}
>
  {#snippet children(widthPx)}
    {#await loading}
      <div class="blank"></div>
    {:then Plot}
      <div {@attach showing(withPicking(drawPlot(Plot, spec, widthPx, title)))}></div>
    {:catch}
      <p class="fault">The plots could not be loaded. Reload the page; your inputs are kept.</p>
    {/await}
  {/snippet}
</FigureFrame>

<style>
  .blank {
    height: 320px;
  }
</style>
