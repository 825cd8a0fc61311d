<script lang="ts">
  import { untrack } from 'svelte';
  import { isInputError } from '../../physics/errors.ts';
  import type { FileField, LeafField } from '../../studies/schema/fields.ts';
  import { describeRange, readLeaf } from '../../studies/schema/leaves.ts';
  import { type FieldProps, useSession } from './form.ts';

  const { field, value, path, onchange }: FieldProps<Exclude<LeafField, FileField>> = $props();
  const session = useSession()();
  const id = $props.id();

  function textOf(shown: unknown): string {
    if (Array.isArray(shown)) return shown.join(', ');
    return typeof shown === 'number' || typeof shown === 'string' ? String(shown) : '';
  }

  const stored = $derived(textOf(value));
  const unit = $derived.by(() => {
    if (field.type === 'quantity') return field.unit;
    return { angle: '°', time: 'UTC' }[field.type as string] ?? '';
  });
  const range = $derived(describeRange(field));
  const fault = $derived(session.problems.find((problem) => problem.path === path)?.message);

  /** What the user typed stays, even when it cannot be read, until the value is set otherwise. */
  let typed = $state.raw<{ text: string; storedThen: string } | null>(null);
  const text = $derived(typed?.text ?? stored);
  const isEchoed = $derived(
    unit !== '' && stored !== '' && text.trim() !== stored && Number(text) !== value,
  );

  $effect(() => {
    if (stored === untrack(() => typed?.storedThen ?? stored)) return;
    typed = null;
    untrack(() => session.typos.delete(path));
  });

  $effect(() => {
    const own = path;
    return () => session.typos.delete(own);
  });

  function type(input: string): void {
    try {
      const read = readLeaf(field, input);
      session.typos.delete(path);
      typed = { text: input, storedThen: textOf(read) };
      if (JSON.stringify(read) !== JSON.stringify(value)) onchange(read);
    } catch (error) {
      if (!isInputError(error)) throw error;
      session.typos.set(path, error.message);
      typed = { text: input, storedThen: stored };
    }
  }
</script>

<div class="leaf" class:wide={field.type !== 'quantity' && field.type !== 'angle'}>
  {#if field.type === 'flag'}
    <label class="row flag">
      <input
        type="checkbox"
        checked={value === true}
        aria-describedby="{id}-help"
        onchange={(event) => onchange(event.currentTarget.checked)}
      />
      {field.label}
    </label>
  {:else}
    <label class="muted" for={id}>{field.label}</label>
    {#if field.type === 'choice'}
      <select
        {id}
        value={stored}
        aria-describedby="{id}-help"
        onchange={(event) => onchange(readLeaf(field, event.currentTarget.value))}
      >
        {#each field.options as [option, label] (option)}
          <option value={String(option)}>{label}</option>
        {/each}
      </select>
    {:else}
      <div class="box">
        <input
          {id}
          value={text}
          placeholder={'whenEmpty' in field ? field.whenEmpty : undefined}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-invalid={fault !== undefined}
          aria-describedby="{id}-echo {id}-help"
          style:padding-right={unit && text ? `${unit.length + 1.5}ch` : undefined}
          oninput={(event) => type(event.currentTarget.value)}
        />
        {#if unit && text && !isEchoed}<span class="unit muted">{unit}</span>{/if}
      </div>
    {/if}
  {/if}
  <p id="{id}-echo" class={fault ? 'fault' : 'muted'}>
    {#if fault}{fault}{:else if isEchoed}= {typeof value === 'number'
        ? Number(value.toPrecision(9))
        : stored}
      {unit}{/if}
  </p>
  <p id="{id}-help" class="help" role="tooltip">
    {field.help}
    {#if range}Allowed: {range}.{/if}
  </p>
</div>

<style>
  .leaf {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 1px;
  }

  .wide {
    grid-column: 1 / -1;
  }

  .flag {
    flex-wrap: nowrap;
    min-height: 26px;
  }

  .box {
    position: relative;
  }

  .box input {
    width: 100%;
    text-overflow: ellipsis;
  }

  .box input[aria-invalid='true'] {
    border-color: var(--fail);
    outline-color: var(--fail);
  }

  .unit {
    position: absolute;
    top: 50%;
    right: 8px;
    translate: 0 -50%;
    pointer-events: none;
  }

  /* It floats, so that moving the focus never moves the form under the pointer. */
  .help {
    position: absolute;
    z-index: 5;
    top: calc(100% + 4px);
    display: none;
    width: 100%;
    padding: 5px 8px;
    border-radius: 6px;
    background: var(--tint);
    box-shadow: var(--shadow);
    font-size: 12px;
    pointer-events: none;
  }

  .leaf:has(:focus-visible) .help {
    display: block;
  }
</style>
