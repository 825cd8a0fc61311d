<script lang="ts">
  import { countOf } from '../../../formats/number-text.ts';
  import { shellSize } from '../../../physics/orbits/walker.ts';
  import { sum } from '../../../physics/statistics.ts';
  import { type Constellation, constellationLabel } from '../../../studies/blocks/constellation.ts';
  import type { ElementExport } from '../../../studies/blocks/fleets.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import { download, slug } from '../../state/saving.ts';
  import { type ExtraProps, hasProblem, useSession } from '../form.ts';

  const { value, path }: ExtraProps = $props();
  const app = useApp();
  const session = useSession()();

  const FORMATS: [format: ElementExport, label: string, extension: string, mediaType: string][] = [
    ['tle', 'TLE', 'tle', 'text/plain'],
    ['omm-csv', 'OMM CSV', 'csv', 'text/csv'],
    ['omm-json', 'OMM JSON', 'json', 'application/json'],
  ];

  const constellation = $derived(value as Constellation);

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
{/if}

<style>
  button.quiet {
    padding-inline: 2px;
    font-size: 12px;
  }
</style>
