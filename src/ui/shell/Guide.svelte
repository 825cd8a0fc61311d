<!-- On the first screen: the commonest questions, and the study that answers each. -->
<script lang="ts">
  import { STUDIES, studyEntry } from '../../studies/registry.ts';

  const QUESTIONS = [
    ['impact', 'What is the whole impact?'],
    ['epfd', 'Is the 2 % radio limit broken?'],
    ['passes', 'What crosses my beam tonight?'],
    ['optical-sky', 'How many trails will I get?'],
    ['streaks', 'Which visits get a streak?'],
    ['zone', 'Where may a mast stand?'],
    ['beams', 'What would a quiet zone buy?'],
    ['visibility', 'Is my radio image spoilt?'],
    ['link', 'Do two systems interfere?'],
    ['asteroid-survey', 'Which asteroids do we see?'],
    ['calculator', 'What is this level or loss?'],
  ];
</script>

<nav class="no-print" aria-label="Which study answers which question">
  {#each QUESTIONS as [id, question] (id)}
    <a href="#/{id}"><strong>{question}</strong><span class="muted">{studyEntry(id).name}</span></a>
  {/each}
  <a href="#/studies">
    <strong>Another question?</strong><span class="muted">All {STUDIES.length} studies</span>
  </a>
</nav>

<style>
  nav {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: 6px;
    padding: 8px 16px;
    overflow-x: auto;
    border-bottom: 1px solid var(--line);
  }

  a {
    display: grid;
    align-content: start;
    padding: 4px 10px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--panel);
    color: var(--accent);
    font-size: 12.5px;
    line-height: 1.35;
    text-decoration: none;
  }

  a:hover {
    background: var(--tint);
  }

  /* A narrow screen scrolls them sideways, so that the result stays in sight. */
  @media (max-width: 860px) {
    nav {
      grid-template-columns: repeat(6, max-content);
      padding-inline: 12px;
    }
  }
</style>
