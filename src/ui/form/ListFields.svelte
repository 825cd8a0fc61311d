<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { childPath } from '../../studies/schema/check.ts';
  import type { ListField } from '../../studies/schema/fields.ts';
  import { defaultValue } from '../../studies/schema/walk.ts';
  import FieldView from './FieldView.svelte';
  import { type FieldProps, hasProblem, useSession, type Values } from './form.ts';
  import GroupFields from './GroupFields.svelte';

  const { field, value, path, onchange }: FieldProps<ListField, unknown[]> = $props();
  const session = useSession()();

  const PAGE_ITEMS = 12;

  let shownCount = $state(PAGE_ITEMS);
  /** Goes up when items change places, so that no typed text stays with the wrong one. */
  let removals = $state(0);
  const opened = new SvelteSet<number>();
  const noun = $derived(field.item.label.toLowerCase());

  /** A new item starts as a copy of the last, which is usually closest to what is wanted. */
  function add(): void {
    opened.add(value.length);
    shownCount = Math.max(shownCount, value.length + 1);
    onchange([...value, value.at(-1) ?? defaultValue(field.item)]);
  }

  function remove(index: number): void {
    opened.clear();
    removals++;
    onchange(value.toSpliced(index, 1));
  }
</script>

{#snippet fieldsOf(item: unknown, index: number)}
  {@const own = {
    path: childPath(path, index),
    onchange: (changed: unknown) => onchange(value.with(index, changed)),
  }}
  {#if field.item.type === 'group'}
    <GroupFields field={field.item} value={item as Values} {...own} />
  {:else}
    <FieldView field={field.item} value={item} {...own} />
  {/if}
{/snippet}

{#key removals}
  <div class="items" class:lines={field.summarise}>
    {#each value.slice(0, shownCount) as item, index (index)}
      {@const isOpen = opened.has(index) || hasProblem(session, childPath(path, index))}
      <div
        class="item"
        class:boxed={field.summarise ? isOpen : value.length > 1}
        role="group"
        aria-label="{field.item.label} {index + 1}"
      >
        {#if field.summarise}
          <details
            open={isOpen}
            ontoggle={(event) =>
              event.currentTarget.open ? opened.add(index) : opened.delete(index)}
          >
            <summary>{field.summarise(item as never)}</summary>
            {#if isOpen}{@render fieldsOf(item, index)}{/if}
          </details>
        {:else}
          {#if value.length > Math.min(1, field.minItems)}<p class="muted">
              {field.item.label}
              {index + 1}
            </p>{/if}
          {@render fieldsOf(item, index)}
        {/if}
        {#if value.length > field.minItems}
          <button
            class="quiet remove"
            aria-label="Remove {noun} {index + 1}"
            onclick={() => remove(index)}
          >
            ✕
          </button>
        {/if}
      </div>
    {/each}
  </div>
{/key}

<div class="row">
  {#if value.length > shownCount}
    <button class="quiet" onclick={() => (shownCount += 10 * PAGE_ITEMS)}>
      Show more of the {value.length.toLocaleString('en')}
    </button>
  {/if}
  {#if value.length < field.maxItems}
    <button class="quiet" onclick={add}>+ Add {noun}</button>
  {/if}
</div>

<style>
  .items {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }

  .items:empty {
    display: none;
  }

  .lines {
    gap: 2px;
    padding-left: 12px;
  }

  .item {
    position: relative;
  }

  .boxed {
    padding: 2px 8px 8px;
    border: 1px solid var(--line);
    border-radius: 8px;
  }

  summary,
  p {
    padding: 2px 28px 2px 0;
    font-size: 13px;
  }

  .remove {
    position: absolute;
    top: 0;
    right: 0;
    width: 26px;
    color: var(--muted);
  }

  .row {
    margin-left: -7px;
  }
</style>
