<script lang="ts">
  import { untrack } from 'svelte';
  import { EARTH_RADIUS_KM } from '../../../physics/constants.ts';
  import { type Leg, snapshotOf } from '../../../physics/orbits/swarm.ts';
  import { siteFrame } from '../../../physics/sky/site.ts';
  import { sunEarthFixedKm } from '../../../physics/sky/sun.ts';
  import type { ObservationValues } from '../../../studies/blocks/observation-fields.ts';
  import { aimOf, coneWidthDeg } from '../../../studies/blocks/pointing.ts';
  import { timeWindowOf } from '../../../studies/blocks/window.ts';
  import type { Portrait } from '../../../studies/live/computation.ts';
  import { figureOf } from '../../../studies/result.ts';
  import { type PickedDot, reachForKm } from '../../figures/globe-picture.ts';
  import Globe from '../../figures/Globe.svelte';
  import SkyMap from '../../figures/SkyMap.svelte';
  import { Answer } from '../../state/answer.svelte.ts';
  import { formatClock } from '../../widgets/clock.ts';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Controls from './Controls.svelte';
  import { type Frame, globePictureOf, groupsOf, LEGEND, rowAt, skyPictureOf } from './pictures.ts';
  import { Player } from './player.svelte.ts';
  import SatelliteCard from './SatelliteCard.svelte';

  const props: ViewProps<ObservationValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));

  const PORTRAITS_A_SECOND = 2;

  let hasEquatorialGrid = $state(false);

  const player = $derived.by(() => {
    const shown = result;
    return new Player(timeWindowOf(values.window), (start) =>
      props.session.query<Leg>(shown, 'leg', start),
    );
  });
  $effect(() => {
    const own = player;
    untrack(() => own.seek(own.unixS));
    return () => own.pause();
  });

  /** A row of one result means nothing in the next. */
  let pickedRow: number | null = $derived(result && null);

  const names = $derived(result.tables.satellites.columns.name.values);
  const site = $derived(siteFrame(values.site));
  const aim = $derived(aimOf(values.pointing, site));

  const portraitUnixS = $derived.by(() => {
    const stepS = player.speed / PORTRAITS_A_SECOND;
    return player.isPlaying ? stepS * Math.round(player.unixS / stepS) : player.unixS;
  });
  const portrait = new Answer<Portrait | null>((signal) =>
    pickedRow === null
      ? null
      : props.session.query(result, 'portrait', { row: pickedRow, unixS: portraitUnixS }, signal),
  );

  const frame: Frame | null = $derived.by(() => {
    if (!player.shown) return null;
    const { unixS, leg } = player.shown;
    const sunKm = sunEarthFixedKm(unixS);
    return {
      unixS,
      site,
      sunKm,
      snapshot: snapshotOf(leg, unixS, {
        frame: site,
        minElevationDeg: values.minElevationDeg,
        sunKm,
      }),
      beam: aim && {
        axis: aim.axisAt(unixS),
        widthDeg: coneWidthDeg(values.beam, values.antenna.diameterM),
      },
      picked: pickedRow === null ? null : { row: pickedRow, ...portrait.value },
      hasEquatorialGrid,
    };
  });

  const nameOf = (row: number | null): string | null => (row === null ? null : String(names[row]));

  function rowOfDot(dot: PickedDot | null): number | null {
    if (!dot || !frame) return null;
    return groupsOf(frame.snapshot).at(dot.group)?.[0].indices[dot.index] ?? null;
  }
</script>

<Controls {player} />
{#if player.fault}<p class="card fault" role="alert">{player.fault}</p>{/if}
{#if frame}
  {@const { snapshot, unixS } = frame}
  {@const time = `${formatClock(unixS, 'utc')} UTC`}
  {@const lit = snapshot.sunlit.up.indices.length}
  <div class="pair">
    <SkyMap
      title="The sky at {time}"
      {result}
      picture={skyPictureOf(frame)}
      items={LEGEND}
      caption="{lit + snapshot.shadowed.up.indices.length} satellites up, {lit} of them sunlit."
      describe={(direction) => nameOf(rowAt(snapshot, direction))}
      onpick={(direction) => (pickedRow = rowAt(snapshot, direction))}
    >
      {#snippet controls()}
        <label class="row">
          <input type="checkbox" bind:checked={hasEquatorialGrid} /> RA/Dec grid
        </label>
      {/snippet}
    </SkyMap>
    <Globe
      title="The Earth at {time}"
      {result}
      picture={globePictureOf(frame)}
      centre={values.site}
      reachKm={reachForKm(
        Math.max(1300, (figureOf(result, 'orbitRadiusKm') || 0) - EARTH_RADIUS_KM),
      )}
      items={LEGEND}
      caption="Drag to turn it."
      describe={(dot) => nameOf(rowOfDot(dot))}
      onpick={(dot) => (pickedRow = rowOfDot(dot))}
    />
  </div>
{/if}
<SatelliteCard
  table={result.tables.satellites}
  row={pickedRow}
  {portrait}
  onpick={(row) => (pickedRow = row)}
/>
