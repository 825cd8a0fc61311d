<!-- A small live plot of an antenna model, so that a wrong entry shows at once. -->
<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { isInputError } from '../../../physics/errors.ts';
  import { type AntennaModel, SIZED_KINDS } from '../../../studies/blocks/antenna-model.ts';
  import {
    frequencyOfModelMHz,
    previewOf,
  } from '../../../studies/blocks/antenna-models/preview.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import { drawPlot, loadPlot, type PlotSpec } from '../../figures/plot.ts';
  import { showing } from '../../figures/svg.ts';
  import { type ExtraProps, hasProblem, useSession } from '../form.ts';

  const { value, path }: ExtraProps = $props();
  const session = useSession()();

  const model = $derived(value as AntennaModel);
  const frequencyMHz = $derived(
    frequencyOfModelMHz(session.definition.fields, session.draft, model, path),
  );
  const preview = $derived.by(() => {
    try {
      return previewOf(model, frequencyMHz);
    } catch (error) {
      if (isInputError(error)) return error.message;
      throw error;
    }
  });

  let widthPx = $state(0);

  const spec: PlotSpec = (Plot) => {
    if (typeof preview === 'string') return {};
    return {
      height: 130,
      marginLeft: 32,
      marginTop: 18,
      marginBottom: 20,
      marginRight: 14,
      x: {
        type: preview.isSymmetric ? 'log' : 'linear',
        label: null,
        ticks: preview.ticksDeg,
        tickFormat: (tick: number) => `${tick}°`,
      },
      y: { label: 'dBi', labelArrow: false, grid: true, ticks: 4, nice: true },
      marks: preview.cuts.map((points, index) =>
        Plot.line(points, { x: 'angleDeg', y: 'gainDbi', stroke: seriesColor(index) }),
      ),
    };
  };
</script>

<div bind:clientWidth={widthPx}>
  {#if typeof preview === 'string'}
    {#if !hasProblem(session, path)}<p class="fault">{preview}</p>{/if}
  {:else if widthPx > 0}
    {#await loadPlot() then Plot}
      <div {@attach showing(drawPlot(Plot, spec, widthPx, 'Preview of the pattern'))}></div>
    {:catch}
      <p class="fault">The plot could not be loaded.</p>
    {/await}
    <p class="muted">
      Peak {formatNumber(preview.peakGainDbi, 4)} dBi{#if preview.beamwidthDeg < 360}, beamwidth {formatNumber(
          preview.beamwidthDeg,
          3,
        )}°{/if}{#if SIZED_KINDS.includes(model.kind)}, at {formatNumber(frequencyMHz, 7)} MHz{/if}.
      {#if !preview.isSymmetric}
        Cuts in <span style:border-color={seriesColor(0)}>azimuth</span> and
        <span style:border-color={seriesColor(1)}>elevation</span>.
      {/if}
    </p>
  {/if}
</div>

<style>
  span {
    border-bottom: 2px solid;
  }
</style>
