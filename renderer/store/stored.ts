/** Versioned JSON in the host's storage: `{ "version": 1, "data": … }`. */
import * as z from 'zod/mini';
import type { StorageHost } from '../host/host';

export interface StoredFormat<Data> {
  readonly key: string;
  /** From 1. */
  readonly version: number;
  /** Throws on data of the wrong shape. A zod schema fits. */
  readonly schema: { parse(data: unknown): Data };
  /** `migrations[n]` turns version n into version n + 1. */
  readonly migrations?: Readonly<Record<number, (data: unknown) => unknown>>;
}

const ENVELOPE = z.object({ version: z.int(), data: z.unknown() });

export function serialise<Data>(format: StoredFormat<Data>, data: Data): string {
  return JSON.stringify({ version: format.version, data });
}

/** Throws if the text is damaged, or was written by a later release. */
export function deserialise<Data>(format: StoredFormat<Data>, text: string): Data {
  let { version, data } = ENVELOPE.parse(JSON.parse(text));
  for (; version !== format.version; version++) {
    const migrate = format.migrations?.[version];
    if (!migrate) throw new Error(`${format.key} has the unknown format version ${version}`);
    data = migrate(data);
  }
  return format.schema.parse(data);
}

/** Null if nothing usable is stored. What cannot be read is kept under `unreadable-KEY`. */
export async function loadStored<Data>(
  storage: StorageHost,
  format: StoredFormat<Data>,
): Promise<Data | null> {
  const text = await storage.load(format.key);
  if (text === null) return null;
  try {
    return deserialise(format, text);
  } catch {
    await storage.save(`unreadable-${format.key}`, text);
    return null;
  }
}
