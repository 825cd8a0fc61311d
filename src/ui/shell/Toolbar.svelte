<script lang="ts">
  import { linkFragment } from '../../formats/link.ts';
  import type { Result } from '../../studies/result.ts';
  import { usedFiles } from '../../studies/schema/walk.ts';
  import type { Exporter } from '../../studies/study.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { absoluteLink } from '../state/route.ts';
  import {
    download,
    keepResult,
    type Kept,
    keepScenario,
    scenarioName,
    slug,
  } from '../state/saving.ts';
  import type { Session } from '../state/session.svelte.ts';
  import FileButton from '../widgets/FileButton.svelte';
  import Menu from '../widgets/Menu.svelte';
  import ToolsMenu from './ToolsMenu.svelte';

  const { session }: { session: Session } = $props();
  const app = useApp();
  const { notices } = app;

  const isValid = $derived(session.problems.length === 0);
  const files = $derived(usedFiles(session.definition.fields, session.draft));
  const result = $derived(session.isStale ? null : session.result);

  async function copyLink(): Promise<void> {
    const link = absoluteLink(linkFragment(session.draft));
    const details = files.map(
      ({ reference }) => `It names ${reference.name} but does not hold it: send that too.`,
    );
    try {
      await navigator.clipboard.writeText(link);
      notices.show({ tone: files.length > 0 ? 'note' : 'done', text: 'Link copied.', details });
    } catch {
      notices.show({ tone: 'note', text: 'Copy this link:', details: [link, ...details] });
    }
  }

  function saveScenario(withData: boolean): Promise<void> {
    return notices.attempt('save the scenario', async () => {
      const { draft } = session;
      const { writeScenario } = await import('../../studies/documents.ts');
      const data = withData ? (await app.shelf.gather(draft)).files : undefined;
      download(
        `${slug(scenarioName(draft))}.json`,
        await writeScenario(draft, data),
        'application/json',
      );
    });
  }

  function announce(what: string, keeping: Promise<Kept>): Promise<void> {
    return notices.attempt(`save the ${what}`, async () => {
      if ((await keeping).isStored)
        notices.show({ tone: 'done', text: `The ${what} is in the library.` });
    });
  }

  async function listExporters(of: Result): Promise<Exporter[]> {
    const { exportersOf } = await import('../../studies/result-files.ts');
    return exportersOf(of, session.definition);
  }

  function exportWith(exporter: Exporter, of: Result): Promise<void> {
    return notices.attempt('export', async () => {
      const fileName = `${slug(scenarioName(of.provenance.scenario))}-${exporter.fileName}`;
      download(fileName, await exporter.write(of), exporter.mediaType);
    });
  }
</script>

<div class="toolbar row no-print">
  <button disabled={!isValid} onclick={copyLink}>Copy link</button>
  <FileButton label="Open" multiple onfiles={(chosen) => app.openFiles(chosen)} />
  <Menu label="Save" disabled={!isValid}>
    <button onclick={() => saveScenario(false)}>Scenario file</button>
    {#if files.length > 0}
      <button onclick={() => saveScenario(true)}>Scenario file with its data</button>
    {/if}
    <button onclick={() => announce('scenario', keepScenario(app, session.draft))}>
      Scenario to the library
    </button>
    {#if result}
      <button onclick={() => announce('result', keepResult(app, result))}>
        Result to the library
      </button>
    {/if}
  </Menu>
  <Menu label="Export" disabled={!result} widthPx={340}>
    {#if result}
      {#await listExporters(result) then exporters}
        {#each exporters as exporter (exporter.fileName)}
          <button onclick={() => exportWith(exporter, result)}>{exporter.label}</button>
        {/each}
      {/await}
    {/if}
  </Menu>
  <ToolsMenu {session} {result} />
</div>

<style>
  @media (max-width: 640px) {
    .toolbar {
      gap: 5px;
      font-size: 13px;
    }

    .toolbar > :global(button),
    .toolbar > :global(.menu > button) {
      gap: 4px;
      padding-inline: 8px;
    }
  }
</style>
