<script lang="ts">
  import { STUDIES } from '../../studies/registry.ts';
  import { useApp } from '../state/app.svelte.ts';
  import Menu from '../widgets/Menu.svelte';
  import Settings from './Settings.svelte';

  const app = useApp();
  const families = [...new Set(STUDIES.map(({ family }) => family))];
  const current = $derived(app.isOnStudy ? app.session?.entry : undefined);
</script>

<header>
  <a class="brand" href="#/">
    <span class="picture"><img src="icon.svg" alt="" width="26" height="26" /></span>
    <span class="name">Quiet Sky</span>
  </a>
  <nav aria-label="Studies">
    <Menu
      label={current ? `Study: ${current.name}` : 'Studies'}
      widthPx={families.length > 1 ? 820 : 420}
    >
      <div class="families">
        {#each families as family (family)}
          <section>
            <h2 class="muted">{family}</h2>
            {#each STUDIES.filter((study) => study.family === family) as study (study.id)}
              <a
                class="study"
                href="#/{study.id}"
                aria-current={study === current ? 'page' : undefined}
              >
                <strong>{study.name}</strong>
                <span class="muted">{study.question}</span>
              </a>
            {/each}
          </section>
        {/each}
      </div>
    </Menu>
  </nav>
  <nav class="pages row" aria-label="Pages">
    <a href="#/library">Library</a>
    <a href="#/manual">Manual</a>
    <Menu label="Settings" sticky><Settings /></Menu>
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

  .families {
    columns: 340px;
  }

  section {
    padding-bottom: 6px;
    break-inside: avoid;
  }

  h2 {
    padding: 6px 10px 2px;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }

  .study {
    display: grid;
    padding: 5px 10px;
    border-radius: 6px;
    color: inherit;
    text-decoration: none;
  }

  .study:hover,
  .study[aria-current] {
    background: var(--tint);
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

  @media print {
    header {
      display: none;
    }
  }
</style>
