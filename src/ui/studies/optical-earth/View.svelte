<script lang="ts">
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import { wrap180 } from '../../../physics/angles.ts';
  import { extent } from '../../../physics/statistics.ts';
  import { greenwichSun, type OpticalEarthValues } from '../../../studies/optical-earth/fields.ts';
  import { numbersOf } from '../../../studies/result.ts';
  import { contourLines } from '../../figures/contour-lines.ts';
  import { EARTH_AXES } from '../../figures/earth-axes.ts';
  import EarthMap from '../../figures/EarthMap.svelte';
  import type { FlatDots, FlatLine, Raster } from '../../figures/flat-picture.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { BLANK_COLOR, TWILIGHTS } from '../analytic/scales.ts';
  import Slider from '../../widgets/Slider.svelte';
  import Toggle from '../../widgets/Toggle.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';

  const props: ViewProps<OpticalEarthValues> = $props();
  const { result, session } = $derived(props);
  const values = $derived(valuesOf(props));
  const { litCount, sunElevationDeg } = $derived(result.grids);
  const columns = $derived(litCount.axes[1].length);

  const DOT_COLOR = '#3fe0c5';
  const SOLSTICE_DEG = 23.4;

  let masksDay = $state(true);

  const raster: Raster = $derived({
    values: Float32Array.from(litCount.values, (count, cell) =>
      masksDay && sunElevationDeg.values[cell] > 0 ? NaN : count,
    ),
    columns,
    scale: {
      label: litCount.label,
      unit: '',
      min: 0,
      max: extent(litCount.values)[1] || 1,
      ramp: 'inferno',
    },
  });

  const lines: FlatLine[] = $derived(
    TWILIGHTS.flatMap(({ elevationDeg, color }) =>
      contourLines(sunElevationDeg.values, columns, elevationDeg, EARTH_AXES).map((points) => ({
        points,
        color,
      })),
    ),
  );

  const dots: FlatDots[] = $derived.by(() => {
    if (!values.showDots) return [];
    const xs = numbersOf(result.tables.dots, 'longitudeDeg');
    const radiusPx = xs.length > 10_000 ? 0.5 : 1;
    return [{ xs, ys: numbersOf(result.tables.dots, 'latitudeDeg'), color: DOT_COLOR, radiusPx }];
  });

  const disabled = $derived(session.problems.length > 0);
  const sun = $derived(greenwichSun(disabled ? values : session.draft));

  function change(changed: Partial<OpticalEarthValues>): void {
    session.edit({ ...session.draft, ...changed });
  }

  function setSeason(declinationDeg: number): void {
    const noonLongitudeDeg = Number(wrap180(-sun.hourAngleDeg).toFixed(2));
    change({ sun: { kind: 'angles', declinationDeg, noonLongitudeDeg } });
  }

  function describe(place: { latitudeDeg: number; longitudeDeg: number }): string {
    const row = Math.floor((place.latitudeDeg + 90) / values.cellDeg);
    const cell = row * columns + Math.floor((place.longitudeDeg + 180) / values.cellDeg);
    const sunDeg = formatFixed(sunElevationDeg.values[cell], 1);
    return `${litCount.label}: ${formatNumber(litCount.values[cell], 3)}\nSun at ${sunDeg}°`;
  }
</script>

<FigureCards {result} keys={['mostLit', 'worstLatitudeDeg', 'meanLit', 'touchedPercent']} />
<EarthMap
  title="Sunlit satellites in the sky of each place"
  {result}
  picture={{ raster, lines, dots, ground: BLANK_COLOR }}
  items={values.showDots
    ? [...TWILIGHTS, { label: 'Under a sunlit satellite', color: DOT_COLOR, shape: 'dot' }]
    : TWILIGHTS}
  caption="{masksDay
    ? 'The day is hatched. '
    : ''}The lines mark the Sun at the horizon and the ends of the three twilights."
  {describe}
>
  {#snippet controls()}
    <Slider
      label="Drag the Sun through the seasons"
      text="Declination {formatFixed(sun.declinationDeg, 1)}°"
      value={sun.declinationDeg}
      min={-SOLSTICE_DEG}
      max={SOLSTICE_DEG}
      step={0.2}
      {disabled}
      onslide={setSeason}
    />
    <Toggle label="Mask the day" bind:checked={masksDay} />
    <Toggle
      label="Dots"
      bind:checked={() => session.draft.showDots, (showDots) => change({ showDots })}
    />
  {/snippet}
</EarthMap>
<details>
  <summary>The counts by latitude</summary>
  <DataTable table={result.tables.latitudes} />
</details>
