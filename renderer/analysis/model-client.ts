import type { Remote } from 'comlink';
import type { DocumentId, ModelDocument } from '../documents/document';
import { textBlob } from '../documents/text-blob';
import { WorkerClient, type WorkerLike } from '../workers/worker-client';
import type { ModelService } from './model-service';

type Service = Remote<ModelService>;

/** The page's side of the analysis worker. */
export class ModelClient {
  private readonly worker: WorkerClient<ModelService>;
  /** The version of each document that the running worker holds, or is being sent. */
  private readonly updates = new Map<DocumentId, { version: number; done: Promise<void> }>();

  constructor(startWorker: () => WorkerLike) {
    this.worker = new WorkerClient(() => {
      this.updates.clear();
      return startWorker();
    });
  }

  /**
   * Asks about a document, sending its text first if the worker lacks it. If the document is edited
   * meanwhile, the answer may be about the later version.
   */
  ask<Result>(
    document: ModelDocument,
    question: (service: Service) => Promise<Result>,
  ): Promise<Result> {
    return this.worker.call(async (service) => {
      let update = this.updates.get(document.id);
      if (!update || update.version < document.version) {
        update = { version: document.version, done: send(service, document, update?.done) };
        this.updates.set(document.id, update);
      }
      await update.done;
      return question(service);
    });
  }

  async forgetAllBut(documents: readonly ModelDocument[]): Promise<void> {
    for (const [id, { done }] of this.updates) {
      if (documents.some((document) => document.id === id)) continue;
      this.updates.delete(id);
      await this.worker.call((service) =>
        Promise.allSettled([done]).then(() => service.forget(id)),
      );
    }
  }
}

async function send(
  service: Service,
  document: ModelDocument,
  earlier?: Promise<void>,
): Promise<void> {
  const { id, version, name, buffer, excerptOf } = document;
  const text = await textBlob(buffer);
  await Promise.allSettled([earlier]);
  await service.update(id, { version, name, text, excerptOf });
}
