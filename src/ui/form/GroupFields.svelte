<!-- The fields of a group: its presets, the plain fields, and the rest under "Advanced". -->
<script lang="ts">
  import type { Component } from 'svelte';
  import { childPath } from '../../studies/schema/check.ts';
  import type { GroupField } from '../../studies/schema/fields.ts';
  import Lazy from '../widgets/Lazy.svelte';
  import FieldView from './FieldView.svelte';
  import { type ExtraProps, type FieldProps, hasProblem, useSession, type Values } from './form.ts';
  import PresetPicker from './PresetPicker.svelte';
  import { matchingPreset } from './presets.ts';

  const extras = import.meta.glob<Component<ExtraProps>>('./extras/*.svelte', {
    import: 'default',
  });

  const { field, value, path, onchange }: FieldProps<GroupField, Values> = $props();
  const session = useSession()();

  const keys = $derived(Object.keys(field.fields));
  const plain = $derived(keys.filter((key) => !field.fields[key].advanced));
  const advanced = $derived(keys.filter((key) => field.fields[key].advanced));
  const problem = $derived(path ? session.problems.find((one) => one.path === path) : undefined);
  const loadExtra = $derived(field.extra ? extras[`./extras/${field.extra}.svelte`] : undefined);

  let isOpen = $state(false);
  $effect(() => {
    if (advanced.some((key) => hasProblem(session, childPath(path, key)))) isOpen = true;
  });

  function change(key: string, child: unknown): void {
    const changed = { ...value, [key]: child };
    // A result must not carry the name of a preset whose numbers it no longer has.
    const preset = matchingPreset(field, field.presets ?? [], value);
    if (preset && 'name' in preset.values && key !== 'name' && key in preset.values) {
      changed.name = `${String(value.name)} (edited)`;
    }
    onchange(changed);
  }
</script>

{#snippet fields(shown: string[])}
  <div class="fields">
    {#each shown as key (key)}
      <FieldView
        field={field.fields[key]}
        value={value[key]}
        path={childPath(path, key)}
        onchange={(child) => change(key, child)}
      />
    {/each}
  </div>
{/snippet}

<div class="group stack">
  {#if field.presets}<PresetPicker {field} {value} {path} {onchange} />{/if}
  {#if plain.length > 0}{@render fields(plain)}{/if}
  {#if problem}<p class="fault">{problem.message}</p>{/if}
  {#if loadExtra}<Lazy load={loadExtra} props={{ value, path, onchange }} />{/if}
  {#if advanced.length > 0}
    <details bind:open={isOpen} class:outermost={path === ''}>
      <summary>{path === '' ? 'Advanced' : 'More'}</summary>
      {@render fields(advanced)}
    </details>
  {/if}
</div>

<style>
  .group {
    gap: 8px;
  }

  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px 10px;
  }

  summary {
    width: fit-content;
    color: var(--accent);
    font-size: 12.5px;
  }

  .outermost {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }

  .outermost > summary {
    margin-bottom: 4px;
    font-size: 14px;
    font-weight: 600;
  }
</style>
