import * as z from 'zod/mini';
import type { Store } from './store';

/** How one piece of the main process's own state is kept. */
export interface StateFormat<State> {
  readonly key: string;
  readonly version: number;
  readonly schema: z.ZodMiniType<State>;
  readonly initial: State;
}

/** State that is missing, damaged or of an unknown version gives way to the initial one. */
export async function loadState<State>(store: Store, format: StateFormat<State>): Promise<State> {
  const envelope = z.object({ version: z.literal(format.version), state: z.unknown() });
  try {
    const stored: unknown = JSON.parse((await store.load(format.key)) ?? 'null');
    return format.schema.parse(envelope.parse(stored).state);
  } catch {
    return format.initial;
  }
}

/** Never fails: a full disk is no reason to refuse to open a file or to close the window. */
export async function saveState<State>(
  store: Store,
  { key, version }: StateFormat<State>,
  state: State,
): Promise<void> {
  await store.save(key, JSON.stringify({ version, state })).catch(console.error);
}
