<script lang="ts">
  import { formatClock, type Zone, ZONES } from '../../widgets/clock.ts';
  import Picker from '../../widgets/Picker.svelte';
  import type { Player } from './player.svelte.ts';

  const { player }: { player: Player } = $props();

  const SPEEDS = [1, 10, 60, 300].map((speed): [number, string] => [
    speed,
    speed === 1 ? 'Real time' : `${speed} ×`,
  ]);

  let zone: Zone = $state('utc');

  const clock = $derived(formatClock(player.unixS, zone));

  function followNow(): void {
    player.speed = 1;
    player.seek(Date.now() / 1000);
    player.play();
  }

  const holdsNow = (): boolean =>
    Date.now() / 1000 >= player.window.startUnixS && Date.now() / 1000 < player.endUnixS;
</script>

<div class="card row">
  <button class="primary" onclick={() => (player.isPlaying ? player.pause() : player.play())}>
    {player.isPlaying ? 'Pause' : 'Play'}
  </button>
  {#if holdsNow()}<button onclick={followNow}>Follow the real time</button>{/if}
  <input
    type="range"
    aria-label="Time"
    aria-valuetext={clock}
    min="0"
    max={Math.ceil(player.window.durationS)}
    value={player.unixS - player.window.startUnixS}
    oninput={(event) => player.seek(player.window.startUnixS + event.currentTarget.valueAsNumber)}
  />
  <time>{clock}</time>
  <Picker label="in" options={ZONES} bind:value={zone} />
  <Picker
    label="Speed"
    options={SPEEDS}
    bind:value={() => player.speed, (speed) => (player.speed = speed)}
  />
</div>

<style>
  .primary {
    width: 76px;
  }

  input {
    flex: 1 1 160px;
    min-height: 28px;
  }

  time {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }

  .card :global(select) {
    max-width: 130px;
  }
</style>
