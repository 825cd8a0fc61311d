<!-- Chooses the runs that are drawn beside the present one. -->
<script lang="ts" generics="Curves">
  import type { Snippet } from 'svelte';
  import { parseJson } from '../../formats/json.ts';
  import { InputError } from '../../physics/errors.ts';
  import type { Result } from '../../studies/result.ts';
  import { useApp } from '../state/app.svelte.ts';
  import type { Overlays } from './overlays.svelte.ts';

  interface Props {
    result: Result;
    overlays: Overlays<Curves>;
    curvesOf: (run: Result) => Curves;
    /** What a reader must know of a run beside its title. */
    noteOf?: (run: Result) => string;
    children?: Snippet;
  }

  const { result, overlays, curvesOf, noteOf, children }: Props = $props();
  const { shelf, notices } = useApp();

  const MAX_NAME_LENGTH = 36;

  const saved = $derived(
    shelf.items.filter(
      ({ kind, topic }) => kind === 'result' && topic === result.provenance.scenario.study,
    ),
  );

  function overlay(run: Result): void {
    const { scenario, tasksDone, taskCount } = run.provenance;
    const title = scenario.title || `Run ${overlays.items.length + 1}`;
    const name = title.length > MAX_NAME_LENGTH ? `${title.slice(0, MAX_NAME_LENGTH)}…` : title;
    const notes = [noteOf?.(run), tasksDone < taskCount && 'unfinished'].filter(Boolean);
    overlays.add(notes.length > 0 ? `${name} (${notes.join(', ')})` : name, curvesOf(run));
  }

  function overlaySaved(id: string): Promise<void> {
    return notices.attempt('overlay the result', async () => {
      const stored = await shelf.library.get(id);
      if (!stored) throw new InputError('It is no longer in the library.');
      const { readResult } = await import('../../studies/result-files.ts');
      overlay(await readResult(parseJson(await stored.content.text())));
    });
  }
</script>

<div class="card row" role="group" aria-label="Runs to compare">
  {@render children?.()}
  <button
    title="Keep these curves on the plots while you change the inputs"
    disabled={overlays.isFull}
    onclick={() => overlay(result)}
  >
    Pin these curves
  </button>
  {#if saved.length > 0}
    <select
      aria-label="Overlay a saved result"
      disabled={overlays.isFull}
      onchange={({ currentTarget }) => {
        void overlaySaved(currentTarget.value);
        currentTarget.value = '';
      }}
    >
      <option value="" selected disabled>Overlay a saved result…</option>
      {#each saved as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {:else}
    <span class="muted">Results saved in the library can be overlaid too.</span>
  {/if}
  {#each overlays.items as item (item)}
    <button class="quiet" aria-label="Remove {item.label}" onclick={() => overlays.remove(item)}>
      {item.label} ✕
    </button>
  {/each}
</div>

<style>
  select {
    width: auto;
    max-width: min(100%, 240px);
  }

  button.quiet {
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
