<script lang="ts">
  import { drawLegend } from '../../figures/legend.ts';
  import { showing } from '../../figures/svg.ts';
  import { type Drawn, DRAWING_WIDTH_PX } from './drawings.ts';

  const { drawings }: { drawings: Drawn[] } = $props();
</script>

<div class="figures">
  {#each drawings as { picture, legend, caption }, index (index)}
    <figure>
      <div class="picture">
        <div {@attach showing(picture)}></div>
        <div {@attach showing(drawLegend(legend, DRAWING_WIDTH_PX))}></div>
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  {/each}
</div>
