<!-- On the first screen: the commonest questions, and the study that answers each. -->
<script lang="ts">
  import { STUDIES, studyEntry } from '../../studies/registry.ts';

  const QUESTIONS = [
    ['impact', 'What does a constellation do to us, all told?'],
    ['epfd', 'Is the 2 % radio limit broken?'],
    ['passes', 'What crosses my beam tonight?'],
    ['optical-sky', 'How many trails will I get?'],
    ['streaks', 'Which visits get a streak?'],
    ['zone', 'Where may a transmitter stand?'],
    ['beams', 'What would a quiet zone buy?'],
    ['visibility', 'What happens to my radio image?'],
    ['link', 'Does one system disturb another?'],
    ['asteroid-survey', 'Which asteroids do we see?'],
    ['calculator', 'What is this level, gain or loss?'],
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
    grid-auto-columns: minmax(max-content, 1fr);
    grid-auto-flow: column;
    grid-template-rows: auto auto;
    gap: 6px;
    padding: 8px 16px;
    overflow-x: auto;
    border-bottom: 1px solid var(--line);
  }

  a {
    display: grid;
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
</style>
