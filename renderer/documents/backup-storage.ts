/**
 * How a backup is stored. A long text goes in pieces, each under a key of its own, since handing
 * the host one long string would freeze the page. The record that lists them is written last, so a
 * crash leaves the earlier backup whole.
 */
import * as z from 'zod/mini';
import type { StorageHost } from '../host/host';
import { loadStored, serialise, type StoredFormat } from '../store/stored';
import type { DocumentId } from './document';
import { ENTRY } from './entry-schema';
import { FILE_FORM } from './file-form';

const KEY_PREFIX = 'backup-';

const DETAILS = z.object({
  name: z.string(),
  file: z.nullable(ENTRY),
  form: FILE_FORM,
  fingerprint: z.nullable(z.string()),
  dirty: z.boolean(),
});

const RECORD = z.object({
  details: DETAILS,
  firstPiece: z.string(),
  furtherKeys: z.array(z.string()),
});

export type BackupDetails = z.infer<typeof DETAILS>;

function recordFormat(id: DocumentId): StoredFormat<z.infer<typeof RECORD>> {
  return { key: KEY_PREFIX + id, version: 1, schema: RECORD };
}

export async function listBackups(storage: StorageHost): Promise<DocumentId[]> {
  const keys = await storage.keys();
  return keys
    .filter((key) => key.startsWith(KEY_PREFIX))
    .map((key) => key.slice(KEY_PREFIX.length));
}

/** Rejects if the backup is damaged, after setting aside what is left of it. */
export async function readBackup(
  storage: StorageHost,
  id: DocumentId,
): Promise<{ details: BackupDetails; text: string }> {
  const format = recordFormat(id);
  const record = await loadStored(storage, format);
  if (record) {
    const pieces = await Promise.all(record.furtherKeys.map((key) => storage.load(key)));
    if (!pieces.includes(null))
      return { details: record.details, text: record.firstPiece + pieces.join('') };
    await storage.save(`unreadable-${format.key}`, serialise(format, record));
  }
  await storage.remove(format.key);
  throw new Error(
    `its backup is damaged, and is kept in the app’s data as unreadable-${format.key}`,
  );
}

export async function writeBackup(
  storage: StorageHost,
  id: DocumentId,
  details: BackupDetails,
  pieces: Iterable<string>,
): Promise<void> {
  let firstPiece: string | undefined;
  const furtherKeys: string[] = [];
  for (const piece of pieces) {
    if (firstPiece === undefined) {
      firstPiece = piece;
      continue;
    }
    const key = `piece-${id}-${crypto.randomUUID().slice(0, 13)}`;
    await storage.save(key, piece);
    furtherKeys.push(key);
  }
  const format = recordFormat(id);
  await storage.save(
    format.key,
    serialise(format, { details, firstPiece: firstPiece ?? '', furtherKeys }),
  );
  await removePieces(storage, id, furtherKeys);
}

export async function removeBackup(storage: StorageHost, id: DocumentId): Promise<void> {
  await storage.remove(recordFormat(id).key);
  await removePieces(storage, id, []);
}

async function removePieces(
  storage: StorageHost,
  id: DocumentId,
  kept: readonly string[],
): Promise<void> {
  for (const key of await storage.keys()) {
    if (key.startsWith(`piece-${id}-`) && !kept.includes(key)) await storage.remove(key);
  }
}
