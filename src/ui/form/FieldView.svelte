<script lang="ts">
  import type { Field, FileReference } from '../../studies/schema/fields.ts';
  import { optionOf, switchKind } from '../../studies/schema/walk.ts';
  import FileInput from './FileInput.svelte';
  import { type FieldProps, hasProblem, useSession, type Values } from './form.ts';
  import GroupFields from './GroupFields.svelte';
  import LeafInput from './LeafInput.svelte';
  import ListFields from './ListFields.svelte';

  const { field, value, path, onchange }: FieldProps<Field> = $props();
  const session = useSession()();

  const isOutermost = $derived(!/[.[]/.test(path));

  /** Its list has named it already. */
  const isListItem = $derived(path.endsWith(']'));

  let isUnfolded = $state(false);
  $effect(() => {
    if (field.type === 'list' && hasProblem(session, path)) isUnfolded = true;
  });
</script>

{#if field.type === 'list' && field.summarise}
  <details class="folded" bind:open={isUnfolded}>
    <summary title={field.help}>{field.label} ({(value as unknown[]).length})</summary>
    <ListFields {field} value={value as unknown[]} {path} {onchange} />
  </details>
{:else if field.type === 'group' || field.type === 'variant' || field.type === 'list'}
  <div class="block stack" class:outermost={isOutermost} role="group" aria-label={field.label}>
    {#if !isListItem}<h3 title={field.help}>{field.label}</h3>{/if}
    {#if field.type === 'list'}
      <ListFields {field} value={value as unknown[]} {path} {onchange} />
    {:else if field.type === 'group'}
      <GroupFields {field} value={value as Values} {path} {onchange} />
    {:else}
      {@const option = optionOf(field, value)}
      <select
        aria-label="{field.label}: kind"
        title={option.help}
        value={(value as Values).kind}
        onchange={(event) =>
          onchange(switchKind(field, event.currentTarget.value, value as Values))}
      >
        {#each Object.entries(field.options) as [kind, { label }] (kind)}
          <option value={kind}>{label}</option>
        {/each}
      </select>
      {#key option}<GroupFields field={option} value={value as Values} {path} {onchange} />{/key}
    {/if}
  </div>
{:else if field.type === 'file'}
  <FileInput {field} value={value as FileReference | null} {path} {onchange} />
{:else}
  <LeafInput {field} {value} {path} {onchange} />
{/if}

<style>
  .block {
    grid-column: 1 / -1;
    gap: 6px;
  }

  .folded {
    grid-column: 1 / -1;
  }

  .folded > summary {
    font-weight: 600;
  }

  h3,
  .folded > summary {
    font-size: 13px;
  }

  .outermost {
    margin-top: 2px;
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }

  .outermost > h3 {
    font-size: 14px;
  }
</style>
