<!-- The points of an antenna's own table come from a CSV file, and stay in the scenario. -->
<script lang="ts">
  import { MAX_TABLE_BYTES } from '../../../formats/pattern-table.ts';
  import {
    modelOfTableFile,
    tableFileOf,
    type TabulatedModel,
  } from '../../../studies/blocks/antenna-models/table-file.ts';
  import { bytesOf } from '../../../studies/data-files.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import { download } from '../../state/saving.ts';
  import FileButton from '../../widgets/FileButton.svelte';
  import { type ExtraProps, hasProblem, useSession } from '../form.ts';
  import AntennaModel from './AntennaModel.svelte';

  const { value, path, onchange }: ExtraProps = $props();
  const { notices } = useApp();
  const session = useSession()();

  function load([file]: File[]): Promise<void> {
    return notices.attempt(`read ${file.name}`, async () => {
      // One byte too many is enough for the reader to refuse it.
      onchange(modelOfTableFile(await bytesOf(file.slice(0, MAX_TABLE_BYTES + 1))));
    });
  }
</script>

<div class="row">
  <FileButton label="Import CSV" onfiles={load} />
  <button
    disabled={hasProblem(session, path)}
    onclick={() => download('pattern.csv', tableFileOf(value as TabulatedModel), 'text/csv')}
  >
    Save as CSV
  </button>
</div>
<p class="muted">Columns offAxisDeg and gainDbi, and aroundDeg for several cuts.</p>
<AntennaModel {value} {path} {onchange} />
