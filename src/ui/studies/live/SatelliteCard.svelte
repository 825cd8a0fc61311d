<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import type { Portrait } from '../../../studies/live/computation.ts';
  import type { Table } from '../../../studies/result.ts';
  import type { Answer } from '../../state/answer.svelte.ts';

  interface Props {
    table: Table;
    row: number | null;
    portrait: Answer<Portrait | null>;
    onpick: (row: number) => void;
  }

  const { table, row, portrait, onpick }: Props = $props();

  const MAX_MATCHES = 8;

  let search = $state('');

  const names = $derived(Array.from(table.columns.name.values, String));
  const ids = $derived(table.columns.id.values);
  const matches = $derived.by(() => {
    const wanted = search.trim().toLowerCase();
    const rows: number[] = [];
    for (let one = 0; wanted !== '' && one < names.length; one++) {
      const name = names[one].toLowerCase();
      if (name === wanted || String(ids[one]) === wanted) rows.unshift(one);
      else if (rows.length < MAX_MATCHES && name.includes(wanted)) rows.push(one);
    }
    return rows.slice(0, MAX_MATCHES);
  });

  function factsOf(one: Portrait): [label: string, text: string][] {
    return [
      ['Azimuth', `${formatFixed(one.azimuthDeg, 2)}°`],
      ['Elevation', `${formatFixed(one.elevationDeg, 2)}°`],
      ['RA, Dec', `${formatFixed(one.raDeg, 2)}°, ${formatFixed(one.decDeg, 2)}°`],
      ['Range', `${formatFixed(one.rangeKm, 0)} km`],
      ['Range rate', `${formatFixed(one.rangeRateKmS, 2)} km/s`],
      ['Height', `${formatFixed(one.heightKm, 0)} km`],
      ['Light', one.sunlit ? 'sunlit' : 'in shadow'],
      ['Age of elements', `${formatFixed(one.ageDays, 1)} days`],
    ];
  }
</script>

<section class="card stack" aria-label="One satellite">
  <div class="row">
    <h2>{row === null ? 'Click a satellite, or' : `${names[row]} (number ${ids[row]})`}</h2>
    <input
      type="search"
      aria-label="Search by name or number"
      placeholder="Search by name or number"
      bind:value={search}
    />
    {#each matches as match (match)}
      <button aria-pressed={match === row} onclick={() => onpick(match)}>{names[match]}</button>
    {:else}
      {#if search.trim()}<span class="muted">No satellite matches.</span>{/if}
    {/each}
  </div>
  {#if portrait.value}
    <dl>
      {#each factsOf(portrait.value) as [label, text] (label)}
        <div>
          <dt class="muted">{label}</dt>
          <dd>{text}</dd>
        </div>
      {/each}
    </dl>
  {:else if row !== null && !portrait.isPending}
    <p class="caution">
      {portrait.fault || 'It has decayed, or cannot be propagated to this time.'}
    </p>
  {/if}
</section>

<style>
  input {
    width: 230px;
  }

  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
    gap: 6px;
    margin: 0;
  }

  dd {
    margin: 0;
    font-variant-numeric: tabular-nums;
  }
</style>
