import { expose } from 'comlink';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createStore } from 'zustand';
import { analyseAsEdited } from '../analysis/live-analysis';
import { ModelClient } from '../analysis/model-client';
import { ModelService } from '../analysis/model-service';
import type { ModelDocument } from '../documents/document';
import { createDocumentsSlice } from '../documents/documents-slice';
import type { WorkspaceState } from '../documents/workspace';
import { createNoticesSlice } from '../notices/notices-slice';
import { createSelectionSlice, selectionAt, type SelectionSlice } from './selection-slice';
import { keepSelectionsThroughEdits } from './through-edits';

const cfn = (...names: string[]) =>
  JSON.stringify({
    problem: { name: 'm', mustbe: '<10' },
    variables: Object.fromEntries(names.map((name) => [name, 2])),
    functions: {},
  });

const wcsp = (...scopes: number[]) =>
  `m 2 2 ${scopes.length} 10\n2 2\n${scopes.map((variable) => `1 ${variable} 0 0\n`).join('')}`;

async function open(name: string, text: string) {
  const store = createStore<WorkspaceState & SelectionSlice>()((set, get) => ({
    ...createDocumentsSlice(set, get),
    ...createNoticesSlice(set, get),
    ...createSelectionSlice(set, get),
  }));
  const { port1, port2 } = new MessageChannel();
  expose(new ModelService(), port2);
  onTestFinished(() => port1.close());
  const models = new ModelClient<ModelService>(() => Object.assign(port1, { terminate() {} }));
  analyseAsEdited(store, models);
  keepSelectionsThroughEdits(store, models);

  const state = store.getState;
  const version = () => state().documents[0].version;
  const checked = () =>
    vi.waitFor(() => expect(state().documents[0].analysis?.version).toBe(version()));
  const buffer = { snapshot: () => [text], length: () => text.length };
  state().addDocument({
    id: 'a',
    name,
    version: 1,
    buffer,
    excerptOf: null,
    analysis: null,
  } as ModelDocument);
  await checked();
  return {
    state,
    selection: () => selectionAt(state(), version()),
    async edit(next: string) {
      text = next;
      state().updateDocument('a', { version: version() + 1 });
      await checked();
    },
  };
}

test('a selection follows its name through a text with errors, and goes when the name does', async () => {
  const { state, selection, edit } = await open('m.cfn', cfn('a', 'b'));
  state().select({ kind: 'variable', index: 1 });
  await edit('{');
  expect(selection()).toBeNull();
  await edit(cfn('new', 'a', 'b'));
  await expect.poll(selection).toEqual({ kind: 'variable', index: 2 });
  await edit(cfn('new', 'a', 'c'));
  await expect.poll(() => state().selections.size).toBe(0);
});

test('a function without a name follows its scope, until another has the same', async () => {
  const { state, selection, edit } = await open('m.wcsp', wcsp(1));
  state().select({ kind: 'function', index: 0 });
  await edit(wcsp(0, 1));
  await expect.poll(selection).toEqual({ kind: 'function', index: 1 });
  await edit(wcsp(0, 1, 1));
  await expect.poll(() => state().selections.size).toBe(0);
});

test('a cluster goes with any edit, and a selection with its document', async () => {
  const { state, edit } = await open('m.wcsp', wcsp(1));
  state().select({ kind: 'cluster', index: 0, variables: [1], separator: [], functions: [0] });
  await edit(wcsp(0));
  await expect.poll(() => state().selections.size).toBe(0);
  state().select({ kind: 'variable', index: 0 });
  state().removeDocument('a');
  await expect.poll(() => state().selections.size).toBe(0);
});
