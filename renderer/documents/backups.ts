/** Keeps copies of the texts that no file holds, so that they outlive a crash or a quit. */
import { reasonOf } from '../notices/reason';
import { DeferredJob } from '../store/deferred-job';
import { readBackup, removeBackup, writeBackup } from './backup-storage';
import { createDocument } from './create';
import { compareWithDisk } from './disk-changes';
import { isUnsaved, settleDelayMs, type DocumentId, type ModelDocument } from './document';
import { documentById } from './documents-slice';
import type { Workspace } from './workspace';

const BACKUP_DELAY_MS = 300;

function needsBackup(document: ModelDocument): boolean {
  return isUnsaved(document) || document.file === null;
}

export class Backups {
  /** For each backup in storage, the state of the document that it holds. */
  private readonly stored = new Map<DocumentId, string>();
  private readonly job = new DeferredJob(
    () => this.update(),
    (error) => this.warn('back up', error),
  );

  /** From now on, backs up shortly after each change. */
  constructor(private readonly workspace: Workspace) {
    workspace.store.subscribe(({ documents }, previous) => {
      if (documents === previous.documents) return;
      const delays = documents.filter(needsBackup).map(({ buffer }) => settleDelayMs(buffer, 0));
      this.job.request(Math.max(BACKUP_DELAY_MS, ...delays));
    });
  }

  /** Opens a backup in a tab, or tells the user why not. */
  async restore(id: DocumentId): Promise<boolean> {
    try {
      const { details, text } = await readBackup(this.workspace.storage, id);
      await createDocument(this.workspace, text, { id, ...details });
    } catch (error) {
      this.warn('restore', error);
      return false;
    }
    this.stored.set(id, '');
    await compareWithDisk(this.workspace, id);
    return true;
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
        await removeBackup(storage, id);
        this.stored.delete(id);
      }
    }
  }

  private async write(document: ModelDocument): Promise<void> {
    const { id, version, buffer, name, file, form, fingerprint, dirty } = document;
    const details = { name, file, form, fingerprint, dirty };
    const state = JSON.stringify([version, details]);
    if (this.stored.get(id) === state) return;
    await writeBackup(this.workspace.storage, id, details, buffer.snapshot());
    this.stored.set(id, state);
  }

  private warn(verb: string, error: unknown): void {
    this.workspace.store
      .getState()
      .notify('warning', `Could not ${verb} unsaved text: ${reasonOf(error)}`);
  }
}
