<!-- A square image of the sky: north at the top, east to the left. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import { positionAt } from '../../../physics/interferometry/sources.ts';
  import type { Equatorial } from '../../../physics/sky/celestial.ts';
  import { figureOf, type Result } from '../../../studies/result.ts';
  import { imageAxes } from '../../../studies/visibility/image-axes.ts';
  import type { ColorScale } from '../../figures/colors.ts';
  import type { Axis, FlatPicture } from '../../figures/flat-picture.ts';
  import FlatMap from '../../figures/FlatMap.svelte';
  import { roundTicks } from '../../figures/legend.ts';

  interface Props {
    title: string;
    result: Result;
    /** Row by row from the north-east corner. */
    values: Float32Array;
    scale: ColorScale;
    target: Equatorial;
    caption: string;
    controls: Snippet;
  }

  const { title, result, values, scale, target, caption, controls }: Props = $props();

  const MAX_TICKS = 9;
  const BEYOND_THE_SKY_COLOR = '#8c8c8c';

  const pixels = $derived(Math.sqrt(values.length));
  const pixelSize = $derived(figureOf(result, 'pixelSize'));
  const axes = $derived(imageAxes(pixels, pixelSize));

  function axisOf(label: string, from: number, to: number): Axis {
    const ticks = roundTicks(Math.min(from, to), Math.max(from, to), MAX_TICKS);
    return { label, from, to, ticks: ticks.map((tick) => [tick, formatNumber(tick)]) };
  }

  const picture: FlatPicture = $derived.by(() => {
    const { x, y } = axes;
    const fromSouth = new Float32Array(values.length);
    for (let start = 0; start < values.length; start += pixels) {
      fromSouth.set(values.subarray(start, start + pixels), values.length - pixels - start);
    }
    return {
      x: axisOf(x.label, x.from, x.to),
      y: axisOf(y.label, y.to, y.from),
      aspect: 1,
      ground: BEYOND_THE_SKY_COLOR,
      raster: { values: fromSouth, columns: pixels, scale },
    };
  });

  function describe(east: number, north: number): string {
    const { from, to } = axes.x;
    const [column, row] = [east, north].map((offset) =>
      Math.min(pixels - 1, Math.floor((pixels * (offset - from)) / (to - from))),
    );
    const value = values[row * pixels + column];
    if (Number.isNaN(value)) return 'No value';
    const [l, m] = [column, row].map((pixel) => (pixels / 2 - pixel) * pixelSize);
    const { raDeg, decDeg } = positionAt(l, m, target);
    const place = `RA ${formatFixed(raDeg, 4)}°, Dec ${formatFixed(decDeg, 4)}°`;
    return `${formatNumber(value, 3)} ${scale.unit}\n${place}`;
  }
</script>

<FlatMap {title} {result} {picture} {caption} {controls} {describe} />
