/** Imports and exports of the active document's decomposition. */
import {
  DECOMPOSITION_FORMATS,
  decompositionFormatOf,
} from '../../core/formats/decomposition/formats';
import { activeDocument } from '../documents/documents-slice';
import { exportToFile } from '../documents/export-to-file';
import type { Entry, FileFilter } from '../host/host';
import { host } from '../host/current';
import { reasonOf } from '../notices/reason';
import type { AppState } from '../store/store';
import { chooseOrdering } from './cluster-actions';
import { decomposer } from './current-decomposers';
import { shownDecomposition } from './decomposition-slice';

type FileKind = (typeof DECOMPOSITION_FORMATS)[number];

const IMPORT_FILTERS: readonly FileFilter[] = [
  { name: 'Orders and decompositions', extensions: DECOMPOSITION_FORMATS.map(({ id }) => id) },
];

export async function chooseAndImport(state: AppState): Promise<void> {
  const file = (await host.files.chooseFiles(IMPORT_FILTERS)).at(0);
  if (file) await importFile(state, file);
}

/** A file that does not fit the model is refused, and changes nothing. */
export async function importFile(state: AppState, file: Entry): Promise<void> {
  const document = activeDocument(state);
  if (!document) return state.notify('info', `Open the model first, then ${file.name}.`);
  state.revealPicture('decomposition');
  try {
    const bytes = await host.files.read(file.id);
    const imported = { id: crypto.randomUUID(), name: file.name, bytes };
    await decomposer.ask(document, (service) => service.check(document.id, imported));
    chooseOrdering(state, null);
    state.updateDecomposition(document.id, { imported, refusal: null });
  } catch (error) {
    state.updateDecomposition(document.id, { refusal: `Nothing was imported. ${reasonOf(error)}` });
  }
}

/** `suggested` holds unless the user gives the file the suffix of another format. */
export async function exportDecomposition(state: AppState, suggested: FileKind): Promise<void> {
  const document = activeDocument(state);
  const shown = shownDecomposition(state);
  if (!document || !shown) return;
  const { tree, eliminationOrder } = shown;
  await save(state, suggested.name, suggested.id, async (fileName) => {
    const format = decompositionFormatOf(fileName) ?? suggested.id;
    const text = await decomposer.ask(document, (service) =>
      service.write(format, { tree, eliminationOrder }),
    );
    if (text === null) throw new Error('It was cancelled.');
    return text;
  });
}

export function exportPicture(state: AppState, svg: string): Promise<void> {
  return save(state, 'SVG picture', 'svg', () => Promise.resolve(svg));
}

async function save(
  state: AppState,
  kind: string,
  suffix: string,
  textFor: (fileName: string) => Promise<string>,
): Promise<void> {
  const stem = activeDocument(state)?.name.replace(/\.\w+(\.(gz|bz2|xz))?$/i, '');
  await exportToFile(state.notify, () => ({
    suggestedName: `${stem}.${suffix}`,
    filters: [{ name: kind, extensions: [suffix] }],
    bytesFor: async (fileName) => new TextEncoder().encode(await textFor(fileName)),
  }));
}
