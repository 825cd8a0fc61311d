<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import type { Direction } from '../../../physics/sky/site.ts';
  import { formatUtc } from '../../../physics/time/scales.ts';
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import { nearestRow } from '../../figures/nearest.ts';
  import type { SkyDots, SkyLine } from '../../figures/sky-picture.ts';
  import SkyMap from '../../figures/SkyMap.svelte';
  import Slider from '../../widgets/Slider.svelte';

  const { result, times }: { result: Result; times: number[] } = $props();

  const [LIT_COLOR, UNLIT_COLOR] = [1, 4].map(seriesColor);

  /** Positions further apart than this are not joined, since a line would not follow the track. */
  const MAX_JOINED_S = 30;
  const TAIL_S = 120;

  let pickedStep = $state(0);

  const table = $derived(result.tables.positions);
  const [steps, ids, azimuths, elevations, magnitudes] = $derived(
    ['step', 'id', 'azimuthDeg', 'elevationDeg', 'magnitude'].map((key) => numbersOf(table, key)),
  );
  const step = $derived(pickedStep < times.length ? pickedStep : 0);
  const upRows = $derived([...steps.keys()].filter((row) => elevations[row] >= 0));
  const rows = $derived(upRows.filter((row) => steps[row] === step));

  const colorOf = (row: number): string =>
    table.columns.sunlit.values[row] ? LIT_COLOR : UNLIT_COLOR;
  const directionOf = (row: number): Direction => ({
    azimuthDeg: azimuths[row],
    elevationDeg: elevations[row],
  });

  const dots = $derived(
    [UNLIT_COLOR, LIT_COLOR].map((color): SkyDots => {
      const own = rows.filter((row) => colorOf(row) === color);
      const azimuthsDeg = own.map((row) => azimuths[row]);
      const elevationsDeg = own.map((row) => elevations[row]);
      return { azimuthsDeg, elevationsDeg, color, radiusPx: color === LIT_COLOR ? 3 : 1.5 };
    }),
  );

  const lines = $derived.by(() => {
    const all: SkyLine[] = [];
    const open: Partial<Record<number, { line: SkyLine; step: number }>> = {};
    for (const row of upRows) {
      const [own, color, last] = [steps[row], colorOf(row), open[ids[row]]];
      if (Math.abs(times[own] - times[step]) > TAIL_S) continue;
      const goesOn =
        last?.step === own - 1 && Math.abs(times[own] - times[own - 1]) <= MAX_JOINED_S;
      if (goesOn) last.line.directions.push(directionOf(row));
      const isSame = goesOn && last.line.color === color;
      const line = isSame ? last.line : { color, opacity: 0.7, directions: [directionOf(row)] };
      if (!isSame) all.push(line);
      open[ids[row]] = { line, step: own };
    }
    return all.filter(({ directions }) => directions.length > 1);
  });

  function describe(pointer: Direction): string | null {
    const row = nearestRow(rows, directionOf, pointer);
    if (row === null) return null;
    const light =
      colorOf(row) === LIT_COLOR ? `magnitude ${formatFixed(magnitudes[row], 1)}` : 'in shadow';
    return `${table.columns.name.values[row] || ids[row]}, ${light}`;
  }
</script>

<SkyMap
  title="Satellites in the sky"
  {result}
  picture={{ dots, lines }}
  items={[
    { label: 'Sunlit', color: LIT_COLOR, shape: 'dot' },
    { label: 'In the shadow (smaller)', color: UNLIT_COLOR, shape: 'dot' },
  ]}
  caption="At {formatUtc(times[step], 3)}.{lines.length > 0
    ? ` Lines join the times within ${TAIL_S} s of it.`
    : ''}"
  {describe}
>
  {#snippet controls()}
    {#if times.length > 1}
      <Slider
        label="Step through the times"
        text={formatUtc(times[step], 3)}
        value={step}
        min={0}
        max={times.length - 1}
        step={1}
        onslide={(picked) => (pickedStep = picked)}
      />
    {/if}
  {/snippet}
</SkyMap>
