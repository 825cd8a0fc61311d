<script lang="ts">
  import { formatInUnit } from '../../formats/number-text.ts';
  import type { Result } from '../../studies/result.ts';
  import { formatCell } from './cells.ts';

  /** `keys` names the figures to show; one that the result lacks is left out. */
  const { result, keys }: { result: Result; keys: string[] } = $props();

  const shown = $derived(keys.filter((key) => key in result.figures));
</script>

<dl>
  {#each shown as key (key)}
    {@const { label, value, unit, scatter, note } = result.figures[key]}
    <div class="card" data-figure={key}>
      <dt class="muted">{label}</dt>
      <dd>
        <strong>{formatCell(value, unit)}</strong>
        <span class="unit">{unit}</span>
        {#if note}<div class="muted">{note}</div>{/if}
        {#if scatter !== undefined && Number.isFinite(scatter)}
          <div class="muted">
            ± {formatInUnit(Number(scatter.toPrecision(2)), unit)}
            {unit.startsWith('dB') ? 'dB' : unit} between iterations
          </div>
        {/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 12px;
    margin: 0;
  }

  .card {
    padding: 8px 14px;
  }

  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }

  strong {
    font-size: 22px;
    font-variant-numeric: tabular-nums;
  }

  .unit {
    white-space: nowrap;
  }
</style>
