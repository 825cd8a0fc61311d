<script lang="ts">
  import { decodeLink } from '../../formats/link.ts';
  import { STUDIES } from '../../studies/registry.ts';
  import { checkScenario, exampleScenario } from '../../studies/scenario.ts';
  import { numericFields } from '../../studies/sweep.ts';
  import { Answer } from '../state/answer.svelte.ts';
  import { useApp } from '../state/app.svelte.ts';
  import SweepPanel from '../tools/SweepPanel.svelte';
  import BackLink from '../widgets/BackLink.svelte';

  const app = useApp();

  const subject = new Answer(async () => {
    const payload = app.route.query.get('s');
    const given = payload === null ? app.session?.draft : decodeLink(payload);
    const scenario = await (given ? checkScenario(given) : exampleScenario(STUDIES[0].id));
    return { scenario, fields: await numericFields(scenario) };
  });
</script>

<svelte:head><title>Sweep · Quiet Sky</title></svelte:head>

<div class="page stack">
  <BackLink />
  <h1>Sweep</h1>
  {#if subject.fault}
    <p class="fault" role="alert">Could not open the link. {subject.fault}</p>
  {:else if subject.value?.fields.length === 0}
    <p class="card">This scenario has no number to vary.</p>
  {:else if subject.value}
    {#key subject.value}<SweepPanel {...subject.value} />{/key}
  {/if}
</div>
