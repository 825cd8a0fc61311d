<script lang="ts">
  import type { AvoidanceValues } from '../../../studies/avoidance/fields.ts';
  import { figureOf } from '../../../studies/result.ts';
  import { type ColorScale, rangeOf } from '../../figures/colors.ts';
  import HealpixMap from '../../figures/HealpixMap.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Timeline from './Timeline.svelte';

  const props: ViewProps<AvoidanceValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));

  const MAPS = [
    ['reward', 'Avoidance map'],
    ['forecast', 'Forecast, not smoothed'],
  ] as const;

  let shown: (typeof MAPS)[number][0] = $state('reward');

  const isReward = $derived(shown === 'reward');
  const title = $derived(isReward ? 'Avoidance map' : 'Forecast map');
  const grid = $derived(result.grids[shown]);
  const nside = $derived(isReward ? values.rewardNside : values.nside);
  const centreRaDeg = $derived(figureOf(result, 'zenithRaDeg'));

  const scale: ColorScale = $derived.by(() => {
    const { min, max } = rangeOf(grid.values);
    const range = isReward ? { min, max: 0, isReversed: true } : { min: 0, max };
    return { label: grid.label, unit: grid.unit, ramp: 'inferno', ...range };
  });
</script>

<FigureCards {result} keys={['total', 'lowestReward', 'sunElevationDeg']} />
<HealpixMap
  {title}
  {result}
  {nside}
  values={grid.values}
  {scale}
  {centreRaDeg}
  caption="Right ascension and declination (ICRS), at nside {nside}. Sky that stays below {values.minElevationDeg}° is 0 too. Export gives both maps as FITS files for healpy."
>
  {#snippet controls()}<Picker label="Show" options={MAPS} bind:value={shown} />{/snippet}
</HealpixMap>
<Timeline session={props.session} {result} />
