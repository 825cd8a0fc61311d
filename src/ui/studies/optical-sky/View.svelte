<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { MAP_OUTPUTS } from '../../../studies/analytic/outputs.ts';
  import type { OpticalSkyValues } from '../../../studies/optical-sky/fields.ts';
  import type { Cell } from '../../../studies/result.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { SkyPicture } from '../../figures/sky-picture.ts';
  import SkyMap from '../../figures/SkyMap.svelte';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import OutputPickers from '../analytic/OutputPickers.svelte';
  import {
    DOT_ITEMS,
    hourAngleGrid,
    GRID_COLOR,
    mapPicture,
    mapText,
    satelliteDots,
    starMarks,
    sunDots,
  } from '../analytic/sky-marks.ts';
  import SunSlider from '../analytic/SunSlider.svelte';
  import Toggle from '../../widgets/Toggle.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';

  const props: ViewProps<OpticalSkyValues> = $props();
  const { result, session } = $derived(props);
  const values = $derived(valuesOf(props));

  let hasGrid = $state(true);

  const latitudeDeg = $derived(values.site.latitudeDeg);
  const lines = $derived(hasGrid ? hourAngleGrid(latitudeDeg) : []);

  const picture: SkyPicture = $derived.by(() => {
    const map = mapPicture(result);
    const satellites = values.showDots ? satelliteDots(result.tables.dots) : [];
    const stars = values.showStars ? starMarks(result.tables.stars) : { dots: [], labels: [] };
    return {
      ...map,
      lines,
      dots: [...sunDots(result), ...satellites, ...stars.dots],
      labels: [...map.labels, ...stars.labels],
    };
  });

  const items: LegendItem[] = $derived([
    ...(hasGrid ? [{ label: 'Hour angle by 2 h, declination by 30°', color: GRID_COLOR }] : []),
    ...(values.showDots ? DOT_ITEMS : []),
  ]);

  const formats = {
    loss: (value: Cell) => formatNumber(Math.min(100, Number(value))),
  };

  const shownKeys = $derived([...new Set([values.output, 'detectedTrails', 'loss'])]);

  function change(changed: Partial<OpticalSkyValues>): void {
    session.edit({ ...session.draft, ...changed });
  }
</script>

<FigureCards
  {result}
  keys={['detectedTrails', 'lossPercent', 'litCount', 'litCountAboveHorizon']}
/>
<SkyMap
  title="Where on the sky"
  {result}
  {picture}
  {items}
  caption="Black is none, as in the Earth's shadow, or less than the scale. The scale holds still while the Sun moves. Bright arcs are where the orbits of a shell turn."
  describe={(direction) => mapText(result, direction)}
>
  {#snippet controls()}
    <SunSlider {session} shown={values} />
    <OutputPickers {session} outputs={MAP_OUTPUTS} />
    <Toggle label="Grid" bind:checked={hasGrid} />
    <Toggle
      label="Dots"
      bind:checked={() => session.draft.showDots, (showDots) => change({ showDots })}
    />
    <Toggle
      label="Stars"
      bind:checked={() => session.draft.showStars, (showStars) => change({ showStars })}
    />
  {/snippet}
</SkyMap>
<DataTable
  table={result.tables.almucantars}
  keys={['minElevationDeg', 'litCount', 'allCount', ...shownKeys]}
  {formats}
/>
<DataTable
  table={result.tables.directions}
  keys={['name', 'azimuthDeg', 'elevationDeg', ...shownKeys, 'chancePercent']}
  {formats}
/>
