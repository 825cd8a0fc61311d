<!-- Takes one entry of another tool's file into the form, and leaves the other inputs as they are. -->
<script lang="ts">
  import { checkFileSize } from '../../../formats/limits.ts';
  import type { Entry } from '../../../formats/optical/records.ts';
  import { InputError, within } from '../../../physics/errors.ts';
  import type * as Readers from '../../../studies/analytic/peer-files.ts';
  import { bytesOf } from '../../../studies/data-files.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import FileButton from '../../widgets/FileButton.svelte';
  import type { ExtraProps } from '../form.ts';

  const { value, onchange }: ExtraProps = $props();
  const { notices } = useApp();

  let listed = $state.raw<{ name: string; entries: Entry<Readers.PeerBlocks>[] } | null>(null);

  const loadReaders = (): Promise<typeof Readers> =>
    import('../../../studies/analytic/peer-files.ts');

  async function take(entry: Entry<Readers.PeerBlocks>): Promise<void> {
    const { usableBlocks } = await loadReaders();
    const { name, values, note } = within(entry.code, () => usableBlocks(entry));
    const used = Object.entries(values).filter(([key]) => key in value);
    if (used.length === 0) throw new InputError('This study takes no instrument.');
    onchange({ ...value, ...Object.fromEntries(used) });
    notices.show({
      tone: note ? 'note' : 'done',
      text: `Took ${name}.`,
      details: note ? [note] : [],
    });
  }

  function open([file]: File[]): Promise<void> {
    return notices.attempt(`use ${file.name}`, async () => {
      checkFileSize(file.name, file.size);
      const { peerEntries } = await loadReaders();
      const entries = peerEntries(await bytesOf(file));
      listed = entries.length > 1 ? { name: file.name, entries } : null;
      if (entries.length === 1) await take(entries[0]);
    });
  }

  function choose(entry: Entry<Readers.PeerBlocks>): Promise<void> {
    return notices.attempt('use the entry', () => take(entry));
  }
</script>

<div class="stack">
  <FileButton label="Use a SatConAnalytic or satconsim file" onfiles={open} />
  {#if listed}
    {@const { name, entries } = listed}
    {#key listed}
      <select
        aria-label="Entry of {name}"
        onchange={(event) => choose(entries[event.currentTarget.selectedIndex - 1])}
      >
        <option selected disabled>Choose an entry of {name}</option>
        {#each entries as entry (entry)}<option>{entry.code}</option>{/each}
      </select>
    {/key}
  {/if}
</div>

<style>
  .stack {
    gap: 6px;
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
</style>
