<!-- What can be done with any study: a report, a sweep, a place in the queue, a comparison. -->
<script lang="ts">
  import { encodeLink } from '../../formats/link.ts';
  import type { Result } from '../../studies/result.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { keepResult, keepScenario } from '../state/saving.ts';
  import type { Session } from '../state/session.svelte.ts';
  import Menu from '../widgets/Menu.svelte';

  /** `result` is null unless it is that of the form. */
  const { session, result }: { session: Session; result: Result | null } = $props();
  const app = useApp();
  const { notices } = app;

  const isValid = $derived(session.problems.length === 0);
  const offersReport = $derived(
    session.entry.id !== 'impact' && 'site' in session.draft && session.definition.constellations,
  );

  function report(): Promise<void> {
    return notices.attempt('make the report', async () => {
      const { draft, definition } = session;
      const { impactScenarioOf } = await import('../../studies/impact/from-study.ts');
      await app.open(await impactScenarioOf(draft));
      if ((definition.constellations?.get(draft).length ?? 0) > 1) {
        notices.show({
          tone: 'note',
          text: 'A report is on one constellation: this is the first.',
        });
      }
      await app.session?.refresh(true);
    });
  }

  function enqueue(): Promise<void> {
    return notices.attempt('add it to the queue', async () => {
      await app.queue.add((await keepScenario(app, session.draft)).id);
      notices.show({ tone: 'done', text: 'It is in the queue, at the top of the page.' });
    });
  }

  function compare(of: Result): Promise<void> {
    return notices.attempt('save the result', async () => {
      location.hash = `#/compare?b=${(await keepResult(app, of)).id}`;
    });
  }
</script>

<Menu label="Tools" disabled={!isValid}>
  <button onclick={() => (location.hash = `#/sweep?s=${encodeLink(session.draft)}`)}>
    Sweep a number over a range
  </button>
  <button onclick={enqueue}>Add to the queue</button>
  {#if result}<button onclick={() => compare(result)}>Save the result and compare</button>{/if}
</Menu>
{#if offersReport}<button disabled={!isValid} onclick={report}>Impact report</button>{/if}
