<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { EARTH_RADIUS_KM } from '../../../physics/constants.ts';
  import { extent } from '../../../physics/statistics.ts';
  import type { LayoutAnswer, MapCell } from '../../../studies/beams/queries/layout.ts';
  import type { SiteValues } from '../../../studies/blocks/site.ts';
  import type { Result } from '../../../studies/result.ts';
  import { LIMIT_COLOR } from '../../figures/colors.ts';
  import type { PickedDot } from '../../figures/globe-picture.ts';
  import Globe from '../../figures/Globe.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { slotColor, STATION_COLOR } from './colors.ts';

  const { result, layout, site }: { result: Result; layout: LayoutAnswer; site: SiteValues } =
    $props();

  const STATUSES: Record<MapCell['status'], [label: string, color: string]> = {
    masked: ['At sea', '#56739b'],
    beyondLatitude: ['Beyond the belts', '#8c8c8c'],
    kept: ['Served', '#4fd1a5'],
    protected: ['Served, protected', '#ffc94d'],
    excluded: ['Quiet zone', LIMIT_COLOR],
  };

  /** About the half-width of the picture, for dots that do not quite touch. */
  const HALF_WIDTH_PX = 200;
  const CLOSE_SPACINGS = 9;

  let colouring: 'status' | 'slot' = $state('status');
  let range: 'whole' | 'close' = $state('whole');

  const groups = $derived.by(() => {
    const served = layout.cells.filter(({ status }) => status === 'kept' || status === 'protected');
    const all =
      colouring === 'slot'
        ? layout.spectrum.slotWeightsDb.map((_, slot) => ({
            label: `Slot ${slot}`,
            color: slotColor(slot),
            cells: served.filter((cell) => cell.slot === slot),
          }))
        : Object.entries(STATUSES).map(([status, [label, color]]) => ({
            label,
            color,
            cells: layout.cells.filter((cell) => cell.status === status),
          }));
    return all.filter(({ cells }) => cells.length > 0);
  });

  const reachKm = $derived.by(() => {
    const [, farthestKm] = extent(layout.cells.map(({ distanceKm }) => distanceKm));
    const wholeKm = Math.min(1.03 * EARTH_RADIUS_KM, Math.max(farthestKm, layout.spacingKm));
    return range === 'whole' ? wholeKm : Math.min(wholeKm, CLOSE_SPACINGS * layout.spacingKm);
  });
  const radiusPx = $derived(
    Math.min(9, Math.max(0.8, (0.42 * HALF_WIDTH_PX * layout.spacingKm) / reachKm)),
  );
  const dots = $derived([
    ...groups.map(({ color, cells }) => ({
      color,
      radiusPx,
      positionsKm: cells.flatMap(({ positionKm }) => positionKm),
    })),
    { color: STATION_COLOR, radiusPx: 3.5, positionsKm: layout.stationKm },
  ]);
  const items = $derived([
    ...groups.map(({ label, color, cells }) => ({
      label: `${label} (${formatNumber(cells.length)})`,
      color,
      shape: 'dot' as const,
    })),
    { label: 'Station', color: STATION_COLOR, shape: 'dot' as const },
  ]);

  function describe({ group, index }: PickedDot): string {
    const cell = groups.at(group)?.cells[index];
    if (!cell) return 'The station';
    const distance = `${formatNumber(cell.distanceKm, 3)} km from the station`;
    return `Cell ${cell.id}: ${STATUSES[cell.status][0].toLowerCase()}, slot ${cell.slot}, ${distance}`;
  }
</script>

<Globe
  title="Cells on the ground"
  {result}
  picture={{ dots }}
  centre={site}
  {reachKm}
  {items}
  {describe}
  caption="The cells that a satellite above the station's horizon can serve. The grid is made for a spacing of {formatNumber(
    layout.spacingKm,
    3,
  )} km; at the station it is {formatNumber(layout.localSpacingKm, 3)} km."
>
  {#snippet controls()}
    <Picker
      label="Colour by"
      options={[
        ['status', 'Status'],
        ['slot', 'Reuse slot'],
      ]}
      bind:value={colouring}
    />
    <Picker
      label="Range"
      options={[
        ['whole', 'All in reach'],
        ['close', 'Near the station'],
      ]}
      bind:value={range}
    />
  {/snippet}
</Globe>
