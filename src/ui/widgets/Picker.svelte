<!-- A small labelled choice that belongs to a view, not to the scenario. -->
<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string;
    options: readonly (readonly [Value, string])[];
    value: Value;
  }

  let { label, options, value = $bindable() }: Props = $props();

  const id = $props.id();
</script>

<span class="picker">
  <label class="muted" for={id}>{label}</label>
  <select {id} bind:value>
    {#each options as [option, text] (option)}
      <option value={option}>{text}</option>
    {/each}
  </select>
</span>

<style>
  .picker {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    max-width: 100%;
  }

  label {
    white-space: nowrap;
  }
</style>
