<script lang="ts">
  import type { Component } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import Guide from './shell/Guide.svelte';
  import Header from './shell/Header.svelte';
  import NoticeList from './shell/NoticeList.svelte';
  import StudyPage from './shell/StudyPage.svelte';
  import { App, provideApp } from './state/app.svelte.ts';
  import Lazy from './widgets/Lazy.svelte';

  /** pages/Manual.svelte is the page at #/manual, and so on. */
  const pages = import.meta.glob<Component>('./pages/*.svelte', { import: 'default' });

  const app = provideApp(new App());
  const prefersDark = new MediaQuery('prefers-color-scheme: dark');
  const loadPage = $derived(
    Object.entries(pages).find(
      ([path]) => path.toLowerCase() === `./pages/${app.route.page}.svelte`,
    )?.[1],
  );

  $effect.pre(() => {
    const { theme } = app.preferences;
    const systemTheme = prefersDark.current ? 'dark' : 'light';
    document.documentElement.dataset.theme = theme === 'system' ? systemTheme : theme;
  });

  function allowDrop(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  async function drop(event: DragEvent): Promise<void> {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0 || event.defaultPrevented) return;
    event.preventDefault();
    await app.openFiles(files);
  }
</script>

<svelte:window ondragover={allowDrop} ondrop={drop} />

<Header />
{#if app.isOnStudy}
  {#if app.route.page === ''}<Guide />{/if}
  {#if app.session}
    {#key app.session}
      <StudyPage session={app.session} />
    {/key}
  {/if}
{:else if loadPage}
  <main><Lazy load={loadPage} props={{}} /></main>
{:else}
  <main class="page stack">
    <h1>There is no such page</h1>
    <p>
      The address may be cut short, or from a newer Quiet Sky. <a href="#/studies">
        Go to the studies.
      </a>
    </p>
  </main>
{/if}
<NoticeList />
