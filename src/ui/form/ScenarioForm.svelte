<script lang="ts">
  import { exampleScenario, scenarioFields } from '../../studies/scenario.ts';
  import type { Scenario } from '../../studies/study.ts';
  import { useApp } from '../state/app.svelte.ts';
  import type { Session } from '../state/session.svelte.ts';
  import Menu from '../widgets/Menu.svelte';
  import { provideSession, type Values } from './form.ts';
  import GroupFields from './GroupFields.svelte';

  const { session }: { session: Session } = $props();
  const app = useApp();
  provideSession(() => session);

  function loadExample(id: string): Promise<void> {
    return app.notices.attempt('open the example', async () =>
      app.open(await exampleScenario(session.entry.id, id)),
    );
  }
</script>

<div class="form stack">
  <div class="row top">
    <h2>Inputs</h2>
    <Menu label="Examples" widthPx={326}>
      {#each session.definition.examples as { id, title } (id)}
        <button onclick={() => loadExample(id)}>{title}</button>
      {/each}
    </Menu>
  </div>
  <GroupFields
    field={scenarioFields(session.definition)}
    value={session.draft as Scenario & Values}
    path=""
    onchange={(draft) => session.edit(draft as Scenario & Values)}
  />
</div>

<style>
  .form {
    padding: 12px 16px 120px;
  }

  .top {
    justify-content: space-between;
  }

  .top :global(.menu-panel) {
    right: 0;
    left: auto !important;
  }

  h2 {
    font-size: 15px;
  }
</style>
