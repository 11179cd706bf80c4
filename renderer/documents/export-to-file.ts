import { host } from '../host/current';
import type { FileFilter } from '../host/host';
import type { NoticesSlice } from '../notices/notices-slice';
import { reasonOf } from '../notices/reason';

interface Export {
  readonly suggestedName: string;
  readonly filters: readonly FileFilter[];
  /** Called once the user has chosen a name. */
  readonly bytesFor: (fileName: string) => Promise<Uint8Array>;
  /** What the file holds, for the notice. */
  readonly subject?: string;
}

/**
 * Asks where to export, writes there, and says how it went. Failures are shown, not thrown.
 * `prepare` runs before the dialog opens, so it can take what a live run would change meanwhile.
 */
export async function exportToFile(
  notify: NoticesSlice['notify'],
  prepare: () => Export,
): Promise<void> {
  try {
    const { suggestedName, filters, bytesFor, subject } = prepare();
    const file = await host.files.chooseDestination(suggestedName, filters);
    if (!file) return;
    await host.files.write(file.id, await bytesFor(file.name));
    notify('success', subject ? `Exported ${subject} to ${file.name}.` : `Exported ${file.name}.`);
  } catch (error) {
    notify('error', `Nothing was exported. ${reasonOf(error)}`);
  }
}
