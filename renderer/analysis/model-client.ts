import { wrap, type Remote } from 'comlink';
import type { DocumentId, ModelDocument, TextBuffer } from '../documents/document';
import { textBlob } from '../documents/text-blob';
import { WorkerClient, type WorkerLike } from '../workers/worker-client';
import type { ModelHolder } from './model-holder';

/** The page's side of a worker that holds models. The worker starts with the first question. */
export class ModelClient<Service extends ModelHolder> {
  private readonly worker: WorkerClient<Service>;
  /** The running worker, seen as the part that all services share. */
  private holder: Remote<ModelHolder> | undefined;
  /** The version of each document that the running worker holds, or is being sent. */
  private readonly updates = new Map<DocumentId, { version: number; done: Promise<void> }>();

  constructor(startWorker: () => WorkerLike) {
    this.worker = new WorkerClient(() => {
      this.updates.clear();
      const worker = startWorker();
      this.holder = wrap<ModelHolder>(worker);
      return worker;
    });
  }

  /**
   * Asks about a document, sending its text first if the worker lacks it. If the document is edited
   * meanwhile, the answer may be about the later version.
   */
  ask<Result>(
    document: ModelDocument,
    question: (service: Remote<Service>) => Promise<Result>,
  ): Promise<Result> {
    return this.worker.call(async (service) => {
      let update = this.updates.get(document.id);
      if (!update || update.version < document.version) {
        update = { version: document.version, done: send(this.holder, document, update?.done) };
        this.updates.set(document.id, update);
      }
      await update.done;
      return question(service);
    });
  }

  /** Asks about what the worker holds already. */
  askHeld<Result>(question: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
    return this.worker.call(question);
  }

  async forgetAllBut(documents: readonly ModelDocument[]): Promise<void> {
    for (const [id, { done }] of this.updates) {
      if (documents.some((document) => document.id === id)) continue;
      this.updates.delete(id);
      await this.worker.call(() => Promise.allSettled([done]).then(() => this.holder?.forget(id)));
    }
  }
}

async function send(
  holder: Remote<ModelHolder> | undefined,
  document: ModelDocument,
  earlier?: Promise<void>,
): Promise<void> {
  const { id, version, name, excerptOf } = document;
  const text = await textOf(document);
  await Promise.allSettled([earlier]);
  await holder?.update(id, { version, name, text, excerptOf });
}

const lastTexts = new WeakMap<TextBuffer, { version: number; text: Promise<Blob> }>();

/** Copied once for all the workers. */
function textOf({ buffer, version }: ModelDocument): Promise<Blob> {
  const last = lastTexts.get(buffer);
  if (last?.version === version) return last.text;
  const text = textBlob(buffer);
  lastTexts.set(buffer, { version, text });
  return text;
}
