/** What the what-if commands do to the active document. What they throw is for the user. */
import { formatAssignment } from '../../core/formats/solutions/sol';
import type { ModelDocument } from '../documents/document';
import { activeDocument, documentById } from '../documents/documents-slice';
import { host } from '../host/current';
import type { Entry, FileFilter } from '../host/host';
import { failureMessage } from '../notices/reason';
import { formatCount } from '../run/figures';
import { activeRun } from '../run/run-slice';
import { chosenSolution } from '../run/run-state';
import { exportName } from '../solutions/export-file';
import { VALUES_GONE } from '../solutions/export-solutions';
import { useStore, type AppState } from '../store/store';
import { vocabularyOf, whatIfWorker } from './current-what-ifs';
import { carryDraft, describeGap, newDraft } from './draft';
import { resolveAll } from './restrictions';
import type { Vocabulary } from './vocabulary';
import { activeWhatIf } from './what-if-slice';

const SOL_FILTERS: readonly FileFilter[] = [{ name: 'Solutions', extensions: ['sol'] }];

export async function solveFromHere(state: AppState): Promise<void> {
  const document = activeDocument(state);
  if (!document) return;
  const { variables } = await currentVocabulary(document);
  const { text, faults } = resolveAll(variables, activeWhatIf(state).restrictions);
  if (faults.length > 0) {
    state.revealWhatIf('restrictions');
    throw new Error(`${faults[0]} Remove that restriction, then solve again.`);
  }
  await state.startRun(document.id, { restrictions: text });
}

export function editChosenSolution(state: AppState): void {
  const run = activeRun(state);
  const index = run ? chosenSolution(run) : null;
  if (state.activeDocumentId === null || !run?.results || index === null) return;
  const { solutions, model } = run.results;
  const values = solutions.values(index);
  if (!values) throw new Error(VALUES_GONE);
  const origin = `solution ${formatCount(index + 1)}`;
  state.setDraft(state.activeDocumentId, newDraft(origin, model.variables, values));
  state.revealWhatIf('solution');
}

export async function chooseAndLoadSolution(state: AppState): Promise<void> {
  const filters = [...SOL_FILTERS, { name: 'All files', extensions: ['*'] }];
  const file = (await host.files.chooseFiles(filters)).at(0);
  if (file) await loadSolution(state, file);
}

/** A file that does not fit the model is refused, and changes nothing. */
export async function loadSolution(state: AppState, file: Entry): Promise<void> {
  const document = activeDocument(state);
  if (!document) return state.notify('info', `Open the model first, then ${file.name}.`);
  try {
    const bytes = await host.files.read(file.id);
    const { version, variables } = await currentVocabulary(document);
    const read = await whatIfWorker.askHeld((service) =>
      service.readSolution({ id: document.id, version }, bytes),
    );
    if (!read) throw new Error('the model changed meanwhile');
    const origin = read.count > 1 ? `the last line of ${file.name}` : file.name;
    state.setDraft(document.id, newDraft(origin, variables, read.values));
    state.revealWhatIf('solution');
  } catch (error) {
    state.notify('error', failureMessage('load', file.name, error));
  }
}

export async function exportDraft(state: AppState): Promise<void> {
  const document = activeDocument(state);
  const kept = activeWhatIf(state).draft;
  if (!document || !kept) return;
  const draft = carryDraft(kept, (await currentVocabulary(document)).variables);
  const gap = describeGap(draft);
  if (gap !== null) throw new Error(gap);
  const file = await host.files.chooseDestination(exportName(document.name, 'sol'), SOL_FILTERS);
  if (!file) return;
  const text = `${formatAssignment(draft.variables, draft.values)}\n`;
  await host.files.write(file.id, new TextEncoder().encode(text));
  state.notify('success', `Exported the edited solution to ${file.name}.`);
}

/** Of the text as it stands when this resolves, since indices mean nothing in any other. */
async function currentVocabulary(document: ModelDocument): Promise<Vocabulary> {
  const { id, version } = document;
  const vocabulary = await whatIfWorker.ask(document, (service) => vocabularyOf(service, id));
  const now = documentById(useStore.getState(), id);
  if (now && now.version !== version) return currentVocabulary(now);
  if (vocabulary?.version !== version) throw new Error('Correct the errors in the model first.');
  return vocabulary;
}
