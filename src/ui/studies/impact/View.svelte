<script lang="ts">
  import type { ImpactValues } from '../../../studies/impact/fields.ts';
  import { loadPlot } from '../../figures/plot.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import { download, slug } from '../../state/saving.ts';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Document from './Document.svelte';
  import { reportTitle, standaloneHtml } from './standalone.ts';
  import './report.css';

  const props: ViewProps<ImpactValues> = $props();
  const { result, session } = $derived(props);
  const values = $derived(valuesOf(props));
  const { notices } = useApp();

  const loading = loadPlot();

  let article: HTMLElement | undefined = $state();

  const isFinal = $derived(
    !session.isStale && result.provenance.tasksDone === result.provenance.taskCount,
  );

  function save(): Promise<void> {
    return notices.attempt('save the report', () => {
      const title = reportTitle(values);
      if (article) download(`${slug(title)}.html`, standaloneHtml(article, title), 'text/html');
    });
  }
</script>

{#await loading then Plot}
  <div class="row no-print">
    <button class="primary" disabled={!isFinal} onclick={() => print()}>
      Print or save as PDF
    </button>
    <button disabled={!isFinal} onclick={save}>Save as one HTML file</button>
  </div>
  <article class="report card" bind:this={article}>
    <Document {result} {values} {Plot} isStale={session.isStale} />
  </article>
{:catch}
  <p class="fault">The plots could not be loaded. Reload the page; your inputs are kept.</p>
{/await}
