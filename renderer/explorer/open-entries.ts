import { decompositionFormatOf } from '../../core/formats/decomposition/formats';
import { isSolutionFile } from '../../core/formats/solutions/sol';
import { isRunFile } from '../../core/run/saved/saved-run';
import { importFile } from '../decomposition/files';
import { workspace } from '../documents/current-workspace';
import { openFile } from '../documents/open';
import { addRecent } from '../documents/recent';
import type { Entry } from '../host/host';
import { openRun } from '../runs/files/open-run';
import { useStore } from '../store/store';
import { loadSolution } from '../what-if/what-if-actions';
import { showFolder } from './folders';

/** Models and runs open in tabs, a folder in the side bar. A decomposition is imported into the active model. */
export async function openEntries(entries: readonly Entry[]): Promise<void> {
  for (const entry of entries) {
    if (entry.kind === 'file' && decompositionFormatOf(entry.name)) {
      await importFile(useStore.getState(), entry);
    } else if (entry.kind === 'file' && isSolutionFile(entry.name)) {
      await loadSolution(useStore.getState(), entry);
    } else if (entry.kind === 'file' && isRunFile(entry.name)) {
      await openRun(useStore.getState(), entry);
    } else if (entry.kind === 'file') {
      await openFile(workspace, entry);
    } else {
      await showFolder(entry);
      useStore.getState().revealSideView('files');
      await addRecent(workspace, entry);
    }
  }
}
