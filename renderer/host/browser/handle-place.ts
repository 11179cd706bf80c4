/** What the user picked in a browser with the File System Access API: the real file. */
import type { Entry } from '../host';
import { childId, type Place } from './place';

export type Handle = FileSystemFileHandle | FileSystemDirectoryHandle;

export function handlePlace(id: string, handle: Handle): Place {
  const entry: Entry = { kind: handle.kind === 'file' ? 'file' : 'folder', id, name: handle.name };

  /** After a restart the browser asks the user again, which it does only after a click or key. */
  async function permitted<Value>(verb: 'read' | 'write', act: () => Promise<Value>) {
    try {
      const mode = verb === 'read' ? 'read' : 'readwrite';
      const answer = await handle.requestPermission?.({ mode }).catch(() => 'denied');
      if (answer === 'denied') throw new Error('the browser withholds permission; open it again');
      return await act();
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`cannot ${verb} ${entry.name}: ${reason}`, { cause });
    }
  }

  function asFile(): FileSystemFileHandle {
    if (handle.kind !== 'file') throw new Error('it is a folder');
    return handle;
  }

  async function children(): Promise<Place[]> {
    if (handle.kind !== 'directory') throw new Error('it is not a folder');
    const places: Place[] = [];
    for await (const [name, child] of handle) places.push(handlePlace(childId(id, name), child));
    return places;
  }

  return {
    entry,
    read: () =>
      permitted('read', async () => new Uint8Array(await (await asFile().getFile()).arrayBuffer())),
    write: (bytes) =>
      permitted('write', async () => {
        // The browser writes to a copy, and swaps it in on closing.
        const stream = await asFile().createWritable();
        await stream.write(bytes);
        await stream.close();
      }),
    list: () => permitted('read', children),
    async stamp() {
      try {
        if (handle.kind === 'directory') {
          return (await children()).map((child) => child.entry.name).join('/');
        }
        const { size, lastModified } = await handle.getFile();
        return `${size}-${lastModified}`;
      } catch (error) {
        if (error instanceof DOMException && error.name === 'NotFoundError') return null;
        throw error;
      }
    },
  };
}
