<script lang="ts">
  import { rimOf } from '../../../physics/sky/circles.ts';
  import { type Direction, localUnitVector, siteFrame } from '../../../physics/sky/site.ts';
  import { angleBetweenDeg } from '../../../physics/vector.ts';
  import { aimOf } from '../../../studies/blocks/pointing.ts';
  import type { PassesValues } from '../../../studies/passes/fields.ts';
  import { figureOf, numbersOf, rowCount } from '../../../studies/result.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { SkyLine } from '../../figures/sky-picture.ts';
  import SkyMap from '../../figures/SkyMap.svelte';
  import { Answer } from '../../state/answer.svelte.ts';
  import type { ViewProps } from '../view.ts';
  import { type Choice, eventOf, type ShownEvent } from './events.ts';

  interface Props extends ViewProps<PassesValues> {
    values: PassesValues;
    /** The table whose events are drawn. */
    table: string | undefined;
    event: ShownEvent | null;
    onpick: (choice: Choice) => void;
  }

  const { session, result, values, table, event, onpick }: Props = $props();

  const MAX_TRACKS = 150;
  const PICK_RADIUS_DEG = 3;
  const [TRACK_COLOR, PICKED_COLOR] = [seriesColor(0), seriesColor(1)];

  const total = $derived(table ? rowCount(result.tables[table]) : 0);
  const drawn = $derived(
    table
      ? Array.from({ length: Math.min(total, MAX_TRACKS) }, (_, row) =>
          eventOf(result, { table, row }),
        )
      : [],
  );
  const tracks = new Answer<Direction[][]>((signal) =>
    session.query(result, 'skyLines', drawn, signal),
  );
  const picked = new Answer<Direction[][]>(
    (signal) => event && session.query(result, 'skyLines', [event], signal),
  );

  const aim = $derived(aimOf(values.pointing, siteFrame(values.site)));
  const beamLines: SkyLine[] = $derived.by(() => {
    if (!aim) return [];
    const [times, azimuths, elevations] = ['time', 'azimuthDeg', 'elevationDeg'].map((key) =>
      numbersOf(result.tables.timeline, key),
    );
    const path = Array.from(azimuths, (azimuthDeg, bin) => ({
      azimuthDeg,
      elevationDeg: elevations[bin],
    }));
    const rim = rimOf(
      aim.axisAt(event?.middleUnixS ?? times[0]),
      figureOf(result, 'beamwidthDeg') / 2,
    );
    return [path, rim].map((directions) => ({ directions, color: LIMIT_COLOR, widthPx: 2 }));
  });

  const lines: SkyLine[] = $derived([
    ...(tracks.value ?? []).map((directions) => ({
      directions,
      color: TRACK_COLOR,
      widthPx: 1,
      opacity: 0.55,
    })),
    ...beamLines,
    ...(picked.value ?? []).map((directions) => ({ directions, color: PICKED_COLOR, widthPx: 3 })),
  ]);

  const items: LegendItem[] = $derived([
    { label: table ? result.tables[table].label : 'No tracks', color: TRACK_COLOR },
    ...(event ? [{ label: event.name, color: PICKED_COLOR }] : []),
    ...(aim ? [{ label: 'Pointing and beam', color: LIMIT_COLOR }] : []),
  ]);

  function nearestRow(direction: Direction): number | null {
    const axis = localUnitVector(direction);
    const distances = (tracks.value ?? []).map((line) =>
      Math.min(...line.map((point) => angleBetweenDeg(axis, localUnitVector(point)))),
    );
    const least = Math.min(...distances);
    return least < PICK_RADIUS_DEG ? distances.indexOf(least) : null;
  }

  function pick(direction: Direction): void {
    const row = nearestRow(direction);
    if (table && row !== null && row < drawn.length) onpick({ table, row });
  }
</script>

<SkyMap
  title="Tracks on the sky"
  {result}
  picture={{ lines }}
  {items}
  caption="{total > MAX_TRACKS
    ? `The first ${MAX_TRACKS} of ${total.toLocaleString('en')}. `
    : ''}Click a track, or a name in a table."
  describe={(direction) => drawn[nearestRow(direction) ?? -1]?.name ?? null}
  onpick={pick}
/>
