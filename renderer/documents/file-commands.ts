import type { Command } from '../commands/command';
import { openEntries } from '../explorer/open-entries';
import type { AppState } from '../store/store';
import { closeAllDocuments, closeDocument } from './close';
import { newDocument } from './create';
import { workspace } from './current-workspace';
import { isUnsaved, type DocumentId } from './document';
import { activeDocument, hasDocument, isEditable } from './documents-slice';
import { OPEN_FILTERS } from './file-filters';
import { inUtf8 } from './file-form';
import { clearRecent } from './recent';
import { saveDocument, saveDocumentAs } from './save';
import type { Workspace } from './workspace';

function onActive(action: (workspace: Workspace, id: DocumentId) => unknown): Command['run'] {
  return ({ activeDocumentId }) => activeDocumentId && action(workspace, activeDocumentId);
}

function stepTab(step: 1 | -1): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: ({ documents }) => documents.length > 1,
    run({ documents, activeDocumentId, activateDocument }) {
      const index = documents.findIndex(({ id }) => id === activeDocumentId);
      activateDocument(documents[(index + step + documents.length) % documents.length].id);
    },
  };
}

export const FILE_COMMANDS: readonly Command[] = [
  {
    id: 'file.newCfn',
    title: 'New cfn Model',
    keys: 'CmdOrCtrl+N',
    run: () => newDocument(workspace, 'cfn'),
  },
  { id: 'file.newWcsp', title: 'New wcsp Model', run: () => newDocument(workspace, 'wcsp') },
  {
    id: 'file.open',
    title: 'Open File…',
    keys: 'CmdOrCtrl+O',
    run: async () => openEntries(await workspace.files.chooseFiles(OPEN_FILTERS)),
  },
  {
    id: 'file.openFolder',
    title: 'Open Folder…',
    keys: 'CmdOrCtrl+Shift+O',
    async run() {
      const folder = await workspace.files.chooseFolder();
      if (folder) await openEntries([folder]);
    },
  },
  {
    id: 'file.save',
    title: 'Save',
    keys: 'CmdOrCtrl+S',
    enabled: isEditable,
    run: onActive(saveDocument),
  },
  {
    id: 'file.saveAs',
    title: 'Save As…',
    keys: 'CmdOrCtrl+Shift+S',
    enabled: isEditable,
    run: onActive(saveDocumentAs),
  },
  {
    id: 'file.saveAll',
    title: 'Save All',
    enabled: ({ documents }) => documents.some(isUnsaved),
    async run({ documents }) {
      for (const { id } of documents.filter(isUnsaved)) await saveDocument(workspace, id);
    },
  },
  {
    id: 'file.useUtf8',
    title: 'Convert to UTF-8',
    enabled: (state) =>
      isEditable(state) && activeDocument(state)?.form.packing.encoding !== 'utf-8',
    run(state) {
      const document = activeDocument(state);
      if (!document) return;
      state.updateDocument(document.id, {
        form: inUtf8(document.form),
        cleanRevision: null,
        dirty: true,
      });
    },
  },
  {
    id: 'file.close',
    title: 'Close Tab',
    keys: 'CmdOrCtrl+W',
    enabled: hasDocument,
    run: onActive(closeDocument),
  },
  {
    id: 'file.closeAll',
    title: 'Close All Tabs',
    enabled: hasDocument,
    run: () => closeAllDocuments(workspace),
  },
  {
    id: 'file.closeFolder',
    title: 'Close Folder',
    enabled: ({ folder }) => folder !== null,
    run: ({ setFolder }) => setFolder(null),
  },
  {
    id: 'file.clearRecent',
    title: 'Clear Recent Files',
    enabled: ({ recentFiles }) => recentFiles.length > 0,
    run: () => clearRecent(workspace),
  },
  { id: 'tab.next', title: 'Next Tab', keys: 'Ctrl+Tab', ...stepTab(1) },
  { id: 'tab.previous', title: 'Previous Tab', keys: 'Ctrl+Shift+Tab', ...stepTab(-1) },
];

export function recentFileCommands({ recentFiles }: AppState): Command[] {
  return recentFiles.map((entry, index) => ({
    id: `recent.${index}`,
    title: entry.name,
    run: () => openEntries([entry]),
  }));
}
