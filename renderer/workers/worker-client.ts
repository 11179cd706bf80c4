import { wrap, type Endpoint, type Remote } from 'comlink';

export type WorkerLike = Endpoint & Pick<Worker, 'terminate'>;

interface Connection<Service> {
  readonly service: Remote<Service>;
  readonly waiting: Set<(error: Error) => void>;
}

/**
 * Calls a service that a web worker exposes through comlink. If the worker crashes, the calls
 * under way reject, and the next one starts another worker.
 */
export class WorkerClient<Service> {
  private connection: Connection<Service> | undefined;

  constructor(private readonly start: () => WorkerLike) {}

  call<Result>(request: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
    const { service, waiting } = (this.connection ??= this.connect());
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      request(service)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  private connect(): Connection<Service> {
    const worker = this.start();
    const connection: Connection<Service> = { service: wrap<Service>(worker), waiting: new Set() };
    const onCrash = (): void => {
      worker.terminate();
      if (this.connection === connection) this.connection = undefined;
      for (const reject of connection.waiting) reject(new Error('a background worker crashed'));
    };
    worker.addEventListener('error', onCrash);
    worker.addEventListener('messageerror', onCrash);
    return connection;
  }
}
