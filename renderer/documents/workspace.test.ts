import { gunzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { createStore } from 'zustand';
import type { Entry, FileHost } from '../host/host';
import { createNoticesSlice } from '../notices/notices-slice';
import { closeDocument } from './close';
import { codec } from './codec';
import { newDocument } from './create';
import { compareWithDisk, keepOwnText, reloadFromDisk } from './disk-changes';
import { isUnsaved, type TextBuffer } from './document';
import { activeDocument, createDocumentsSlice } from './documents-slice';
import { openFile } from './open';
import { saveDocument, saveDocumentAs } from './save';
import { resumeSession } from './session';
import type { Workspace, WorkspaceState } from './workspace';

let revisions = 0;

class StringBuffer implements TextBuffer {
  private listener = () => {};
  private current = revisions++;
  constructor(private value: string) {}
  snapshot = () => this.value.match(/.{1,3}/gs) ?? [];
  length = () => this.value.length;
  revision = () => this.current;
  checkpoint() {}
  dispose() {}
  onEdit(listener: () => void) {
    this.listener = listener;
  }
  type(text: string) {
    this.value += text;
    this.current = revisions++;
    this.listener();
  }
}

const entry = (name: string): Entry => ({ kind: 'file', id: name, name });

/** The app, over a disk and a storage in memory that a later start can share. */
async function start(
  disk: Record<string, string | Uint8Array>,
  stored: Record<string, string> = {},
) {
  const store = createStore<WorkspaceState>()((set, get) => ({
    ...createDocumentsSlice(set, get),
    ...createNoticesSlice(set, get),
  }));
  const files = {
    read: async (id: string) => {
      if (!(id in disk)) throw new Error(`cannot read ${id}: no such file`);
      return Buffer.from(disk[id]);
    },
    write: vi.fn(async (id: string, bytes: Uint8Array) => void (disk[id] = Buffer.from(bytes))),
    chooseDestination: vi.fn(),
    addRecent: async () => {},
    recent: async () => [],
  };
  const workspace: Workspace = {
    store,
    files: files as unknown as FileHost,
    storage: {
      keys: async () => Object.keys(stored),
      load: async (key) => stored[key] ?? null,
      save: async (key, text) => void (stored[key] = text),
      remove: async (key) => void Reflect.deleteProperty(stored, key),
    },
    codec,
    createBuffer: async (text) => new StringBuffer(text),
  };
  const flush = await resumeSession(workspace);
  const active = () => activeDocument(store.getState()) ?? expect.unreachable('no tab is open');
  return {
    workspace,
    files,
    flush,
    active,
    state: store.getState,
    type: (text: string) => (active().buffer as StringBuffer).type(text),
    texts: () => store.getState().documents.map(({ buffer }) => [...buffer.snapshot()].join('')),
    notices: () => store.getState().notices.map(({ message }) => message),
    answer: (answer: string | null) => store.getState().questions[0].answer(answer),
  };
}

/** With `a.wcsp` open, which holds `old`. */
async function startWithFile() {
  const disk: Record<string, string | Uint8Array> = { 'a.wcsp': 'old', 'b.wcsp': 'other' };
  const stored: Record<string, string> = {};
  const app = await start(disk, stored);
  await openFile(app.workspace, entry('a.wcsp'));
  return { ...app, disk, stored, id: app.active().id };
}

describe('opening', () => {
  test('a file gets one tab, however often and quickly it is opened', async () => {
    const { workspace, texts } = await startWithFile();
    await Promise.all(
      ['a.wcsp', 'b.wcsp', 'b.wcsp'].map((name) => openFile(workspace, entry(name))),
    );
    expect(texts()).toEqual(['old', 'other']);
  });

  test('a file that cannot be read gets a message and no tab', async () => {
    const { workspace, texts, notices } = await start({
      'cut.wcsp.gz': Uint8Array.of(0x1f, 0x8b, 8),
    });
    await openFile(workspace, entry('cut.wcsp.gz'));
    expect(texts()).toEqual([]);
    expect(notices()).toEqual([expect.stringMatching(/^Could not open cut\.wcsp\.gz: .*gzip/)]);
  });
});

describe('saving', () => {
  test('a failure says why and leaves the text unsaved', async () => {
    const { workspace, id, type, files, active, notices } = await startWithFile();
    type('!');
    files.write.mockRejectedValueOnce(new Error('the disk is full'));
    expect(await saveDocument(workspace, id)).toBe(false);
    expect(notices()).toEqual(['Could not save a.wcsp: the disk is full']);
    expect(active().dirty).toBe(true);
  });

  test('what is typed during a write is still unsaved after it', async () => {
    const { workspace, id, type, disk, active } = await startWithFile();
    type('1');
    const saving = saveDocument(workspace, id);
    type('2');
    await saving;
    expect(String(disk['a.wcsp'])).toBe('old1');
    expect(active().dirty).toBe(true);
  });

  test('Save As compresses as the new suffix says', async () => {
    const { workspace, id, files, disk } = await startWithFile();
    files.chooseDestination
      .mockResolvedValueOnce(entry('c.wcsp.GZ'))
      .mockResolvedValueOnce(entry('d.wcsp'));
    await saveDocumentAs(workspace, id);
    await saveDocumentAs(workspace, id);
    expect(String(gunzipSync(disk['c.wcsp.GZ']))).toBe('old');
    expect(String(disk['d.wcsp'])).toBe('old');
  });

  test('Save As does not replace a file that has unsaved changes in another tab', async () => {
    const { workspace, id, files, type, texts, disk } = await startWithFile();
    await openFile(workspace, entry('b.wcsp'));
    type('!');
    files.chooseDestination.mockResolvedValue(entry('b.wcsp'));
    expect(await saveDocumentAs(workspace, id)).toBe(false);
    expect([...texts(), disk['b.wcsp']]).toEqual(['old', 'other!', 'other']);
  });
});

describe('closing unsaved text', () => {
  test.each([
    ['Save', [], 'old!'],
    ['Don’t Save', [], 'old'],
    [null, ['old!'], 'old'],
  ])('the answer %s leaves the tabs %j and the file %s', async (given, tabs, onDisk) => {
    const { workspace, id, type, answer, texts, disk } = await startWithFile();
    type('!');
    const closing = closeDocument(workspace, id);
    answer(given);
    await closing;
    expect([texts(), String(disk['a.wcsp'])]).toEqual([tabs, onDisk]);
  });

  test('the tab stays if the save fails', async () => {
    const { workspace, id, type, answer, texts, files } = await startWithFile();
    type('!');
    files.write.mockRejectedValueOnce(new Error('read-only'));
    const closing = closeDocument(workspace, id);
    answer('Save');
    await closing;
    expect(texts()).toEqual(['old!']);
  });
});

describe('a change on disk', () => {
  test('reloads a clean document as a new version', async () => {
    const { workspace, id, disk, texts, active } = await startWithFile();
    disk['a.wcsp'] = 'new';
    await compareWithDisk(workspace, id);
    expect(texts()).toEqual(['new']);
    expect(active()).toMatchObject({ dirty: false, conflict: null, version: 2 });
  });

  test('is no conflict if the bytes are the same', async () => {
    const { workspace, id, type, active } = await startWithFile();
    type('!');
    await compareWithDisk(workspace, id);
    expect(active().conflict).toBeNull();
  });

  test('leaves unsaved text alone until the user reloads', async () => {
    const { workspace, id, type, disk, texts, active } = await startWithFile();
    type('!');
    disk['a.wcsp'] = 'new';
    await compareWithDisk(workspace, id);
    expect([texts(), active().conflict]).toEqual([['old!'], 'changed']);
    await reloadFromDisk(workspace, id);
    expect([texts(), active().conflict]).toEqual([['new'], null]);
  });

  test('is not asked about again once the user has kept their text', async () => {
    const { workspace, id, type, disk, active } = await startWithFile();
    type('!');
    keepOwnText(workspace, id);
    disk['a.wcsp'] = 'newer';
    await compareWithDisk(workspace, id);
    expect(active()).toMatchObject({ dirty: true, conflict: null });
  });

  test('is not overwritten without a yes', async () => {
    const { workspace, id, type, disk, answer } = await startWithFile();
    type('!');
    disk['a.wcsp'] = 'new';
    await compareWithDisk(workspace, id);
    const saving = saveDocument(workspace, id);
    answer(null);
    await saving;
    expect(disk['a.wcsp']).toBe('new');
  });

  test('that deletes the file leaves the text, even after a restart', async () => {
    const { workspace, id, disk, stored, flush } = await startWithFile();
    delete disk['a.wcsp'];
    await compareWithDisk(workspace, id);
    await flush();
    const next = await start(disk, stored);
    expect(next.texts()).toEqual(['old']);
    expect(isUnsaved(next.active())).toBe(true);
  });
});

describe('the next start', () => {
  const backups = (stored: object) =>
    Object.keys(stored).filter((key) => key.startsWith('backup-'));

  test('has the same tabs, texts and active tab', async () => {
    const { workspace, id, type, state, texts, disk, stored, flush } = await startWithFile();
    type('!');
    await newDocument(workspace, 'cfn');
    await openFile(workspace, entry('b.wcsp'));
    state().activateDocument(id);
    await flush();
    const next = await start(disk, stored);
    expect(next.texts()).toEqual(texts());
    expect(next.active()).toMatchObject({ name: 'a.wcsp', dirty: true, conflict: null });
  });

  test('notices that a file changed under unsaved text', async () => {
    const { type, disk, stored, flush } = await startWithFile();
    type('!');
    await flush();
    const next = await start({ ...disk, 'a.wcsp': 'new' }, stored);
    expect([next.texts(), next.active().conflict]).toEqual([['old!'], 'changed']);
  });

  test('finds unsaved text even if the list of tabs is damaged', async () => {
    const { type, disk, stored, flush } = await startWithFile();
    type('!');
    await flush();
    expect((await start(disk, { ...stored, tabs: '{' })).texts()).toEqual(['old!']);
  });

  test('falls back on the file if its backup is damaged, and says so', async () => {
    const { type, disk, stored, flush } = await startWithFile();
    type('!');
    await flush();
    const [key] = backups(stored);
    stored[key] = '{"ver';
    const next = await start(disk, stored);
    expect(next.texts()).toEqual(['old']);
    expect(next.notices()).toEqual([expect.stringContaining(`unreadable-${key}`)]);
    expect(stored[`unreadable-${key}`]).toBe('{"ver');
  });

  test('finds no backup of text that was saved', async () => {
    const { workspace, id, type, stored, flush } = await startWithFile();
    type('!');
    await flush();
    expect(backups(stored)).toHaveLength(1);
    await saveDocument(workspace, id);
    await flush();
    expect(Object.keys(stored)).toEqual(['tabs']);
  });

  test('finds the earlier backup whole if a later one broke off', async () => {
    const { workspace, type, disk, stored, flush } = await startWithFile();
    type(' first');
    await flush();
    type(' second');
    const { save } = workspace.storage;
    vi.spyOn(workspace.storage, 'save').mockImplementation((key, text) =>
      key.startsWith('backup-') ? Promise.reject(new Error('killed')) : save(key, text),
    );
    await flush();
    expect((await start(disk, stored)).texts()).toEqual(['old first']);
  });
});
