import { create } from 'zustand';
import {
  createDecompositionSlice,
  type DecompositionSlice,
} from '../decomposition/decomposition-slice';
import { createDocumentsSlice, type DocumentsSlice } from '../documents/documents-slice';
import { createEditorSlice, type EditorSlice } from '../editor/editor-slice';
import { createExplainSlice, type ExplainSlice } from '../explain/explain-slice';
import { createExplorerSlice, type ExplorerSlice } from '../explorer/explorer-slice';
import { createGraphSlice, type GraphSlice } from '../graph/graph-slice';
import { createNoticesSlice, type NoticesSlice } from '../notices/notices-slice';
import { createRunSlice, type RunSlice } from '../run/run-slice';
import {
  createConfigurationsSlice,
  type ConfigurationsSlice,
} from '../runs/configurations/configurations-slice';
import { createHistorySlice, keepHistory, type HistorySlice } from '../runs/history-slice';
import {
  activeSelected,
  createSelectionSlice,
  type SelectionSlice,
} from '../selection/selection-slice';
import { createThemeSlice, type ThemeSlice } from '../theme/theme-slice';
import { createWhatIfSlice, type WhatIfSlice } from '../what-if/what-if-slice';
import { createTreeSlice, type TreeSlice } from '../tree/tree-slice';
import { createLayoutSlice, type LayoutSlice } from '../workbench/layout-slice';

export type AppState = ConfigurationsSlice &
  DecompositionSlice &
  DocumentsSlice &
  EditorSlice &
  ExplainSlice &
  ExplorerSlice &
  GraphSlice &
  HistorySlice &
  LayoutSlice &
  NoticesSlice &
  RunSlice &
  SelectionSlice &
  ThemeSlice &
  WhatIfSlice &
  TreeSlice;

export const useStore = create<AppState>()((set, get) => ({
  ...createConfigurationsSlice(set, get),
  ...createDecompositionSlice(set, get),
  ...createDocumentsSlice(set, get),
  ...createEditorSlice(set, get),
  ...createExplainSlice(set, get),
  ...createExplorerSlice(set, get),
  ...createGraphSlice(set, get),
  ...createHistorySlice(set, get),
  ...createLayoutSlice(set, get),
  ...createNoticesSlice(set, get),
  ...createRunSlice(set, get),
  ...createSelectionSlice(set, get),
  ...createThemeSlice(set, get),
  ...createWhatIfSlice(set, get),
  ...createTreeSlice(set, get),
}));

keepHistory(useStore);

useStore.subscribe(({ runs, inquiries, documents, discardRun, discardInquiry }, previous) => {
  if (documents === previous.documents) return;
  const isClosed = (id: string): boolean => !documents.some((open) => open.id === id);
  for (const id of runs.keys()) if (isClosed(id)) discardRun(id);
  for (const id of inquiries.keys()) if (isClosed(id)) discardInquiry(id);
});

useStore.subscribe((state, previous) => {
  const selected = activeSelected(state);
  if (
    !selected ||
    state.selections === previous.selections ||
    selected === activeSelected(previous)
  )
    return;
  if (selected.origin !== 'edit' && selected.origin !== 'node') state.noteSelection();
});
