<script lang="ts">
  import { BACKEND_NAMES, type BackendChoice } from '../../compute/settings.ts';
  import type { Preferences } from '../../storage/preferences.ts';
  import { useApp } from '../state/app.svelte.ts';
  import Picker from '../widgets/Picker.svelte';

  const app = useApp();

  const THEMES: [Preferences['theme'], string][] = [
    ['system', 'As the system'],
    ['light', 'Light'],
    ['dark', 'Dark'],
    ['night', 'Red night'],
  ];
  const BACKENDS = Object.entries(BACKEND_NAMES) as [BackendChoice, string][];
  const WORKERS: [number, string][] = [
    [0, 'Automatic'],
    ...[1, 2, 3, 4, 6, 8, 12, 16, 24, 32].map((count): [number, string] => [count, String(count)]),
  ];
</script>

<div class="stack">
  <Picker
    label="Theme"
    options={THEMES}
    bind:value={() => app.preferences.theme, (theme) => app.prefer({ theme })}
  />
  <Picker
    label="Back end"
    options={BACKENDS}
    bind:value={() => app.preferences.backend, (backend) => app.prefer({ backend })}
  />
  <p class="muted">
    Automatic takes WebGPU on a graphics card, and otherwise WASM SIMD. Double precision is the
    plain definition, and far slower. <a href="#/bench">Measure this device.</a>
  </p>
  <Picker
    label="Workers"
    options={WORKERS}
    bind:value={
      () => app.preferences.workers ?? 0, (workers) => app.prefer({ workers: workers || null })
    }
  />
  <label class="row">
    <input
      type="checkbox"
      bind:checked={
        () => !app.preferences.allowDownloads,
        (isForbidden) => app.prefer({ allowDownloads: !isForbidden })
      }
    />
    Forbid all downloads
  </label>
  <p class="muted">Element sets, object names and terrain are only ever fetched when you ask.</p>
</div>

<style>
  .stack {
    padding: 8px;
  }

  .stack > :global(.picker) {
    display: grid;
    grid-template-columns: 70px 1fr;
  }
</style>
