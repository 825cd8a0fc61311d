<!-- The visibilities are not kept, so an export simulates them again, a chunk at a time. -->
<script lang="ts">
  import type { Chunk, Dataset, Product } from '../../../formats/interferometry/dataset.ts';
  import { formatBytes } from '../../../formats/limits.ts';
  import { isInputError } from '../../../physics/errors.ts';
  import {
    type ExportFormat,
    type ExportPlan,
    planExport,
    PRODUCTS,
  } from '../../../studies/visibility/export.ts';
  import type { VisibilityValues } from '../../../studies/visibility/fields.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import { scenarioName, slug } from '../../state/saving.ts';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import { canWriteToDisk } from './disk.ts';
  import { MAX_DOWNLOAD_BYTES, saveAsDownload, saveToDisk } from './saving.ts';

  const props: ViewProps<VisibilityValues> = $props();
  const app = useApp();
  const values = $derived(valuesOf(props));

  const FORMATS: [ExportFormat['kind'], string][] = [
    ['ms', 'Measurement Set'],
    ['zarr', 'Zarr (xarray)'],
    ['uvfits', 'UVFITS'],
  ];
  const COLUMNS: ['all' | 'data', string][] = [
    ['all', "DATA and tab-sim's extra columns"],
    ['data', 'DATA alone'],
  ];
  const TRUTHS: ['none' | 'centres' | 'samples', string][] = [
    ['none', 'Left out'],
    ['centres', 'Once an integration'],
    ['samples', 'At every fixed sample'],
  ];

  let kind: ExportFormat['kind'] = $state('ms');
  let columns: (typeof COLUMNS)[0][0] = $state('all');
  let truth: (typeof TRUTHS)[0][0] = $state('none');
  let product: Product = $state('observed');
  let running: AbortController | null = $state.raw(null);
  let shareDone = $state(0);

  const dataset = new Answer<Dataset>((signal) =>
    props.session.query(props.result, 'dataset', null, signal),
  );

  const format: ExportFormat = $derived.by(() => {
    if (kind === 'ms') return { kind, hasExtraColumns: columns === 'all' };
    if (kind === 'uvfits') return { kind, product };
    const samples = values.averaging.kind === 'fixed' ? values.averaging.sampleCount | 1 : 1;
    const fineSamples = { none: 0, centres: 1, samples }[truth];
    return { kind, fineSamples, isDouble: app.preferences.backend === 'float64' };
  });

  const { plan, refusal }: { plan?: ExportPlan; refusal?: string } = $derived.by(() => {
    if (!dataset.value) return { refusal: dataset.fault };
    try {
      return { plan: planExport(dataset.value, format, slug(scenarioName(values))) };
    } catch (error) {
      if (isInputError(error)) return { refusal: error.message };
      throw error;
    }
  });

  const isTooLarge = $derived(plan !== undefined && plan.bytes > MAX_DOWNLOAD_BYTES);
  const isReady = $derived(plan !== undefined && !dataset.isPending && !props.session.isStale);

  $effect(() => () => running?.abort());

  function save(write: typeof saveToDisk): Promise<void> {
    const { session, result } = props;
    const controller = new AbortController();
    return app.notices.attempt('export the visibilities', async () => {
      if (!plan) return;
      const { paths } = plan;
      [running, shareDone] = [controller, 0];
      try {
        await write(plan, {
          ask: (question) => session.query<Chunk>(result, 'chunk', question, controller.signal),
          ahead: 1,
          onProgress: (done, total) => (shareDone = done / total),
        });
        app.notices.show({ tone: 'done', text: `Exported ${paths.join(', ')}.` });
      } catch (error) {
        const isCancelled = error instanceof DOMException && error.name === 'AbortError';
        if (!isCancelled) throw error;
      } finally {
        running = null;
      }
    });
  }
</script>

<section class="card stack" aria-label="Export the visibilities">
  <h2>Export the visibilities</h2>
  <div class="row">
    <Picker label="Format" options={FORMATS} bind:value={kind} />
    {#if kind === 'ms'}
      <Picker label="Columns" options={COLUMNS} bind:value={columns} />
    {:else if kind === 'zarr'}
      <Picker
        label="Each emitter's truth"
        options={values.averaging.kind === 'fixed' ? TRUTHS : TRUTHS.slice(0, 2)}
        bind:value={truth}
      />
    {:else}
      <Picker
        label="Holding"
        options={Object.entries(PRODUCTS) as [Product, string][]}
        bind:value={product}
      />
    {/if}
  </div>
  <div class="row">
    {#if running}
      <progress aria-label="Progress of the export" value={shareDone}></progress>
      <button onclick={() => running?.abort()}>Cancel the export</button>
    {:else}
      <button
        class="primary"
        disabled={!isReady || isTooLarge}
        onclick={() => save(saveAsDownload)}
      >
        Download{kind === 'uvfits' ? '' : ' as zip'}
      </button>
      {#if canWriteToDisk()}
        <button disabled={!isReady} onclick={() => save(saveToDisk)}>Write to disk…</button>
      {/if}
      {#if plan}
        <span class="muted">
          About {formatBytes(plan.bytes)}{plan.paths.length > 1
            ? `, in ${plan.paths.length} parts`
            : ''}, with the scenario inside.
        </span>
      {/if}
    {/if}
  </div>
  {#if values.flags.apply && kind !== 'zarr'}
    <p class="muted">
      The ideal flags are set, so an imager leaves most of the interference out. To test your own
      flagger, turn off “Flag the exports” under Advanced.
    </p>
  {/if}
  {#if refusal}
    <p class="fault">{refusal}</p>
  {:else if isTooLarge}
    <p class="caution">
      A download is built in memory, up to {formatBytes(MAX_DOWNLOAD_BYTES)}.
      {#if canWriteToDisk()}
        Write this one to disk instead.
      {:else}
        This browser cannot write to disk: use Chrome or Edge, or <code>
          quietsky visibilities
        </code>.
      {/if}
    </p>
  {:else if props.session.isStale}
    <p class="caution">The result on show is not that of the inputs. Run first.</p>
  {/if}
</section>
