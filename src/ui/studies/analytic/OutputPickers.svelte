<!-- Chooses what a map shows. The choices are part of the scenario, so that a link keeps them. -->
<script lang="ts" generics="Values extends Shown">
  import { BRIGHTNESS_UNITS, SELECTIONS } from '../../../studies/analytic/fields.ts';
  import {
    isBrightness,
    type MapOutput,
    type Shown,
    takesSelection,
  } from '../../../studies/analytic/outputs.ts';
  import type { Session } from '../../state/session.svelte.ts';
  import Picker from '../../widgets/Picker.svelte';

  interface Props {
    session: Session<Values>;
    outputs: readonly (readonly [MapOutput, string])[];
  }

  const { session, outputs }: Props = $props();

  const draft: Shown = $derived(session.draft);

  function change(values: Partial<Shown>): void {
    session.edit({ ...session.draft, ...values });
  }
</script>

<Picker
  label="Show"
  options={outputs}
  bind:value={() => draft.output, (output) => change({ output })}
/>
{#if takesSelection(draft.output)}
  <Picker
    label="Of"
    options={SELECTIONS}
    bind:value={() => draft.selection, (selection) => change({ selection })}
  />
{/if}
{#if isBrightness(draft.output)}
  <Picker
    label="In"
    options={BRIGHTNESS_UNITS}
    bind:value={() => draft.brightnessUnit, (brightnessUnit) => change({ brightnessUnit })}
  />
{/if}
