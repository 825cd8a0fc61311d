<!-- The values at a point of a map, on whichever side of it has room. -->
<script lang="ts">
  const { point, widthPx, text }: { point: [number, number]; widthPx: number; text: string } =
    $props();
</script>

<div class="point" style:left="{point[0]}px" style:top="{point[1]}px">
  <div
    class="text"
    role="status"
    style:translate="{(-100 * point[0]) / widthPx}% calc(-100% - 14px)"
  >
    {text}
  </div>
</div>

<style>
  .point {
    position: absolute;
    z-index: 2;
    width: 0;
    height: 0;
    outline: 2px solid #ffffff;
    box-shadow: 0 0 0 3px #000000;
    pointer-events: none;
  }

  .text {
    width: max-content;
    padding: 4px 8px;
    border-radius: 6px;
    background: #141a26;
    color: #ffffff;
    font-size: 12px;
    white-space: pre-line;
  }
</style>
