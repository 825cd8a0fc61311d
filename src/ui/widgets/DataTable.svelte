<!-- A sortable table. Only the rows in sight exist, so it stays smooth at any length. -->
<script lang="ts">
  import { countOf } from '../../formats/number-text.ts';
  import { type Cell, rowCount, type Table, TIME_UNIT } from '../../studies/result.ts';
  import { formatCell, sortedRows } from './cells.ts';

  interface Props {
    table: Table;
    /** The columns to show, in order. Default: all. */
    keys?: string[];
    /** Own text for the cells of some columns. */
    formats?: Partial<Record<string, (value: Cell, row: number) => string>>;
    /** Makes the first cell of each row a button. The arrow keys move between them. */
    onpick?: (row: number) => void;
    picked?: number | null;
    visibleRows?: number;
  }

  const { table, keys, formats = {}, onpick, picked = null, visibleRows = 12 }: Props = $props();

  const ROW_PX = 29;
  const HEADER_PX = 64;
  const SPARE_ROWS = 8;

  /** Browsers cap the height of an element; beyond this, scrolling is scaled. */
  const MAX_SCROLL_PX = 10_000_000;

  let sorting = $state.raw<{ key: string; isDescending: boolean } | null>(null);
  let scrollPx = $state(0);

  const shown = $derived(
    (keys ?? Object.keys(table.columns)).filter((key) => key in table.columns),
  );
  const count = $derived(rowCount(table));
  const order = $derived(
    sorting && sorting.key in table.columns
      ? sortedRows(table.columns[sorting.key].values, sorting.isDescending)
      : null,
  );
  const drawn = $derived(Math.min(count, visibleRows + 2 * SPARE_ROWS));
  const slackPx = $derived(Math.min(MAX_SCROLL_PX, (count - drawn) * ROW_PX));
  const abovePx = $derived(
    Math.min(slackPx, Math.max(0, Math.floor(scrollPx / ROW_PX) - SPARE_ROWS) * ROW_PX),
  );
  const first = $derived(slackPx === 0 ? 0 : Math.round((abovePx / slackPx) * (count - drawn)));

  /** Tab stops at one row only, or it would take thousands of presses to leave a long table. */
  const topRank = $derived(first + Math.min(SPARE_ROWS, Math.floor(scrollPx / ROW_PX)));

  function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const row = event.currentTarget.closest('tr');
    const next = event.key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling;
    next?.querySelector('button')?.focus();
  }

  function isNumeric(key: string): boolean {
    const { values, unit } = table.columns[key];
    return typeof values[0] !== 'string' && !['UTC', 'local', TIME_UNIT].includes(unit);
  }

  function textOf(key: string, row: number): string {
    const { values, unit } = table.columns[key];
    return formats[key]?.(values[row], row) ?? formatCell(values[row], unit);
  }

  function sortOf(key: string): 'ascending' | 'descending' | undefined {
    if (sorting?.key !== key) return undefined;
    return sorting.isDescending ? 'descending' : 'ascending';
  }
</script>

<section class="card">
  <h2>
    {table.label}
    {#if count > visibleRows}<span class="muted">{countOf(count, 'row')}</span>{/if}
  </h2>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it must scroll by keyboard) -->
  <div
    class="scroller"
    role="group"
    aria-label={table.label}
    tabindex="0"
    style:max-height="{HEADER_PX + visibleRows * ROW_PX}px"
    onscroll={(event) => (scrollPx = event.currentTarget.scrollTop)}
  >
    <table aria-label={table.label} aria-rowcount={count + 1} style:--row="{ROW_PX}px">
      <thead>
        <tr>
          {#each shown as key (key)}
            {@const { label, unit } = table.columns[key]}
            <th class:numeric={isNumeric(key)} aria-sort={sortOf(key)}>
              <button
                onclick={() => (sorting = { key, isDescending: sortOf(key) === 'ascending' })}
              >
                {label}{#if unit}<span class="muted">&nbsp;{unit}</span>{/if}
              </button>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" style:height="{abovePx}px"></tr>
        {#each Array.from({ length: drawn }, (_, offset) => first + offset) as rank (rank)}
          {@const row = order ? order[rank] : rank}
          <tr class:picked={row === picked} aria-rowindex={rank + 2}>
            {#each shown as key, place (key)}
              <td class:numeric={isNumeric(key)}>
                {#if onpick && place === 0}
                  <button
                    class="quiet"
                    tabindex={rank === topRank ? 0 : -1}
                    onclick={() => onpick(row)}
                    onkeydown={moveFocus}
                  >
                    {textOf(key, row)}
                  </button>
                {:else}
                  {textOf(key, row)}
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
        <tr aria-hidden="true" style:height="{slackPx - abovePx}px"></tr>
      </tbody>
    </table>
    {#if count === 0}<p class="muted none">None.</p>{/if}
  </div>
</section>

<style>
  h2 .muted {
    margin-left: 6px;
    font-weight: normal;
  }

  .scroller {
    margin-top: 4px;
    overflow: auto;
    overflow-anchor: none;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-size: 13px;
    font-variant-numeric: tabular-nums;
  }

  th {
    position: sticky;
    top: 0;
    padding: 0;
    border-bottom: 1px solid var(--outline);
    background: var(--panel);
    text-align: left;
    vertical-align: bottom;
  }

  th button {
    width: 100%;
    padding: 4px 8px;
    border: 0;
    border-radius: 0;
    font-weight: 600;
    text-align: inherit;
    white-space: normal;
  }

  th .muted {
    font-weight: normal;
  }

  th[aria-sort='ascending'] button::after {
    content: '\a0↑';
  }

  th[aria-sort='descending'] button::after {
    content: '\a0↓';
  }

  td {
    height: var(--row);
    padding: 0 8px;
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
  }

  td button {
    margin: 0 -7px;
  }

  .numeric {
    text-align: right;
  }

  .picked {
    background: var(--tint);
  }

  .none {
    padding: 8px;
  }
</style>
