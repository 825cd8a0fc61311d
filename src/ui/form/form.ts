import { createContext } from 'svelte';
import type { Field } from '../../studies/schema/fields.ts';
import type { Session } from '../state/session.svelte.ts';

export type Values = Record<string, unknown>;

/** What every part of the form is given. Values are never changed in place. */
export interface FieldProps<F extends Field, Value = unknown> {
  field: F;
  value: Value;
  /** As problems name it: `systems[0].emitter`. */
  path: string;
  onchange: (value: Value) => void;
}

/** What a component in extras/ is given: the value of the group that names it. */
export type ExtraProps = { value: Values; path: string; onchange: (value: Values) => void };

export const [useSession, provideSession] = createContext<() => Session>();

/** Whether the field at a path, or anything in it, is at fault. */
export function hasProblem(session: Session, path: string): boolean {
  return session.problems.some(
    (problem) => problem.path.startsWith(path) && !/^\w/.test(problem.path.slice(path.length)),
  );
}
