import * as v from 'valibot';
import { MAX_WORKERS } from '../compute/settings.ts';

// In localStorage, not IndexedDB, since the theme is needed before the first paint.
const KEY = 'quietsky-preferences-1';

const workers = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_WORKERS));

/** A stored value that cannot be used gives way to its default. */
const schema = v.object({
  theme: v.fallback(v.picklist(['system', 'light', 'dark', 'night']), 'system'),
  backend: v.fallback(v.picklist(['auto', 'webgpu', 'wasm', 'float64']), 'auto'),
  workers: v.fallback(v.nullable(workers), null),
  allowDownloads: v.fallback(v.boolean(), true),
  /** Of a mirror of the terrain tiles; empty for their own service. */
  tileAddress: v.fallback(v.string(), ''),
});

export type Preferences = v.InferOutput<typeof schema>;

export function loadPreferences(): Preferences {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return v.parse(schema, {});
  }
}

export function savePreferences(preferences: Preferences): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {
    // They then hold until the page is closed.
  }
}

/** Calls back when another tab changes them. */
export function watchPreferences(listener: (preferences: Preferences) => void): void {
  addEventListener('storage', ({ key }) => {
    if (key === KEY) listener(loadPreferences());
  });
}
