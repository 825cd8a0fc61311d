<script lang="ts">
  import { untrack } from 'svelte';
  import { formatNumber } from '../../../formats/number-text.ts';
  import { extent } from '../../../physics/statistics.ts';
  import { displayFloorDbi } from '../../../studies/blocks/antenna-models/preview.ts';
  import { numbersOf, type Result, type Table } from '../../../studies/result.ts';
  import TablePlot from '../../figures/TablePlot.svelte';
  import Picker from '../../widgets/Picker.svelte';

  const { result, isSymmetric }: { result: Result; isSymmetric: boolean } = $props();

  const PLANES = [
    ['azimuthCut', 'Azimuth'],
    ['elevationCut', 'Elevation'],
  ] as const;
  const AXES = [
    [0, 'Logarithmic'],
    [180, '±180°'],
    [30, '±30°'],
    [5, '±5°'],
    [0.5, '±0.5°'],
  ] as const;

  let plane: (typeof PLANES)[number][0] = $state('azimuthCut');
  /** 0 stands for the logarithmic axis. */
  let spanDeg: (typeof AXES)[number][0] = $state(untrack(() => (isSymmetric ? 0 : 180)));

  const floorDbi = $derived(
    displayFloorDbi(extent(numbersOf(result.tables.antennas, 'peakGainDbi'))[0]),
  );

  const shown: Table = $derived.by(() => {
    const cut = result.tables[plane];
    const anglesDeg = numbersOf(cut, 'angleDeg');
    const isShown = (_: number, row: number): boolean =>
      spanDeg === 0 ? anglesDeg[row] > 0 : Math.abs(anglesDeg[row]) <= spanDeg;
    const columns = Object.entries(cut.columns).map(([key, column]) => {
      const values = numbersOf(cut, key).filter(isShown);
      if (key === 'angleDeg')
        return [
          key,
          { ...column, values, label: isSymmetric ? 'Angle off the axis' : column.label },
        ];
      return [
        key,
        { ...column, values: values.map((gainDbi) => (gainDbi > floorDbi ? gainDbi : floorDbi)) },
      ];
    });
    return {
      label: isSymmetric ? 'Gain against the off-axis angle' : `${cut.label} through each peak`,
      columns: Object.fromEntries(columns),
    };
  });
  const series = $derived(Object.keys(shown.columns).slice(1));
  const isFloored = $derived(series.some((key) => numbersOf(shown, key).includes(floorDbi)));
</script>

<TablePlot
  {result}
  table={shown}
  x="angleDeg"
  {series}
  yLabel="Gain"
  isLogX={spanDeg === 0}
  caption={[
    plane === 'elevationCut' ? 'Beyond ±90°, the cut goes on over the back of the antenna.' : '',
    isFloored ? `Nulls are drawn no deeper than ${formatNumber(floorDbi)} dBi.` : '',
  ]
    .join(' ')
    .trim()}
>
  {#snippet controls()}
    {#if !isSymmetric}<Picker label="Plane" options={PLANES} bind:value={plane} />{/if}
    <Picker label="Angle axis" options={AXES} bind:value={spanDeg} />
  {/snippet}
</TablePlot>
