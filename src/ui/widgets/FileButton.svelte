<script lang="ts">
  interface Props {
    label: string;
    multiple?: boolean;
    primary?: boolean;
    onfiles: (files: File[]) => unknown;
  }

  const { label, multiple = false, primary = false, onfiles }: Props = $props();

  let input: HTMLInputElement;

  function hand(): void {
    const files = [...(input.files ?? [])];
    // Otherwise the same file could not be chosen twice in a row.
    input.value = '';
    if (files.length > 0) onfiles(files);
  }
</script>

<button class:primary onclick={() => input.click()}>{label}</button>
<input bind:this={input} type="file" hidden {multiple} onchange={hand} />
