import { transfer } from 'comlink';
import { MonacoBuffer } from '../editor/monaco-buffer';
import { host } from '../host/current';
import { useStore } from '../store/store';
import { WorkerClient } from '../workers/worker-client';
import type { Codec } from './codec';
import CodecWorker from './codec.worker?worker';
import type { Workspace } from './workspace';

// Not the analysis worker: a save must not wait for a long check.
const worker = new WorkerClient<Codec>(() => new CodecWorker());

export const workspace: Workspace = {
  store: useStore,
  files: host.files,
  storage: host.storage,
  codec: {
    decode: (bytes) => worker.call((codec) => codec.decode(transfer(bytes, [bytes.buffer]))),
    encode: (text, form) => worker.call((codec) => codec.encode(text, form)),
  },
  createBuffer: (text) => MonacoBuffer.create(text),
};
