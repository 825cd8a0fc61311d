<script lang="ts">
  import { messageOf } from '../../../physics/errors.ts';
  import { resolveName } from '../../../storage/sesame.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import type { ExtraProps } from '../form.ts';

  const { value, onchange }: ExtraProps = $props();
  const app = useApp();

  let name = $state('');
  let fault = $state('');
  let isAsking = $state(false);

  async function lookUp(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    [fault, isAsking] = ['', true];
    try {
      const asked = name.trim();
      const position = await resolveName(asked, app.preferences.allowDownloads);
      onchange({ ...value, ...position, name: asked });
    } catch (error) {
      fault = messageOf(error);
    }
    isAsking = false;
  }
</script>

<form class="row" onsubmit={lookUp}>
  <input
    aria-label="Object name"
    placeholder="Or a name, such as NGC 1275"
    maxlength="100"
    bind:value={name}
  />
  <button title="Asks Sesame at the CDS, online" disabled={isAsking || name.trim() === ''}>
    Look up
  </button>
</form>
{#if fault}<p class="fault" role="alert">{fault}</p>{/if}

<style>
  input {
    flex: 1;
    width: 0;
  }
</style>
