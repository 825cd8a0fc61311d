<!-- Drags the Sun of the form through the night. -->
<script lang="ts" generics="Values extends { sun: SunValues; site: SiteValues }">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { bodyDirection, solarTimeH } from '../../../physics/optical/sphere.ts';
  import {
    clockText,
    nightHourAnglesDeg,
    sunMovedTo,
    sunOf,
    type SunValues,
  } from '../../../studies/analytic/sun.ts';
  import type { SiteValues } from '../../../studies/blocks/site.ts';
  import type { Session } from '../../state/session.svelte.ts';
  import Slider from '../../widgets/Slider.svelte';

  /** `shown` is the scenario of the result, which stands in while the form is at fault. */
  const { session, shown }: { session: Session<Values>; shown: Values } = $props();

  const disabled = $derived(session.problems.length > 0);
  const values = $derived(disabled ? shown : session.draft);
  const sun = $derived(sunOf(values.sun, values.site));
  const [min, max] = $derived(nightHourAnglesDeg(values.site, sun.declinationDeg));
  const { elevationDeg } = $derived(bodyDirection(values.site.latitudeDeg, sun));
</script>

<Slider
  label="Drag the Sun through the night"
  text="{clockText(solarTimeH(sun.hourAngleDeg))} solar time, Sun at {formatFixed(
    elevationDeg,
    1,
  )}°"
  value={sun.hourAngleDeg}
  {min}
  {max}
  step={0.25}
  {disabled}
  onslide={(hourAngleDeg) =>
    session.edit({ ...session.draft, sun: sunMovedTo(values.sun, values.site, hourAngleDeg) })}
/>
