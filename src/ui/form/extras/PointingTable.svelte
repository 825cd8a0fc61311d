<script lang="ts">
  import { checkFileSize } from '../../../formats/limits.ts';
  import { readPointingTable } from '../../../formats/pointing-table.ts';
  import { MAX_PATH_POINTS, pointingField } from '../../../studies/blocks/pointing.ts';
  import { bytesOf } from '../../../studies/data-files.ts';
  import { checkValue } from '../../../studies/schema/check.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import FileButton from '../../widgets/FileButton.svelte';
  import type { ExtraProps } from '../form.ts';

  const { onchange }: ExtraProps = $props();
  const { notices } = useApp();

  function load([file]: File[]): Promise<void> {
    return notices.attempt(`read ${file.name}`, async () => {
      checkFileSize(file.name, file.size);
      const points = readPointingTable(await bytesOf(file), MAX_PATH_POINTS);
      onchange(checkValue(pointingField, { kind: 'path', points }));
    });
  }
</script>

<div class="row">
  <FileButton label="Load a table" onfiles={load} />
  <span class="muted">CSV: time, azimuth, elevation</span>
</div>
