<!-- A constellation at its epoch, on the globe. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Constellation } from '../../studies/blocks/constellation.ts';
  import { seriesColor } from '../figures/colors.ts';
  import type { GlobePicture } from '../figures/globe-picture.ts';
  import GlobeCanvas from '../figures/GlobeCanvas.svelte';
  import { Answer } from '../state/answer.svelte.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { useSession } from './form.ts';

  const { constellation }: { constellation: Constellation } = $props();
  const app = useApp();
  const session = useSession()();

  const preview = new Answer(async (signal) => {
    const shown = constellation;
    const { files } = await app.shelf.gather(untrack(() => session.draft));
    return app.hosts.desk.run((host) => host.previewConstellation(shown, files), signal);
  });

  let widthPx = $state(0);
  let aim = $state.raw({ latitudeDeg: 30, longitudeDeg: 0 });
  let reachKm = $derived(1.04 * (preview.value?.radiusKm ?? 8000));

  const picture: GlobePicture = $derived({
    dots: preview.value?.groupsKm.map((positionsKm, index) => ({
      positionsKm,
      color: seriesColor(index + 1),
      radiusPx: positionsKm.length > 3000 ? 0.8 : 1.4,
    })),
  });
</script>

<div class="picture" bind:clientWidth={widthPx}>
  {#if widthPx > 0}
    <GlobeCanvas
      label="The constellation at its epoch"
      {picture}
      camera={{ ...aim, reachKm, widthPx, heightPx: Math.min(widthPx, 320) }}
      onmove={(camera) => ([aim, reachKm] = [camera, camera.reachKm])}
    />
  {/if}
</div>
{#if preview.fault}<p class="fault">{preview.fault}</p>{/if}
