<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { linkFragment } from '../../formats/link.ts';
  import { messageOf } from '../../physics/errors.ts';
  import { studyEntry } from '../../studies/registry.ts';
  import type { Result } from '../../studies/result.ts';
  import type { Progress } from '../../studies/runner.ts';
  import { placeText } from '../../studies/schema/places.ts';
  import type { Scenario } from '../../studies/study.ts';
  import { type NumericField, runSweep, sweptValues } from '../../studies/sweep.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { runAside } from '../state/run-aside.ts';
  import ProgressRow from '../widgets/ProgressRow.svelte';
  import { formOfQuery, suggestedForm, sweepFragment } from './sweep-form.ts';
  import SweepResult from './SweepResult.svelte';

  const { scenario, fields }: { scenario: Scenario; fields: NumericField[] } = $props();
  const app = useApp();

  let form = $state(untrack(() => formOfQuery(fields, app.route.query)));
  let shown: { result: Result; isLogarithmic: boolean } | null = $state.raw(null);
  let progress: Progress | null = $state.raw(null);
  let fault = $state('');
  let controller = new AbortController();

  const field = $derived(fieldAt(form.path));
  const isChoice = $derived(field.field.type === 'choice');
  const blocks = $derived([...new Set(fields.map(blockOf))]);

  function fieldAt(path: string): NumericField {
    return fields.find((one) => one.path === path) ?? fields[0];
  }

  function blockOf({ labels }: NumericField): string {
    return labels.slice(0, -1).join(' › ') || 'Study';
  }

  function cancel(): void {
    controller.abort();
    controller = new AbortController();
    progress = null;
  }

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    cancel();
    const { signal } = controller;
    const sweep = $state.snapshot(form);
    const startMs = performance.now();
    history.replaceState(null, '', sweepFragment(scenario, sweep));
    try {
      const total = sweptValues(field, sweep).length;
      let pointsDone = 0;
      const showProgress = (tasks: Progress): void => {
        const done = pointsDone + tasks.done / tasks.total;
        const elapsedS = (performance.now() - startMs) / 1000;
        const remainingS = done >= 1 ? (elapsedS * (total - done)) / done : null;
        if (!signal.aborted) progress = { done, total, remainingS };
      };
      [fault, shown, progress] = ['', null, { done: 0, total, remainingS: null }];
      await runSweep(
        scenario,
        sweep,
        (point) => runAside(app, point, signal, showProgress),
        (result, done) => {
          pointsDone = done;
          shown = { result, isLogarithmic: sweep.isLogarithmic };
        },
      );
    } catch (error) {
      if (!signal.aborted) fault = messageOf(error);
    }
    if (!signal.aborted) progress = null;
  }

  onDestroy(cancel);
</script>

<p class="muted about">
  Runs <a href={linkFragment(scenario)}>{scenario.title || studyEntry(scenario.study).name}</a>
  again and again with one number varied. All else stays as it is, the random draws included.
</p>

<form class="card" onsubmit={start}>
  <label class="field">
    <span class="muted">Vary (now {placeText(field)})</span>
    <select
      value={form.path}
      onchange={(event) => (form = suggestedForm(fieldAt(event.currentTarget.value)))}
    >
      {#each blocks as block (block)}
        <optgroup label={block}>
          {#each fields.filter((one) => blockOf(one) === block) as { path, labels } (path)}
            <option value={path}>{labels.slice(-2).join(' › ')}</option>
          {/each}
        </optgroup>
      {/each}
    </select>
  </label>
  <label>
    <span class="muted">From{field.unit && `, ${field.unit}`}</span>
    <input bind:value={form.from} />
  </label>
  <label>
    <span class="muted">To{field.unit && `, ${field.unit}`}</span>
    <input bind:value={form.to} />
  </label>
  {#if !isChoice}
    <label><span class="muted">Points</span><input bind:value={form.points} /></label>
    <label class="flag">
      <input type="checkbox" bind:checked={form.isLogarithmic} />Logarithmic
    </label>
  {/if}
  <button class="primary">Run the sweep</button>
</form>

{#if fault}<p class="card fault" role="alert">{fault}</p>{/if}
{#if progress}<ProgressRow {progress} oncancel={cancel} />{/if}
{#if shown}<SweepResult {...shown} />{/if}

<style>
  .about {
    overflow-wrap: anywhere;
  }

  form {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 10px;
  }

  label {
    display: grid;
    flex: 1 1 80px;
    min-width: 0;
  }

  .field {
    flex: 3 1 240px;
  }

  .flag {
    display: flex;
    flex: 0 0 auto;
    align-items: center;
    gap: 4px;
    min-height: 32px;
  }
</style>
