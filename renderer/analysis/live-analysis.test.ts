import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { createStore } from 'zustand';
import type { ModelDocument } from '../documents/document';
import { createDocumentsSlice } from '../documents/documents-slice';
import type { WorkspaceState } from '../documents/workspace';
import { createNoticesSlice } from '../notices/notices-slice';
import { analyseAsEdited } from './live-analysis';
import { ModelClient } from './model-client';
import { ModelService } from './model-service';

const ports: MessagePort[] = [];
afterEach(() => {
  for (const port of ports.splice(0)) port.close();
  vi.restoreAllMocks();
});

const withVariables = (count: number) => `m ${count} 2 0 10\n${'2 '.repeat(count)}\n`;

function start(text: string) {
  const store = createStore<WorkspaceState>()((set, get) => ({
    ...createDocumentsSlice(set, get),
    ...createNoticesSlice(set, get),
  }));
  const models = new ModelClient(() => {
    const { port1, port2 } = new MessageChannel();
    expose(new ModelService(), port2);
    ports.push(port1);
    return Object.assign(port1, { terminate: () => port1.close() });
  });
  analyseAsEdited(store, models);
  const buffer = { snapshot: () => [text], length: () => text.length };
  const seed = { id: 'a', name: 'a.wcsp', version: 1, buffer, excerptOf: null, analysis: null };
  store.getState().addDocument(seed as ModelDocument);
  const document = () => store.getState().documents[0];
  return {
    store,
    analysis: () => document().analysis,
    edit(next: string) {
      text = next;
      store.getState().updateDocument('a', { version: document().version + 1 });
    },
  };
}

test('the analysis follows the edits', async () => {
  const { analysis, edit } = start(withVariables(2));
  await expect.poll(() => analysis()?.size).toEqual({ variables: 2, functions: 0 });
  edit('m two');
  await expect.poll(analysis).toMatchObject({ version: 2, size: null });
  expect(analysis()?.diagnostics[0]).toMatchObject({ severity: 'error', line: 1 });
});

test('the result for a text that has since changed is dropped', async () => {
  const { store, analysis, edit } = start(withVariables(2));
  vi.spyOn(ModelService.prototype, 'analyse').mockImplementationOnce(async () => {
    edit(withVariables(3));
    return { version: 1, diagnostics: [], size: null };
  });
  const versions = new Set();
  store.subscribe(() => versions.add(analysis()?.version));
  await expect.poll(() => analysis()?.size?.variables).toBe(3);
  expect(versions).toEqual(new Set([undefined, 2]));
});

test('a crash is reported once, and the next edit gets a new worker', async () => {
  const { analysis, edit } = start(withVariables(2));
  vi.spyOn(ModelService.prototype, 'analyse').mockImplementationOnce(() => {
    ports[0].dispatchEvent(new Event('error'));
    return new Promise(() => {});
  });
  await expect.poll(() => analysis()?.diagnostics[0].code).toBe('check-failed');
  edit(withVariables(3));
  await expect.poll(() => analysis()?.size?.variables).toBe(3);
  expect(ports).toHaveLength(2);
});
