<script lang="ts">
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import { siteLabel } from '../../../studies/blocks/site.ts';
  import type { HorizonValues } from '../../../studies/horizon/fields.ts';
  import { tableCsv } from '../../../studies/result-files.ts';
  import { figureOf, numbersOf } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { useApp } from '../../state/app.svelte.ts';
  import { slug } from '../../state/saving.ts';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import TableExport from '../../widgets/TableExport.svelte';
  import { GROUND_COLOR } from '../ground/colors.ts';
  import { valuesOf, type ViewProps } from '../view.ts';

  const props: ViewProps<HorizonValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));
  const app = useApp();

  const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW', 'N'];

  const table = $derived(result.tables.horizon);
  const isGenerated = $derived(values.terrain.kind === 'generated');
  const isCurrent = $derived(
    !props.session.isStale && result.provenance.tasksDone === result.provenance.taskCount,
  );

  const spec: PlotSpec = (Plot) => {
    const [elevationDeg, distanceKm] = ['elevationDeg', 'distanceKm'].map((key) =>
      numbersOf(table, key),
    );
    const points = Array.from(numbersOf(table, 'azimuthDeg'), (x, row) => ({
      x,
      y: elevationDeg[row],
      text: `${formatFixed(elevationDeg[row], 2)}° at azimuth ${formatNumber(x)}°, ${formatNumber(distanceKm[row], 3)} km away`,
    }));
    const closed = [...points, { ...points[0], x: 360 }];
    const floorDeg = Math.min(0, figureOf(result, 'lowestDeg')) - 0.2;
    return {
      x: acrossAxis('Azimuth', {
        ticks: COMPASS.map((_, point) => 45 * point),
        tickFormat: (azimuthDeg: number) => COMPASS[azimuthDeg / 45],
      }),
      y: upAxis('Elevation, °', { insetTop: 24 }),
      marks: [
        Plot.areaY(closed, {
          x: 'x',
          y1: floorDeg,
          y2: 'y',
          fill: GROUND_COLOR,
          fillOpacity: 0.75,
        }),
        Plot.ruleY([0], { strokeOpacity: 0.5 }),
        Plot.tip(points, Plot.pointerX({ x: 'x', y: 'y', title: 'text' })),
      ],
    };
  };

  function useMask(): Promise<void> {
    return app.notices.attempt('use the horizon', async () => {
      const name = `${slug(siteLabel(values.site))}-${isGenerated ? 'generated-' : ''}horizon.csv`;
      const horizon = await app.shelf.addFile('horizon', name, new Blob([tableCsv(result, table)]));
      const { draft } = props.session;
      props.session.edit({ ...draft, site: { ...draft.site, horizon } });
      app.notices.show({ tone: 'done', text: `${name} is now the observatory's horizon mask.` });
    });
  }
</script>

<FigureCards {result} keys={['highestDeg', 'meanDeg', 'lowestDeg', 'hiddenPercent']} />
<PlotFigure title={isGenerated ? 'Horizon, over generated terrain' : 'Horizon'} {result} {spec} />
<div class="row">
  <button class="primary" disabled={!isCurrent} onclick={useMask}>
    Use as the observatory's horizon
  </button>
  <TableExport {result} {table} />
  <span class="muted">
    {values.site.horizon ? `Its mask is now ${values.site.horizon.name}.` : 'It has no mask yet.'}
    The satellite studies hide what is behind a mask.
  </span>
</div>
