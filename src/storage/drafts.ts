// The form of each study as it was last left. Without storage there is simply none.
import type { Database } from './database.ts';

export async function loadDraft(
  database: Promise<Database | null>,
  study: string,
): Promise<unknown> {
  try {
    return await (await database)?.get('drafts', study);
  } catch {
    return undefined;
  }
}

export async function saveDraft<Draft extends { study: string }>(
  database: Promise<Database | null>,
  draft: Draft,
): Promise<void> {
  await (await database)?.put('drafts', draft, draft.study);
}
