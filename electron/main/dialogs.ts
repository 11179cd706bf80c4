import path from 'node:path';
import { dialog, type BrowserWindow, type FileFilter as NativeFilter } from 'electron';
import type { Entry, FileFilter } from '../../renderer/host/host';
import type { Grants } from './grants';

/** The system's file dialogs. They start where the user last worked, and grant what is chosen. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly grants: Grants,
  ) {}

  async chooseFiles(filters: readonly FileFilter[]): Promise<Entry[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.lastFolder(),
      filters: toNative(filters),
      properties: ['openFile', 'multiSelections'],
    });
    return this.grants.grant(filePaths);
  }

  async chooseFolder(): Promise<Entry | null> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.lastFolder(),
      properties: ['openDirectory'],
    });
    return (await this.grants.grant(filePaths)).at(0) ?? null;
  }

  async chooseDestination(name: string, filters: readonly FileFilter[]): Promise<Entry | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: path.join(this.lastFolder() ?? '', path.basename(name)),
      filters: toNative(filters),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    const [entry] = await this.grants.grant([filePath]);
    return entry;
  }

  private lastFolder(): string | undefined {
    const last = this.grants.recent.at(0);
    return last?.kind === 'file' ? path.dirname(last.id) : last?.id;
  }
}

function toNative(filters: readonly FileFilter[]): NativeFilter[] {
  return filters.map(({ name, extensions }) => ({ name, extensions: [...extensions] }));
}
