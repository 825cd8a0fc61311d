<script lang="ts">
  import { onDestroy } from 'svelte';
  import { BACKEND_NAMES } from '../../compute/settings.ts';
  import { tableOf } from '../../studies/result.ts';
  import { useApp } from '../state/app.svelte.ts';
  import DataTable from '../widgets/DataTable.svelte';
  import { type Timing, timeBackends } from '../workers/timing.ts';

  const app = useApp();
  const controller = new AbortController();
  onDestroy(() => controller.abort());

  let timings: Timing[] = $state.raw([]);
  let isRunning = $state(false);

  const table = $derived(
    tableOf('Wall time of one iteration, in one worker', timings, {
      backend: ['Back end', '', ({ backend }) => BACKEND_NAMES[backend]],
      averaging: [
        'Averaging',
        '',
        ({ averaging }) => (averaging === 'fixed' ? '1 s step' : 'converged'),
      ],
      iterationS: ['Time', 's', ({ iterationS }) => iterationS],
      worstDb: ['Worst cell against WASM', 'dB', ({ worstDb }) => worstDb],
      note: ['Note', '', ({ note }) => note],
    }),
  );

  async function measure(): Promise<void> {
    [timings, isRunning] = [[], true];
    app.session?.cancel();
    await app.notices.attempt('measure', async () => {
      for await (const timing of timeBackends(controller.signal)) timings = [...timings, timing];
    });
    isRunning = false;
  }
</script>

<svelte:head><title>Speed · Quiet Sky</title></svelte:head>

<div class="page stack">
  <h1>Speed on this device</h1>
  <p>
    One iteration of the standard EPFD study: 4,408 satellites, 2,334 sky cells and 2,000 s,
    propagation included. The <a href="#/manual/speed">manual</a> has the figures to compare with.
  </p>
  <div class="row">
    <button class="primary" disabled={isRunning} onclick={measure}>Measure</button>
    <span class="muted" role="status">{isRunning ? 'Measuring…' : ''}</span>
  </div>
  {#if timings.length > 0}<DataTable {table} />{/if}
</div>
