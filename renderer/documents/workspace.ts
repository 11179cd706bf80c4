import type { StoreApi } from 'zustand';
import type { FileHost, StorageHost } from '../host/host';
import type { NoticesSlice } from '../notices/notices-slice';
import type { Codec } from './codec';
import type { TextBuffer } from './document';
import type { DocumentsSlice } from './documents-slice';

export type WorkspaceState = DocumentsSlice & NoticesSlice;

/** What opening, saving and restoring documents work with. */
export interface Workspace {
  readonly store: Pick<StoreApi<WorkspaceState>, 'getState' | 'subscribe'>;
  readonly files: FileHost;
  readonly storage: StorageHost;
  readonly codec: Codec;
  readonly createBuffer: (text: string) => Promise<TextBuffer>;
}
