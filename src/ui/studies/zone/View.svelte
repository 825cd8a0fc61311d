<script lang="ts">
  import { linkFields } from '../../../studies/ground/radio-fields.ts';
  import { checkScenario } from '../../../studies/scenario.ts';
  import type { ZoneValues } from '../../../studies/zone/fields.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import LossMap from './LossMap.svelte';

  const props: ViewProps<ZoneValues> = $props();
  const app = useApp();

  function openPath(): Promise<void> {
    const shared = Object.entries(valuesOf(props)).filter(([key]) => key in linkFields);
    return app.notices.attempt('open the path', async () =>
      app.open(await checkScenario({ study: 'terrain-path', ...Object.fromEntries(shared) })),
    );
  }
</script>

<FigureCards
  result={props.result}
  keys={['zoneAreaKm2', 'zoneReachKm', 'marginDb', 'requiredLossDb', 'thresholdDbw']}
/>
<LossMap {...props} />
<div class="row">
  <button onclick={openPath}>Open the path to the transmitter</button>
  <span class="muted">Its exact profile, each mechanism, and sweeps.</span>
</div>
