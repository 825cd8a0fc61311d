<!-- A small labelled tick box among the controls of a view. -->
<script lang="ts">
  let { label, checked = $bindable() }: { label: string; checked: boolean } = $props();
</script>

<label class="muted"><input type="checkbox" bind:checked />{label}</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    min-height: 24px;
  }
</style>
