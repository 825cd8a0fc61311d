<!-- Every study with the question that it answers, by family. -->
<script lang="ts">
  import { STUDIES } from '../../studies/registry.ts';

  const { currentId }: { currentId?: string } = $props();

  const families = [...new Set(STUDIES.map(({ family }) => family))];
</script>

<div class="families">
  {#each families as family (family)}
    <section>
      <h2 class="muted">{family}</h2>
      {#each STUDIES.filter((study) => study.family === family) as { id, name, question } (id)}
        <a href="#/{id}" aria-current={id === currentId ? 'page' : undefined}>
          <strong>{name}</strong>
          <span class="muted">{question}</span>
        </a>
      {/each}
    </section>
  {/each}
</div>

<style>
  .families {
    columns: 330px;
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

  a {
    display: grid;
    padding: 5px 10px;
    border-radius: 6px;
    color: inherit;
    text-decoration: none;
  }

  a:hover,
  a[aria-current] {
    background: var(--tint);
  }
</style>
