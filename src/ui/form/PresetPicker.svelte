<script lang="ts">
  import type { GroupField } from '../../studies/schema/fields.ts';
  import { type FieldProps, useSession, type Values } from './form.ts';
  import { matchingPreset, presetValues } from './presets.ts';

  const { field, value, onchange }: FieldProps<GroupField, Values> = $props();
  const session = useSession()();

  const presets = $derived(field.presets ?? []);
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
