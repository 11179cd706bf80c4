import { create } from 'zustand';
import { createDocumentsSlice, type DocumentsSlice } from '../documents/documents-slice';
import { createNoticesSlice, type NoticesSlice } from '../notices/notices-slice';
import { createThemeSlice, type ThemeSlice } from '../theme/theme-slice';
import { createLayoutSlice, type LayoutSlice } from '../workbench/layout-slice';

export type AppState = DocumentsSlice & LayoutSlice & NoticesSlice & ThemeSlice;

export const useStore = create<AppState>()((set, get) => ({
  ...createDocumentsSlice(set, get),
  ...createLayoutSlice(set, get),
  ...createNoticesSlice(set, get),
  ...createThemeSlice(set, get),
}));
