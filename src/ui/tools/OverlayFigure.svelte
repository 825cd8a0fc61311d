<!-- One side of a comparison, or B less A, as the kind of picture that suits the quantity. -->
<script lang="ts">
  import { formatInUnit, formatNumber } from '../../formats/number-text.ts';
  import { wrap360 } from '../../physics/angles.ts';
  import type { Cell } from '../../physics/sky/grid.ts';
  import type { Direction } from '../../physics/sky/site.ts';
  import { differenceOf, differenceUnit, type Overlay } from '../../studies/compare.ts';
  import { column, type Result } from '../../studies/result.ts';
  import FlatMap from '../figures/FlatMap.svelte';
  import SkyMap from '../figures/SkyMap.svelte';
  import TablePlot from '../figures/TablePlot.svelte';
  import { cellAt, overlayPicture, overlayScale } from './overlay-picture.ts';

  interface Props {
    overlay: Overlay;
    side: 'a' | 'b' | 'both' | 'difference';
    result: Result;
  }

  const { overlay, side, result }: Props = $props();

  const TITLES = { a: 'A', b: 'B', both: 'A and B', difference: 'Difference, B − A' };

  const title = $derived(TITLES[side]);
  const isDifference = $derived(side === 'difference');
  const values = $derived(isDifference ? differenceOf(overlay) : overlay[side === 'a' ? 'a' : 'b']);
  const unit = $derived(isDifference ? differenceUnit(overlay.unit) : overlay.unit);
  const scale = $derived(overlayScale(overlay, isDifference ? values : null));

  function textAt(index: number): string {
    return `${formatInUnit(values[index] ?? null, unit)} ${unit}`;
  }

  function skyText(cells: Cell[], { azimuthDeg, elevationDeg }: Direction): string | null {
    const index = cells.findIndex(
      (cell) =>
        elevationDeg >= cell.elevationLowDeg &&
        elevationDeg <= cell.elevationHighDeg &&
        wrap360(azimuthDeg - cell.azimuthLowDeg) <= cell.azimuthHighDeg - cell.azimuthLowDeg,
    );
    return index < 0 ? null : textAt(index);
  }
</script>

{#if overlay.kind === 'sky'}
  {@const { cells } = overlay}
  <SkyMap
    {title}
    {result}
    picture={{ field: { cells, values, scale } }}
    describe={(direction) => skyText(cells, direction)}
  />
{:else if overlay.kind === 'map'}
  {@const map = overlay}
  <FlatMap
    {title}
    {result}
    picture={overlayPicture(map, values, scale)}
    caption="Grey has no value."
    describe={(x, y) =>
      `${textAt(cellAt(map, x, y))}\nat ${formatNumber(x, 5)}, ${formatNumber(y, 5)}`}
  />
{:else}
  {@const columns = {
    along: overlay.along,
    a: column('A', unit, overlay.a),
    b: column(isDifference ? 'B − A' : 'B', unit, values),
  }}
  <TablePlot
    {title}
    {result}
    table={{ label: overlay.label, columns }}
    x="along"
    series={isDifference ? ['b'] : ['a', 'b']}
    yLabel={overlay.label}
  />
{/if}
