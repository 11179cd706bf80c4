/** What was named on the command line, which the local server reads and writes for the page. */
import type { Entry } from '../host';
import type { Place } from './place';

export async function entriesNamedAtStart(): Promise<Entry[]> {
  return (await ask('named', '')).json() as Promise<Entry[]>;
}

export function servedPlace(entry: Entry): Place {
  return {
    entry,
    read: async () => new Uint8Array(await (await ask('file', entry.id)).arrayBuffer()),
    write: async (body) => void (await ask('file', entry.id, { method: 'PUT', body })),
    stamp: async () => (await ask('stamp', entry.id)).json() as Promise<string | null>,
    list: () => Promise.reject(new Error(`cannot list ${entry.id}: it is not a folder`)),
  };
}

async function ask(route: string, path: string, init?: RequestInit): Promise<Response> {
  const address = `api/${route}?${new URLSearchParams({ path }).toString()}`;
  const response = await fetch(address, init).catch((cause: unknown) => {
    throw new Error(`cannot reach ${path}: “minplus ide” is no longer running`, { cause });
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}
