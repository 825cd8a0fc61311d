<script lang="ts">
  import { DAY_S } from '../../../physics/constants.ts';
  import { InputError } from '../../../physics/errors.ts';
  import type { Site } from '../../../physics/sky/site.ts';
  import { darkSpanAfter, noonBefore } from '../../../physics/survey/night.ts';
  import { formatUtc } from '../../../physics/time/scales.ts';
  import type { Scenario } from '../../../studies/study.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import { type ExtraProps, useSession } from '../form.ts';

  const { value, onchange }: ExtraProps = $props();
  const { notices } = useApp();
  const session = useSession()();

  /** The Sun's centre at sunset. */
  const SUNSET_DEG = -0.833;

  const nowS = (): number => 60 * Math.floor(Date.now() / 60_000);

  function set(startUnixS: number, durationH = value.durationH): void {
    onchange({ startUtc: formatUtc(startUnixS), durationH, endUtc: null });
  }

  /** The night under way, or else the next. */
  function tonight(): void {
    const { site } = session.draft as Scenario & { site: Site };
    const noonS = noonBefore(site, nowS());
    const night = [noonS, noonS + DAY_S]
      .map((startS) => darkSpanAfter(site, startS, SUNSET_DEG))
      .find((span) => span && span.endUnixS > nowS());
    if (!night) throw new InputError('The Sun does not set at this site today.');
    const startUnixS = Math.max(nowS(), 60 * Math.floor(night.startUnixS / 60));
    set(startUnixS, Math.ceil((night.endUnixS - startUnixS) / 360) / 10);
  }
</script>

<div class="row">
  <button onclick={() => set(nowS())}>Now</button>
  <button onclick={() => notices.attempt('find the night', tonight)}>Tonight</button>
  <button title="The next 24 hours" onclick={() => set(nowS(), 24)}>Day</button>
  <button title="The next seven days" onclick={() => set(nowS(), 168)}>Week</button>
</div>
{#if value.endUtc}<p class="muted">
    It ends at {value.endUtc}, whatever the duration. See More.
  </p>{/if}
