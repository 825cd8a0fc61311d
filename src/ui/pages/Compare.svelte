<script lang="ts">
  import { checkFileSize } from '../../formats/limits.ts';
  import { InputError } from '../../physics/errors.ts';
  import { bytesOf } from '../../studies/data-files.ts';
  import { openDocument } from '../../studies/documents.ts';
  import { studyEntry } from '../../studies/registry.ts';
  import { describeProvenance, type Result } from '../../studies/result.ts';
  import { documentOfItem, openItem } from '../library/actions.ts';
  import { Answer } from '../state/answer.svelte.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { keepResult } from '../state/saving.ts';
  import Differences from '../tools/Differences.svelte';
  import BackLink from '../widgets/BackLink.svelte';
  import FileButton from '../widgets/FileButton.svelte';
  import WarningList from '../widgets/WarningList.svelte';

  type Side = 'a' | 'b';

  const app = useApp();
  const { shelf, notices } = app;

  const SIDES: Side[] = ['a', 'b'];

  const saved = $derived(shelf.items.filter(({ kind }) => kind === 'result'));

  /** Unless the address says otherwise, B is the newest result and A the one before of its study. */
  const itemB = $derived(shelf.find(app.route.query.get('b')) ?? saved.at(0));
  const itemA = $derived(
    shelf.find(app.route.query.get('a')) ??
      saved.find(({ id, topic }) => id !== itemB?.id && topic === itemB?.topic),
  );
  const items = $derived({ a: itemA, b: itemB });

  function answerOf(side: Side): Answer<Result | undefined> {
    const id = $derived(items[side]?.id);
    return new Answer(() => (id ? documentOfItem(app, id).then(({ result }) => result) : null));
  }

  const results = { a: answerOf('a'), b: answerOf('b') };

  function choose(side: Side, id: string): void {
    const ids = { a: itemA?.id ?? '', b: itemB?.id ?? '', [side]: id };
    location.replace(`#/compare?a=${ids.a}&b=${ids.b}`);
  }

  function openFile(side: Side, file: File): Promise<void> {
    return notices.attempt(`open ${file.name}`, async () => {
      checkFileSize(file.name, file.size);
      const opened = await openDocument({ name: file.name, bytes: await bytesOf(file) });
      if (!opened?.result) throw new InputError('It is not a result. Export one as JSON.');
      choose(side, (await keepResult(app, opened.result)).id);
    });
  }

  function savedAt(unixS: number): string {
    return new Date(1000 * unixS).toLocaleString([], { dateStyle: 'short', timeStyle: 'medium' });
  }
</script>

<svelte:head><title>Compare · Quiet Sky</title></svelte:head>

<div class="page wide stack">
  <BackLink />
  <h1>Compare two results</h1>
  <div class="pair">
    {#each SIDES as side (side)}
      {@const name = `Result ${side.toUpperCase()}`}
      {@const item = items[side]}
      {@const { value: result, fault } = results[side]}
      <section class="card stack" aria-label={name}>
        <div class="row">
          <h2>{side.toUpperCase()}</h2>
          <select
            aria-label={name}
            value={item?.id ?? ''}
            onchange={(event) => choose(side, event.currentTarget.value)}
          >
            {#if !item}<option value="">Choose a saved result…</option>{/if}
            {#each saved as one (one.id)}
              <option value={one.id}>{one.name} ({savedAt(one.savedUnixS)})</option>
            {/each}
          </select>
          <FileButton label="From a file" onfiles={([file]) => openFile(side, file)} />
        </div>
        {#if fault}
          <p class="fault" role="alert">{fault}</p>
        {:else if item && result}
          <p><strong>{result.verdict.text}</strong></p>
          <WarningList warnings={result.warnings} />
          <p class="muted">
            {studyEntry(item.topic).name} · {describeProvenance(result.provenance)}
            <button
              class="quiet"
              onclick={() => notices.attempt('open it', () => openItem(app, item))}
            >
              Open
            </button>
          </p>
        {:else if !item}
          <p class="muted">
            Change the study, and choose Tools, then "Save the result and compare", once more.
          </p>
        {/if}
      </section>
    {/each}
  </div>
  {#if results.a.value && results.b.value}
    {#if results.a.value.provenance.scenario.study === results.b.value.provenance.scenario.study}
      <Differences a={results.a.value} b={results.b.value} />
    {:else}
      <p class="card" role="alert">These are results of different studies. Choose two of one.</p>
    {/if}
  {/if}
</div>

<style>
  section {
    gap: 8px;
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: 18px;
  }

  select {
    flex: 1 1 140px;
    width: 0;
  }
</style>
