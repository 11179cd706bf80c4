/** The user's files on disk, for either host. Errors name the file and the cause. */
import { readFile, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { MAX_MODEL_BYTES } from '../../formats/limits';
import { errorCode, FileError } from '../file-error';

export interface DiskEntry {
  readonly kind: 'file' | 'folder';
  /** The full path. */
  readonly id: string;
  readonly name: string;
}

/** What does not exist counts as a file, since it may be about to be written. */
export async function entryAt(place: string): Promise<DiskEntry> {
  const id = path.resolve(place);
  const stats = await stat(id).catch(() => null);
  return { kind: stats?.isDirectory() ? 'folder' : 'file', id, name: path.basename(id) || id };
}

export function listFolder(folder: string): Promise<DiskEntry[]> {
  return reading(folder, async () => {
    const children = await readdir(folder, { withFileTypes: true });
    return Promise.all(
      children.map(async (child): Promise<DiskEntry> => {
        const id = path.join(folder, child.name);
        if (child.isSymbolicLink()) return entryAt(id);
        return { kind: child.isDirectory() ? 'folder' : 'file', id, name: child.name };
      }),
    );
  });
}

export function readUserFile(file: string): Promise<Uint8Array> {
  return reading(file, async () => {
    const stats = await stat(file);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > MAX_MODEL_BYTES) {
      throw new Error(`it is larger than the limit of ${MAX_MODEL_BYTES / 2 ** 30} GiB`);
    }
    return readFile(file);
  });
}

/** Differs whenever the contents do. Null if there is no such file. */
export async function stampOf(file: string): Promise<string | null> {
  const stats = await unlessMissing(stat(file));
  return stats && `${stats.ino}-${stats.size}-${stats.mtimeMs}`;
}

export function isInside(folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}

export async function unlessMissing<Value>(attempt: Promise<Value>): Promise<Value | null> {
  try {
    return await attempt;
  } catch (error) {
    const code = errorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') return null;
    throw error;
  }
}

function reading<Value>(file: string, read: () => Promise<Value>): Promise<Value> {
  return read().catch((cause: unknown) => {
    throw new FileError('read', file, cause);
  });
}
