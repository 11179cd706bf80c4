/** Copies of the texts that no file holds, so that they outlive a crash or a quit. */
import * as z from 'zod/mini';
import { reasonOf } from '../notices/reason';
import { DeferredJob } from '../store/deferred-job';
import { loadStored, serialise, type StoredFormat } from '../store/stored';
import { createDocument } from './create';
import { compareWithDisk } from './disk-changes';
import { isUnsaved, settleDelayMs, type DocumentId, type ModelDocument } from './document';
import { documentById } from './documents-slice';
import { ENTRY } from './entry-schema';
import { FILE_FORM } from './file-form';
import type { Workspace } from './workspace';

const KEY_PREFIX = 'backup-';
const BACKUP_DELAY_MS = 300;

const BACKUP = z.object({
  name: z.string(),
  file: z.nullable(ENTRY),
  form: FILE_FORM,
  fingerprint: z.nullable(z.string()),
  dirty: z.boolean(),
  text: z.string(),
});

function backupFormat(id: DocumentId): StoredFormat<z.infer<typeof BACKUP>> {
  return { key: KEY_PREFIX + id, version: 1, schema: BACKUP };
}

function needsBackup(document: ModelDocument): boolean {
  return isUnsaved(document) || document.file === null;
}

export class Backups {
  /** For each backup in storage, the state of the document that it holds. */
  private readonly stored = new Map<DocumentId, string>();
  private readonly job = new DeferredJob(
    () => this.update(),
    (error) =>
      this.workspace.store
        .getState()
        .notify('warning', `Could not back up unsaved text: ${reasonOf(error)}`),
  );

  constructor(private readonly workspace: Workspace) {}

  async list(): Promise<DocumentId[]> {
    const keys = await this.workspace.storage.keys();
    return keys
      .filter((key) => key.startsWith(KEY_PREFIX))
      .map((key) => key.slice(KEY_PREFIX.length));
  }

  /** Opens a backup in a tab. Resolves to false if it is damaged. */
  async restore(id: DocumentId): Promise<boolean> {
    const { storage, store } = this.workspace;
    const format = backupFormat(id);
    const backup = await loadStored(storage, format);
    if (!backup) {
      store
        .getState()
        .notify(
          'warning',
          `A backup of unsaved text could not be read. It is kept in the app’s data as unreadable-${format.key}.`,
        );
      await storage.remove(format.key);
      return false;
    }
    const { text, ...seed } = backup;
    await createDocument(this.workspace, text, { id, ...seed });
    this.stored.set(id, '');
    await compareWithDisk(this.workspace, id);
    return true;
  }

  /** From now on, backs up shortly after each change. */
  follow(): void {
    this.workspace.store.subscribe(({ documents }, previous) => {
      if (documents === previous.documents) return;
      const delays = documents.filter(needsBackup).map(({ buffer }) => settleDelayMs(buffer, 0));
      this.job.request(Math.max(BACKUP_DELAY_MS, ...delays));
    });
  }

  flush(): Promise<void> {
    return this.job.flush();
  }

  private async update(): Promise<void> {
    const { storage, store } = this.workspace;
    const ids = new Set([...store.getState().documents.map(({ id }) => id), ...this.stored.keys()]);
    for (const id of ids) {
      const document = documentById(store.getState(), id);
      if (document && needsBackup(document)) {
        await this.write(document);
      } else if (this.stored.has(id)) {
        await storage.remove(backupFormat(id).key);
        this.stored.delete(id);
      }
    }
  }

  private async write({
    id,
    version,
    buffer,
    name,
    file,
    form,
    fingerprint,
    dirty,
  }: ModelDocument): Promise<void> {
    const details = { name, file, form, fingerprint, dirty };
    const state = JSON.stringify([version, details]);
    if (this.stored.get(id) === state) return;
    const format = backupFormat(id);
    await this.workspace.storage.save(
      format.key,
      serialise(format, { ...details, text: buffer.text() }),
    );
    this.stored.set(id, state);
  }
}
