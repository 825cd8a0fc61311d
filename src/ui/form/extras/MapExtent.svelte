<!-- What the pixels of a loss map come to on the ground. -->
<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { MapGrid } from '../../../physics/terrain/map-grid.ts';
  import type { ZoneValues } from '../../../studies/zone/fields.ts';
  import { useSession } from '../form.ts';

  const session = useSession()();

  const text = $derived.by(() => {
    if (session.problems.length > 0) return '';
    const { site, map } = session.draft as unknown as ZoneValues;
    const [widthM, heightM] = new MapGrid(site, map).pixelSizeM((map.rows - 1) / 2);
    const size = (across: number, up: number): string =>
      `${formatNumber(across, 3)} × ${formatNumber(up, 3)}`;
    const whole = size((map.columns * widthM) / 1000, (map.rows * heightM) / 1000);
    return `${whole} km, in pixels of ${size(widthM, heightM)} m.`;
  });
</script>

{#if text}<p class="muted">{text}</p>{/if}
