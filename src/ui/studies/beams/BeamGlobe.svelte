<script lang="ts">
  import { countOf, formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import { EARTH_RADIUS_KM } from '../../../physics/constants.ts';
  import { extent } from '../../../physics/statistics.ts';
  import { formatUtc } from '../../../physics/time/scales.ts';
  import { norm, subtract } from '../../../physics/vector.ts';
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import type { InstantAnswer } from '../../../studies/beams/queries/instant.ts';
  import type { Scenario } from '../../../studies/study.ts';
  import type { PickedDot } from '../../figures/globe-picture.ts';
  import Globe from '../../figures/Globe.svelte';
  import { Answer } from '../../state/answer.svelte.ts';
  import type { Session } from '../../state/session.svelte.ts';
  import Slider from '../../widgets/Slider.svelte';
  import { STATION_COLOR } from './colors.ts';
  import { unrunResult } from './unrun.ts';

  interface Props {
    session: Session<BeamsValues>;
    scenario: Scenario & BeamsValues;
    system: number;
  }

  const { session, scenario, system }: Props = $props();

  const IN_VIEW_COLOR = '#ffc94d';
  const HIDDEN_COLOR = '#6fb4ff';
  const MAX_BEAMS_DRAWN = 20_000;
  const items = [
    { label: 'In view of the station', color: IN_VIEW_COLOR, shape: 'dot' as const },
    { label: 'Below its horizon', color: HIDDEN_COLOR, shape: 'dot' as const },
    { label: 'Station', color: STATION_COLOR, shape: 'dot' as const },
  ];

  let timeS = $state(0);
  let firstReachKm: number | undefined;

  const result = $derived(unrunResult(scenario, session.definition.standards));
  const instant = new Answer((signal) => {
    const question = { system, timeS: Math.min(scenario.durationS, timeS) };
    return session.query<InstantAnswer>(result, 'instant', question, signal);
  });
  const satellites = $derived(instant.value?.satellites ?? []);
  const beams = $derived(
    satellites.flatMap(({ positionKm, targetsKm, pfdDbwM2 }) =>
      targetsKm.map((targetKm) => ({
        pointsKm: [positionKm, targetKm],
        color: pfdDbwM2 === null ? HIDDEN_COLOR : IN_VIEW_COLOR,
        widthPx: 0.7,
        opacity: 0.6,
      })),
    ),
  );
  const stride = $derived(Math.ceil(beams.length / MAX_BEAMS_DRAWN));
  const groups = $derived([
    satellites.filter(({ pfdDbwM2 }) => pfdDbwM2 === null),
    satellites.filter(({ pfdDbwM2 }) => pfdDbwM2 !== null),
  ]);
  const picture = $derived({
    lines: beams.filter((_, index) => index % stride === 0),
    dots: [
      ...groups.map((own, index) => ({
        color: index === 0 ? HIDDEN_COLOR : IN_VIEW_COLOR,
        radiusPx: 2.5,
        positionsKm: own.flatMap(({ positionKm }) => positionKm),
      })),
      { color: STATION_COLOR, radiusPx: 4, positionsKm: instant.value?.stationKm ?? [] },
    ],
  });

  /** From the first answer only, so that the view holds still as time moves. */
  function reachOfKm({ stationKm }: InstantAnswer): number {
    const [, farthestKm] = extent(
      satellites.map(({ positionKm }) => norm(subtract(positionKm, stationKm))),
    );
    return (firstReachKm ??= Math.max(EARTH_RADIUS_KM / 2, 0.9 * farthestKm));
  }

  function describe({ group, index }: PickedDot): string {
    const satellite = groups.at(group)?.[index];
    if (!satellite) return 'The station';
    const { name, targetsKm, elevationDeg, pfdDbwM2 } = satellite;
    const level = Number.isFinite(pfdDbwM2)
      ? `, ${formatFixed(pfdDbwM2, 1)} dB(W/m²) at the station`
      : '';
    return `${name}: ${countOf(targetsKm.length, 'beam')}, elevation ${formatFixed(elevationDeg, 1)}°${level}`;
  }
</script>

{#if instant.fault}
  <p class="fault">{instant.fault}</p>
{:else if instant.value}
  <Globe
    title="Beams at one instant"
    {result}
    {picture}
    centre={scenario.site}
    reachKm={reachOfKm(instant.value)}
    {items}
    {describe}
    caption="{countOf(beams.length, 'beam')} at {formatUtc(
      instant.value.unixS,
      0,
    )}, before any boresight avoidance.{stride > 1 ? ` One in ${stride} is drawn.` : ''}"
  >
    {#snippet controls()}
      <Slider
        label="Instant"
        text="{formatNumber(timeS, 9)} s from the start"
        value={timeS}
        min={0}
        max={scenario.durationS}
        step={scenario.stepS}
        disabled={false}
        onslide={(slidS) => (timeS = slidS)}
      />
    {/snippet}
  </Globe>
{:else}
  <p class="muted">Selecting the links…</p>
{/if}
