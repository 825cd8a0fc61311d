<script lang="ts">
  import { tick } from 'svelte';
  import { renderManualPage } from '../manual.ts';
  import { Answer } from '../state/answer.svelte.ts';
  import { useApp } from '../state/app.svelte.ts';
  import BackLink from '../widgets/BackLink.svelte';

  const app = useApp();
  const name = $derived(app.route.rest || 'index');
  const html = new Answer(() => renderManualPage(name));

  $effect(() => {
    const heading = app.route.query.get('at') ?? '';
    if (html.value === null) return;
    void tick().then(() => (document.getElementById(heading) ?? document.body).scrollIntoView());
  });
</script>

<svelte:head><title>Manual · Quiet Sky</title></svelte:head>

<div class="page stack">
  <nav class="row" aria-label="Manual">
    <BackLink />
    {#if name !== 'index'}· <a href="#/manual">Contents</a>{/if}
  </nav>
  {#if html.fault}<p class="fault" role="alert">{html.fault}</p>{/if}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the project's own pages, never a user's text -->
  <article class="card">{@html html.value}</article>
</div>

<style>
  article {
    padding: 20px clamp(14px, 4vw, 36px) 32px;
    font-size: 15px;
    line-height: 1.6;
  }

  article :global {
    h1 {
      font-size: 26px;
    }

    h2 {
      margin-top: 28px;
      font-size: 19px;
    }

    h3 {
      margin-top: 20px;
      font-size: 16px;
    }

    p,
    table,
    pre {
      margin: 10px 0;
    }

    code {
      font-size: 13px;
    }

    p code,
    li code {
      overflow-wrap: anywhere;
    }

    pre {
      padding: 10px 12px;
      overflow-x: auto;
      border-radius: 8px;
      background: var(--page);
    }

    table {
      display: block;
      overflow-x: auto;
      border-collapse: collapse;
      font-size: 13.5px;
    }

    th,
    td {
      padding: 5px 10px;
      border-bottom: 1px solid var(--line);
      text-align: left;
      vertical-align: top;
    }
  }
</style>
