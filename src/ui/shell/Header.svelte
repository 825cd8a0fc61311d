<script lang="ts">
  import type { Component } from 'svelte';
  import { useApp } from '../state/app.svelte.ts';
  import Lazy from '../widgets/Lazy.svelte';
  import Menu from '../widgets/Menu.svelte';
  import StudyList from './StudyList.svelte';

  const app = useApp();
  const loadSettings = async (): Promise<Component> => (await import('./Settings.svelte')).default;
  const waitingCount = $derived(app.queue.waiting.length);
  const current = $derived(app.isOnStudy ? app.session?.entry : undefined);
</script>

<header class="no-print">
  <a class="brand" href="#/">
    <span class="picture"><img src="icon.svg" alt="" width="26" height="26" /></span>
    <span class="name">Quiet Sky</span>
  </a>
  <nav aria-label="Studies">
    <Menu label={current ? `Study: ${current.name}` : 'Studies'} widthPx={1160}>
      <StudyList currentId={current?.id} />
    </Menu>
  </nav>
  <nav class="pages row" aria-label="Pages">
    {#if app.queue.entries.length > 0}
      <a href="#/queue">Queue{waitingCount > 0 ? ` (${waitingCount})` : ''}</a>
    {/if}
    <a href="#/library">Library</a>
    <a href="#/manual">Manual</a>
    <Menu label="Settings" sticky><Lazy load={loadSettings} props={{}} /></Menu>
  </nav>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 16px;
    min-height: 48px;
    padding: 7px 16px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }

  nav {
    min-width: 0;
  }

  .brand {
    display: flex;
    align-items: center;
    gap: 8px;
    color: inherit;
    font-size: 16px;
    font-weight: 700;
    text-decoration: none;
  }

  .brand img {
    display: block;
  }

  .pages {
    gap: 14px;
    margin-left: auto;
  }

  .pages a {
    color: inherit;
    text-decoration: none;
  }

  .pages a:hover {
    text-decoration: underline;
  }

  @media (max-width: 640px) {
    header {
      column-gap: 8px;
      padding-inline: 12px;
    }

    nav:not(.pages) {
      order: 1;
      width: 100%;
    }
  }
</style>
