<script lang="ts">
  import { rowCount } from '../../../studies/result.ts';
  import type { VisibilityValues } from '../../../studies/visibility/fields.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Amplitudes from './Amplitudes.svelte';
  import Export from './Export.svelte';
  import Geometry from './Geometry.svelte';
  import Images from './Images.svelte';

  const props: ViewProps<VisibilityValues> = $props();
  const result = $derived(props.result);

  const position = (value: unknown): string => Number(value).toFixed(5);
</script>

<FigureCards {result} keys={['imageErrorJy', 'imageNoiseJy', 'flaggedPercent', 'closestDeg']} />
<Images {result} values={valuesOf(props)} />
<Export session={props.session} {result} />
<Amplitudes {result} />
<Geometry {result} />
{#if rowCount(result.tables.emitters) > 0}
  <DataTable table={result.tables.emitters} formats={{ id: String }} visibleRows={8} />
{/if}
<details>
  <summary>More figures, and each source</summary>
  <div class="stack">
    <FigureCards
      {result}
      keys={[
        'meanSkyJy',
        'meanInterferenceJy',
        'noiseJy',
        'visibilityCount',
        'imagedPercent',
        'beamArcsec',
        'emitterCount',
        'sampleCount',
      ]}
    />
    <DataTable table={result.tables.sources} formats={{ raDeg: position, decDeg: position }} />
  </div>
</details>
