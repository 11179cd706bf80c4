import type { Stamp } from '../change-watcher';
import type { Entry } from '../host';

/** A file or folder, however the browser came by it. */
export interface Place {
  readonly entry: Entry;
  read(): Promise<Uint8Array>;
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  stamp(): Promise<Stamp>;
  list(): Promise<Place[]>;
}

/** Ids are shown as paths: the last part is the name, and a folder's id begins its children's. */
export function childId(folderId: string, name: string): string {
  return `${folderId}/${name}`;
}
