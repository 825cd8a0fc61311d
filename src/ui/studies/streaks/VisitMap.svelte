<script lang="ts">
  import { countOf } from '../../../formats/number-text.ts';
  import type { Direction } from '../../../physics/sky/site.ts';
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import { nearestRow } from '../../figures/nearest.ts';
  import type { SkyDots } from '../../figures/sky-picture.ts';
  import SkyMap from '../../figures/SkyMap.svelte';

  interface Props {
    result: Result;
    row: number;
    onpick: (row: number) => void;
  }

  const { result, row, onpick }: Props = $props();

  const [STREAKED_COLOR, PICKED_COLOR, CLEAN_COLOR] = [1, 3, 4].map(seriesColor);
  const MAX_DOTS = 5000;

  const [ids, counts, azimuths, elevations] = $derived(
    ['id', 'streakCount', 'azimuthDeg', 'elevationDeg'].map((key) =>
      numbersOf(result.tables.visits, key),
    ),
  );
  const stride = $derived(Math.ceil(ids.length / MAX_DOTS));
  const rows = $derived(
    [...ids.keys()].filter((one) => one % stride === 0 && elevations[one] >= 0),
  );
  const streaked = $derived(rows.filter((one) => counts[one] > 0));

  const directionOf = (one: number): Direction => ({
    azimuthDeg: azimuths[one],
    elevationDeg: elevations[one],
  });

  function dotsOf(some: number[], color: string, radiusPx: number): SkyDots {
    const [azimuthsDeg, elevationsDeg] = [azimuths, elevations].map((all) =>
      some.map((one) => all[one]),
    );
    return { azimuthsDeg, elevationsDeg, color, radiusPx };
  }

  const dots = $derived([
    dotsOf(
      rows.filter((one) => counts[one] === 0),
      CLEAN_COLOR,
      1.2,
    ),
    dotsOf(streaked, STREAKED_COLOR, 2.5),
    dotsOf(elevations[row] >= 0 ? [row] : [], PICKED_COLOR, 5),
  ]);

  function rowAt(pointer: Direction): number | null {
    return nearestRow(streaked, directionOf, pointer) ?? nearestRow(rows, directionOf, pointer);
  }

  function describe(pointer: Direction): string | null {
    const found = rowAt(pointer);
    return found === null ? null : `Visit ${ids[found]}: ${countOf(counts[found], 'streak')}`;
  }
</script>

<SkyMap
  title="Where the visits point"
  {result}
  picture={{ dots }}
  items={[
    { label: 'With a streak', color: STREAKED_COLOR, shape: 'dot' },
    { label: 'Clean', color: CLEAN_COLOR, shape: 'dot' },
    { label: `Visit ${ids[row]}`, color: PICKED_COLOR, shape: 'dot' },
  ]}
  caption="{stride > 1
    ? `One visit in ${stride} is shown. `
    : ''}Click a visit, here or in the table, to see its streaks."
  {describe}
  onpick={(pointer) => onpick(rowAt(pointer) ?? row)}
/>
