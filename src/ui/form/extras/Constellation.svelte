<script lang="ts">
  import { countOf } from '../../../formats/number-text.ts';
  import { shellSize } from '../../../physics/orbits/walker.ts';
  import { sum } from '../../../physics/statistics.ts';
  import { type Constellation, constellationLabel } from '../../../studies/blocks/constellation.ts';
  import type { ElementExport } from '../../../studies/blocks/fleets.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import { download, slug } from '../../state/saving.ts';
  import Lazy from '../../widgets/Lazy.svelte';
  import { type ExtraProps, hasProblem, useSession } from '../form.ts';
  import type ShellPreview from '../ShellPreview.svelte';

  const { value, path }: ExtraProps = $props();
  const app = useApp();
  const session = useSession()();

  const FORMATS: [format: ElementExport, label: string, extension: string, mediaType: string][] = [
    ['tle', 'TLE', 'tle', 'text/plain'],
    ['omm-csv', 'OMM CSV', 'csv', 'text/csv'],
    ['omm-json', 'OMM JSON', 'json', 'application/json'],
  ];

  const loadPreview = async (): Promise<typeof ShellPreview> =>
    (await import('../ShellPreview.svelte')).default;

  const constellation = $derived(value as Constellation);

  let showsGlobe = $state(false);

  function save(format: ElementExport, extension: string, mediaType: string): Promise<void> {
    return app.notices.attempt('export the satellites', async () => {
      const { files } = await app.shelf.gather(session.draft);
      const text = await app.hosts.desk.run((host) =>
        host.exportElements(constellation, files, format),
      );
      download(`${slug(constellationLabel(constellation))}.${extension}`, text, mediaType);
    });
  }
</script>

{#if !hasProblem(session, path)}
  <p class="muted">
    Export {constellation.kind === 'shells'
      ? countOf(sum(constellation.shells.map(shellSize)), 'satellite')
      : ''}:
    {#each FORMATS as [format, label, extension, mediaType] (format)}
      <button class="quiet" onclick={() => save(format, extension, mediaType)}>{label}</button>
    {/each}
  </p>
  <details bind:open={showsGlobe}>
    <summary>Preview on the globe</summary>
    {#if showsGlobe}<Lazy load={loadPreview} props={{ constellation }} />{/if}
  </details>
{/if}

<style>
  summary {
    color: var(--accent);
    font-size: 12.5px;
  }

  button.quiet {
    padding-inline: 2px;
    font-size: 12px;
  }
</style>
