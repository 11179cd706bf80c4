import type { Remote } from 'comlink';
import type { DocumentId, ModelDocument } from '../documents/document';
import { WorkerClient, type WorkerLike } from '../workers/worker-client';
import type { ModelService } from './model-service';

/** The page's side of the analysis worker. */
export class ModelClient {
  private readonly worker: WorkerClient<ModelService>;
  /** The version of each document that the running worker holds. */
  private readonly sent = new Map<DocumentId, number>();

  constructor(startWorker: () => WorkerLike) {
    this.worker = new WorkerClient(() => {
      this.sent.clear();
      return startWorker();
    });
  }

  /** Asks about a document as it now stands, sending its text first if the worker lacks it. */
  ask<Result>(
    { id, version, name, buffer, excerptOf }: ModelDocument,
    question: (service: Remote<ModelService>) => Promise<Result>,
  ): Promise<Result> {
    return this.worker.call(async (service) => {
      if (this.sent.get(id) === version) return question(service);
      this.sent.set(id, version);
      // Messages arrive in order, so the question need not wait for the update.
      const update = service.update(id, { version, name, text: buffer.text(), excerptOf });
      const [, answer] = await Promise.all([update, question(service)]);
      return answer;
    });
  }

  async forgetAllBut(documents: readonly ModelDocument[]): Promise<void> {
    for (const id of this.sent.keys()) {
      if (documents.some((document) => document.id === id)) continue;
      this.sent.delete(id);
      await this.worker.call((service) => service.forget(id));
    }
  }
}
