<script lang="ts">
  import { parseJson } from '../../formats/json.ts';
  import { MAX_TEXT_LENGTH } from '../../studies/schema/leaves.ts';
  import type { GroupField, Preset } from '../../studies/schema/fields.ts';
  import { Answer } from '../state/answer.svelte.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { keepJson } from '../state/saving.ts';
  import { type FieldProps, hasProblem, useSession, type Values } from './form.ts';
  import { matchingPreset, ownPreset, presetRecord, presetTopic, presetValues } from './presets.ts';

  const { field, value, path, onchange }: FieldProps<GroupField, Values> = $props();
  const app = useApp();
  const session = useSession()();

  /** Null unless a name is being asked for. */
  let newName = $state<string | null>(null);

  const own = new Answer<Preset[]>(async () => {
    const items = app.shelf.items.filter(
      ({ kind, topic }) => kind === 'preset' && topic === presetTopic(field),
    );
    const stored = await Promise.all(items.map(({ id }) => app.shelf.library.get(id)));
    const texts = await Promise.all(stored.map((entry) => entry?.content.text() ?? '{}'));
    return items.flatMap((item, index) => ownPreset(field, item, parseJson(texts[index])) ?? []);
  });

  const presets = $derived([...(own.value ?? []), ...(field.presets ?? [])]);
  const sections = $derived([...new Set(presets.map(({ section }) => section ?? 'Presets'))]);
  const match = $derived(matchingPreset(field, presets, value));

  function choose(id: string): void {
    const preset = presets.find((one) => one.id === id);
    if (!preset) return;
    onchange({ ...value, ...presetValues(field, preset) });
    for (const [key, values] of Object.entries(preset.related ?? {})) {
      const draft: Values = { ...session.draft };
      if (key in draft)
        session.edit({ ...session.draft, [key]: { ...(draft[key] as Values), ...values } });
    }
  }

  async function keep(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const name = newName?.trim();
    if (!name) return;
    const named = 'name' in value ? { ...value, name } : value;
    newName = null;
    onchange(named);
    await keepJson(
      app,
      { kind: 'preset', topic: presetTopic(field), name },
      presetRecord(field, named, { ...session.draft }),
    );
  }
</script>

<select
  aria-label="{field.label}: preset"
  value={match?.id ?? ''}
  onchange={(event) => choose(event.currentTarget.value)}
>
  {#if !match}
    <option value="">
      {typeof value.name === 'string' && value.name ? value.name : 'Own values'}
    </option>
  {/if}
  {#each sections as section (section)}
    <optgroup label={section}>
      {#each presets.filter((preset) => (preset.section ?? 'Presets') === section) as { id, label } (id)}
        <option value={id}>{label}</option>
      {/each}
    </optgroup>
  {/each}
</select>

{#if newName !== null}
  <form class="row" onsubmit={keep}>
    <input
      aria-label="Name of the preset"
      placeholder="Its name"
      required
      maxlength={MAX_TEXT_LENGTH}
      bind:value={newName}
      {@attach (input) => input.focus()}
    />
    <button>Keep</button>
    <button type="button" class="quiet" onclick={() => (newName = null)}>Cancel</button>
  </form>
{:else if !match && !hasProblem(session, path)}
  <button class="quiet keep" onclick={() => (newName = '')}>Keep as a preset</button>
{/if}

<style>
  .keep {
    justify-self: start;
    margin: -6px 0 -4px -7px;
  }

  input {
    flex: 1;
    width: 0;
  }
</style>
