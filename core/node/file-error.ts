/** A file could not be read or written. The message names it and says why, in plain words. */
export class FileError extends Error {
  constructor(action: 'read' | 'write', path: string, cause: unknown) {
    super(`cannot ${action} ${path}: ${explain(action, cause)}`, { cause });
  }
}

const REASONS: Readonly<Partial<Record<string, string>>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program is using it',
  EDQUOT: 'the disk quota is used up',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is not a folder',
  EROFS: 'the disk is read-only',
};

/** The system's name for an error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

function explain(action: 'read' | 'write', cause: unknown): string {
  const code = errorCode(cause) ?? '';
  if (code === 'ENOENT') return action === 'read' ? 'no such file' : 'its folder does not exist';
  return REASONS[code] ?? (cause instanceof Error ? cause.message : String(cause));
}
