<script lang="ts">
  import { messageOf } from '../../physics/errors.ts';
  import type { FileField, FileReference } from '../../studies/schema/fields.ts';
  import type CelestrakPicker from '../library/CelestrakPicker.svelte';
  import { useApp } from '../state/app.svelte.ts';
  import FileButton from '../widgets/FileButton.svelte';
  import FileFacts from '../widgets/FileFacts.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import type { FieldProps } from './form.ts';

  const { field, value, onchange }: FieldProps<FileField, FileReference | null> = $props();
  const { shelf } = useApp();

  const loadCelestrak = async (): Promise<typeof CelestrakPicker> =>
    (await import('../library/CelestrakPicker.svelte')).default;

  let fault = $state('');
  let isReading = $state(false);
  let isPasting = $state(false);
  let pasted = $state('');

  const item = $derived(shelf.find(value?.sha256));
  const kept = $derived(
    shelf.items.filter(({ kind, topic }) => kind === 'file' && topic === field.content),
  );

  /** A file that is refused leaves the one before it in place. */
  async function take(name: string, blob: Blob): Promise<void> {
    [fault, isReading] = ['', true];
    try {
      onchange(await shelf.addFile(field.content, name, blob));
      [isPasting, pasted] = [false, ''];
    } catch (error) {
      fault = `${name}: ${messageOf(error)}`;
    }
    isReading = false;
  }

  async function drop(event: DragEvent): Promise<void> {
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    await take(file.name, file);
  }

  function pick(id: string): void {
    const chosen = shelf.find(id);
    fault = '';
    if (chosen) onchange({ name: chosen.name, sha256: chosen.id });
  }
</script>

<div class="file stack" role="group" aria-label={field.label} ondrop={drop}>
  {#if value}
    <div>
      <strong>{value.name}</strong>
      {#if item?.summary}
        <FileFacts summary={item.summary} />
      {:else if !item}
        <p class="caution">This file is not on this device. Choose it below.</p>
      {/if}
    </div>
  {:else}
    <p>
      <strong>{field.label}.</strong> <span class="muted">{field.help} Drop a file here, or:</span>
    </p>
  {/if}

  <div class="row">
    <FileButton label="Choose file" onfiles={([file]) => take(file.name, file)} />
    <button aria-expanded={isPasting} onclick={() => (isPasting = !isPasting)}>Paste</button>
    {#if value && field.whenEmpty}<button class="quiet" onclick={() => onchange(null)}>
        Use none
      </button>{/if}
  </div>
  {#if kept.some(({ id }) => id !== value?.sha256)}
    <select
      aria-label="{field.label}: from the library"
      value={item?.id ?? ''}
      onchange={(event) => pick(event.currentTarget.value)}
    >
      <option value="" disabled>From the library…</option>
      {#each kept as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/if}
  {#if field.content === 'elements'}<Lazy load={loadCelestrak} props={{ onfile: onchange }} />{/if}
  {#if isPasting}
    <textarea aria-label="Pasted text" rows="5" spellcheck="false" bind:value={pasted}></textarea>
    <button disabled={pasted.trim() === ''} onclick={() => take('Pasted text', new Blob([pasted]))}>
      Use this text
    </button>
  {/if}
  {#if isReading}<p class="muted" role="status">Reading…</p>{/if}
  {#if fault}<p class="fault" role="alert">{fault}</p>{/if}
</div>

<style>
  .file {
    grid-column: 1 / -1;
    gap: 8px;
    padding: 10px;
    border: 1px dashed var(--outline);
    border-radius: 8px;
    overflow-wrap: anywhere;
  }

  textarea {
    font: 11px monospace;
    white-space: pre;
  }
</style>
