<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { type Direction, localUnitVector } from '../../../physics/sky/site.ts';
  import { angleBetweenDeg } from '../../../physics/vector.ts';
  import type { LinkValues } from '../../../studies/link/fields.ts';
  import { type Role, ROLE_LABELS, ROLES } from '../../../studies/link/measures.ts';
  import type { Instant } from '../../../studies/link/queries.ts';
  import type { Result } from '../../../studies/result.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { SkyDots, SkyPicture } from '../../figures/sky-picture.ts';
  import SkyMap from '../../figures/SkyMap.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { GUIDE_COLOR, ROLE_COLORS } from './plots.ts';

  const { result, values, instant }: { result: Result; values: LinkValues; instant: Instant } =
    $props();

  const AIM_COLOR = seriesColor(2);
  const HOVER_REACH_DEG = 4;

  /** Two labels nearer than this would cover each other. */
  const LABEL_GAP_DEG = 20;

  let station: Role = $state('victim');

  const sky = $derived(instant.skies[station]);
  const inUse = $derived(sky.satellites.filter(({ isInUse }) => isInUse));

  function apartDeg(a: Direction, b: Direction): number {
    return angleBetweenDeg(localUnitVector(a), localUnitVector(b));
  }

  function dotsOf(directions: Direction[], color: string, radiusPx: number): SkyDots {
    return {
      azimuthsDeg: directions.map(({ azimuthDeg }) => azimuthDeg),
      elevationsDeg: directions.map(({ elevationDeg }) => elevationDeg),
      color,
      radiusPx,
    };
  }

  const picture: SkyPicture = $derived({
    lines: [
      { directions: sky.arc, color: GUIDE_COLOR, widthPx: 2.5 },
      ...sky.limits.map((directions) => ({ directions, color: LIMIT_COLOR, widthPx: 1 })),
    ].filter(({ directions }) => directions.length > 0),
    dots: [
      ...ROLES.map((role) =>
        dotsOf(
          sky.satellites.filter((one) => one.role === role),
          ROLE_COLORS[role],
          2.5,
        ),
      ),
      ...inUse.map((one) => dotsOf([one], ROLE_COLORS[one.role], one.role === 'victim' ? 8 : 5.5)),
      ...(sky.fixedAim ? [dotsOf([sky.fixedAim], AIM_COLOR, 4)] : []),
    ],
    labels:
      inUse.length === 2 && apartDeg(inUse[0], inUse[1]) < LABEL_GAP_DEG
        ? [{ ...inUse[0], text: 'Both in use' }]
        : inUse.map((one) => ({ ...one, text: ROLE_LABELS[one.role] })),
  });

  const items: LegendItem[] = $derived.by(() => {
    const all: LegendItem[] = [
      ...ROLES.map((role): LegendItem => {
        return { label: `Usable by the ${role}`, color: ROLE_COLORS[role], shape: 'dot' };
      }),
      { label: 'Geostationary arc', color: GUIDE_COLOR },
      { label: "This station's limits", color: LIMIT_COLOR },
    ];
    if (sky.fixedAim) all.push({ label: 'Fixed pointing', color: AIM_COLOR, shape: 'dot' });
    return all;
  });

  const caption = $derived.by(() => {
    const uses = ROLES.map((role) => `The ${role} uses ${instant.names[role] ?? 'no satellite'}.`);
    if (Number.isNaN(instant.separationDeg)) return uses.join(' ');
    const apart = formatFixed(instant.separationDeg, 2);
    return `${uses.join(' ')} From the victim's station they are ${apart}° apart.`;
  });

  function describe(direction: Direction): string | null {
    const nearest = sky.satellites
      .map((one) => ({ one, angleDeg: apartDeg(one, direction) }))
      .filter(({ angleDeg }) => angleDeg < HOVER_REACH_DEG)
      .sort((a, b) => a.angleDeg - b.angleDeg)
      .at(0)?.one;
    return nearest ? `${nearest.name} (${nearest.role}${nearest.isInUse ? ', in use' : ''})` : null;
  }
</script>

<SkyMap title="Sky at {instant.timeUtc}" {result} {picture} {items} {caption} {describe}>
  {#snippet controls()}
    <Picker
      label={values.interferer.site.kind === 'own' ? 'Seen by' : 'Limits of'}
      options={ROLES.map((role) => [role, `The ${role}`])}
      bind:value={station}
    />
  {/snippet}
</SkyMap>
