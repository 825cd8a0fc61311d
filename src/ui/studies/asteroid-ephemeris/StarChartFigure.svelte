<!-- Dots in right ascension and declination, with a colour bar and values on hover. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatFixed } from '../../../formats/number-text.ts';
  import type { Result } from '../../../studies/result.ts';
  import FigureFrame from '../../figures/FigureFrame.svelte';
  import type { LegendItem } from '../../figures/legend.ts';
  import MapSurface from '../../figures/MapSurface.svelte';
  import { drawMarks, markLayers, pixelView, type Point } from '../../figures/marks.ts';
  import { drawing } from '../../figures/svg.ts';
  import {
    type ChartFrame,
    chartMarks,
    drawAxes,
    frameOf,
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

  function drawData(frame: ChartFrame): SVGElement {
    return drawing(frame.widthPx, frame.heightPx, drawMarks(chartMarks(chart, frame)));
  }

  function draw(widthPx: number): SVGElement {
    const frame = frameOf(chart, widthPx);
    return drawing(widthPx, frame.heightPx, [drawData(frame), drawAxes(frame)]);
  }

  function describe(frame: ChartFrame, point: Point): string | null {
    const place = frame.placeAt(point);
    const hit = hitAt(chart, frame, point);
    if (!hit) return place && placeText(place.raDeg, place.decDeg);
    const { dots, index } = hit;
    return `${dots.describe?.(index)}\n${placeText(dots.rasDeg[index], dots.decsDeg[index])}`;
  }

  function placeText(raDeg: number, decDeg: number): string {
    return `RA ${formatFixed(raDeg, 4)}°, Dec ${formatFixed(decDeg, 4)}°`;
  }
</script>

<FigureFrame {title} {result} {caption} {controls} {draw} legend={{ scale: chart.scale, items }}>
  {#snippet children(widthPx)}
    {@const frame = frameOf(chart, widthPx)}
    <MapSurface
      label={title}
      {widthPx}
      heightPx={frame.heightPx}
      build={(deck) => ({
        ...pixelView(deck, widthPx, frame.heightPx),
        layers: markLayers(deck, chartMarks(chart, frame)),
      })}
      drawData={() => drawData(frame)}
      overlay={drawAxes(frame)}
      describe={(point) => describe(frame, point)}
      onpick={(point) => {
        const hit = hitAt(chart, frame, point);
        hit?.dots.onpick?.(hit.index);
      }}
    />
  {/snippet}
</FigureFrame>
