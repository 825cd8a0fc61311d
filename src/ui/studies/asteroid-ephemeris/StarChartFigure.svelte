<!-- Dots in right ascension and declination, with a colour bar and values on hover. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatFixed } from '../../../formats/number-text.ts';
  import type { Result } from '../../../studies/result.ts';
  import DeckCanvas from '../../figures/DeckCanvas.svelte';
  import FigureFrame from '../../figures/FigureFrame.svelte';
  import type { LegendItem } from '../../figures/legend.ts';
  import { drawMarks, markLayers, pixelView } from '../../figures/marks.ts';
  import Readout from '../../figures/Readout.svelte';
  import { drawing, showing } from '../../figures/svg.ts';
  import {
    type ChartFrame,
    chartMarks,
    drawAxes,
    frameOf,
    type Hit,
    hitAt,
    type StarChart,
  } from './star-chart.ts';

  interface Props {
    title: string;
    result: Result;
    chart: StarChart;
    items?: LegendItem[];
    caption?: string;
    controls?: Snippet;
  }

  const { title, result, chart, items, caption, controls }: Props = $props();

  let hit: Hit | null = $state.raw(null);

  function drawData(frame: ChartFrame): SVGElement {
    return drawing(frame.widthPx, frame.heightPx, drawMarks(chartMarks(chart, frame)));
  }

  function draw(widthPx: number): SVGElement {
    const frame = frameOf(chart, widthPx);
    return drawing(widthPx, frame.heightPx, [drawData(frame), drawAxes(frame)]);
  }

  function hover(event: MouseEvent & { currentTarget: HTMLElement }, frame: ChartFrame): void {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    hit = hitAt(chart, frame, [event.clientX - left, event.clientY - top]);
  }

  function readoutOf({ dots, index }: Hit): string {
    const place = `RA ${formatFixed(dots.rasDeg[index], 4)}°, Dec ${formatFixed(dots.decsDeg[index], 4)}°`;
    return `${dots.describe?.(index)}\n${place}`;
  }
</script>

<FigureFrame {title} {result} {caption} {controls} {draw} legend={{ scale: chart.scale, items }}>
  {#snippet children(widthPx)}
    {@const frame = frameOf(chart, widthPx)}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (the tables give the same by keyboard) -->
    <div
      class="chart"
      role="group"
      aria-label="{title}, as a chart"
      style:height="{frame.heightPx}px"
      onpointermove={(event) => hover(event, frame)}
      onpointerleave={() => (hit = null)}
      onclick={(event) => {
        hover(event, frame);
        hit?.dots.onpick?.(hit.index);
      }}
    >
      <DeckCanvas
        build={(deck) => ({
          ...pixelView(deck, widthPx, frame.heightPx),
          layers: markLayers(deck, chartMarks(chart, frame)),
        })}
      >
        {#snippet fallback()}<div {@attach showing(drawData(frame))}></div>{/snippet}
      </DeckCanvas>
      <div class="axes" aria-hidden="true" {@attach showing(drawAxes(frame))}></div>
      {#if hit}<Readout point={hit.point} {widthPx} text={readoutOf(hit)} />{/if}
    </div>
  {/snippet}
</FigureFrame>

<style>
  .chart {
    position: relative;
    cursor: crosshair;
  }

  .axes {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
