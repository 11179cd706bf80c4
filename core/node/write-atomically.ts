import { constants, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { errorCode, FileError } from './file-error';

interface Target {
  readonly path: string;
  /** Absent for a new file. */
  readonly stats?: Stats;
}

/**
 * Replaces a file, or the file that it links to, so that whatever happens it holds either all of
 * its old content or all of the new. It keeps its permissions. Rejects with a `FileError`.
 */
export async function writeAtomically(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const target = await writableTarget(path);
    // A device or a pipe has no content to keep, and must not be replaced by a file.
    if (target.stats?.isFile() === false) await writeFile(target.path, data);
    else await replace(target, data);
  } catch (error) {
    throw new FileError('write', path, error);
  }
}

/** Rejects as `writeAtomically` would, as far as that can be told without writing. */
export async function checkWritable(path: string): Promise<void> {
  try {
    await writableTarget(path);
  } catch (error) {
    throw new FileError('write', path, error);
  }
}

async function writableTarget(path: string): Promise<Target> {
  const stats = await stat(path).catch(ignoreMissing);
  if (stats?.isDirectory() || path.endsWith('/') || path.endsWith(sep)) {
    throw new Error('it is a folder');
  }
  if (stats) {
    // A rename would succeed, as would the superuser, so the mode is checked by hand.
    if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
    await access(path, constants.W_OK);
    if (!stats.isFile()) return { path, stats };
  }
  const target = await followLinks(path);
  await access(dirname(target), constants.W_OK);
  return { path: target, stats };
}

/** Unlike `realpath`, it also follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await realpath(path).catch(ignoreMissing);
  if (real !== undefined) return real;
  const link = await readlink(path).catch(ignoreMissing);
  return link === undefined ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

async function replace({ path, stats }: Target, data: string | Uint8Array): Promise<void> {
  const temporary = join(dirname(path), `.minplus-${Math.random().toString(36).slice(2)}.tmp`);
  const file = await open(temporary, 'wx', stats ? 0o600 : 0o666);
  try {
    try {
      await file.writeFile(data);
      if (stats) {
        await file.chown(stats.uid, stats.gid).catch(ignoreRefusal);
        await file.chmod(stats.mode & 0o7777).catch(ignoreRefusal);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

function ignoreMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
  return undefined;
}

/** Only the superuser may give a file away, and some file systems have no owners or modes. */
function ignoreRefusal(error: unknown): void {
  if (!['EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS'].includes(errorCode(error) ?? '')) {
    throw error;
  }
}
