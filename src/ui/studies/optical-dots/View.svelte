<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { BRIGHTNESS_UNITS } from '../../../studies/analytic/fields.ts';
  import type { OpticalDotsValues } from '../../../studies/optical-dots/fields.ts';
  import FlatMap from '../../figures/FlatMap.svelte';
  import type { SkyPicture } from '../../figures/sky-picture.ts';
  import SkyMap from '../../figures/SkyMap.svelte';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import {
    DOT_ITEMS,
    mapPicture,
    mapText,
    satelliteDots,
    SHADOW_COLOR,
    sunDots,
    unlitDots,
  } from '../analytic/sky-marks.ts';
  import Slider from '../../widgets/Slider.svelte';
  import SunSlider from '../analytic/SunSlider.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Magnitudes from './Magnitudes.svelte';
  import { SIDE_ITEMS, sidePicture, type Viewpoint, VIEWPOINTS } from './side-view.ts';

  const props: ViewProps<OpticalDotsValues> = $props();
  const { result, session } = $derived(props);
  const values = $derived(valuesOf(props));

  const FLIGHT_S = 1200;

  let viewpoint: Viewpoint = $state('sun-left');

  const glow: SkyPicture = $derived({ ...mapPicture(result), dots: sunDots(result) });
  const dots: SkyPicture = $derived({
    ...glow,
    field: undefined,
    dots: [unlitDots(result.tables.dots), ...satelliteDots(result.tables.dots), ...sunDots(result)],
  });

  function change(changed: Partial<OpticalDotsValues>): void {
    session.edit({ ...session.draft, ...changed });
  }
</script>

<FigureCards
  {result}
  keys={['litCount', 'expectedLitCount', 'brighterThan7', 'brighterThan6', 'scatteredAtZenith']}
/>
<div class="card row">
  <SunSlider {session} shown={values} />
  <Slider
    label="Fly the satellites on"
    text="{formatNumber(session.draft.elapsedS)} s"
    value={session.draft.elapsedS}
    min={0}
    max={FLIGHT_S}
    step={2}
    disabled={session.problems.length > 0}
    onslide={(elapsedS) => change({ elapsedS })}
  />
</div>
<div class="pair">
  <SkyMap
    title="Satellites in the sky"
    {result}
    picture={dots}
    items={[...DOT_ITEMS, { label: 'In the shadow', color: SHADOW_COLOR, shape: 'dot' }]}
  />
  <FlatMap
    title="The shells from the side"
    {result}
    picture={sidePicture(result, values.site.latitudeDeg, viewpoint)}
    items={SIDE_ITEMS}
    caption="A projection: lit satellites in front of the shadow or behind it can seem to be in it. Beyond the horizon, only a share of a large constellation is drawn."
    describe={(x, y) => `${formatNumber(x, 3)} km across, ${formatNumber(y, 3)} km up`}
  >
    {#snippet controls()}
      <Picker label="Seen" options={VIEWPOINTS} bind:value={viewpoint} />
    {/snippet}
  </FlatMap>
</div>
<div class="pair">
  <Magnitudes {result} />
  <SkyMap
    title="The light that the air scatters from them"
    {result}
    picture={glow}
    describe={(direction) => mapText(result, direction)}
  >
    {#snippet controls()}
      <Picker
        label="In"
        options={BRIGHTNESS_UNITS}
        bind:value={
          () => session.draft.brightnessUnit, (brightnessUnit) => change({ brightnessUnit })
        }
      />
    {/snippet}
  </SkyMap>
</div>
<details>
  <summary>Each satellite above the horizon</summary>
  <DataTable table={result.tables.dots} />
</details>
