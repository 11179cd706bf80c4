import type { Remote } from 'comlink';
import { ModelClient } from '../analysis/model-client';
import type { ModelHolder } from '../analysis/model-holder';
import type { ModelDocument } from '../documents/document';
import type { WorkerLike } from '../workers/worker-client';

/** How long a withdrawn question may go on, which spares the worker reading the model again. */
const GRACE_MS = 250;

/** Asks a worker one question at a time. A question can be withdrawn, even in mid-computation. */
export class InterruptibleClient<Service extends ModelHolder> {
  private worker: WorkerLike | undefined;
  private models: ModelClient<Service>;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly startWorker: () => WorkerLike) {
    this.models = this.connect();
  }

  /** Resolves to null if the signal was aborted. */
  ask<Answer>(
    document: ModelDocument,
    question: (service: Remote<Service>) => Promise<Answer>,
    signal = new AbortController().signal,
  ): Promise<Answer | null> {
    const answer = this.turn
      .then(() =>
        signal.aborted ? null : this.interruptible(this.models.ask(document, question), signal),
      )
      .catch((error: unknown) => {
        if (signal.aborted) return null;
        throw error;
      });
    this.turn = Promise.allSettled([answer]);
    return answer.then((given) => (signal.aborted ? null : given));
  }

  forgetAllBut(documents: readonly ModelDocument[]): Promise<void> {
    return this.models.forgetAllBut(documents);
  }

  private interruptible<Answer>(
    work: Promise<Answer>,
    signal: AbortSignal,
  ): Promise<Answer | null> {
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const onAbort = (): void => {
        timer = setTimeout(() => {
          this.worker?.terminate();
          this.models = this.connect();
          resolve(null);
        }, GRACE_MS);
      };
      signal.addEventListener('abort', onAbort);
      work.then(resolve, reject).finally(() => {
        signal.removeEventListener('abort', onAbort);
        clearTimeout(timer);
      });
    });
  }

  private connect(): ModelClient<Service> {
    return new ModelClient(() => (this.worker = this.startWorker()));
  }
}
