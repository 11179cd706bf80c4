import type { ModelDocument } from '../documents/document';
import type { WorkerLike } from '../workers/worker-client';
import { ModelClient } from './model-client';
import type { ModelHolder } from './model-holder';
import type { ModelService } from './model-service';
import ModelWorker from './model.worker?worker';

const clients: Pick<ModelClient<ModelHolder>, 'forgetAllBut'>[] = [];

/** A client for a view's own worker, which will be told to forget the documents that close. */
export function modelClient<Service extends ModelHolder>(
  startWorker: () => WorkerLike,
): ModelClient<Service> {
  const client = new ModelClient<Service>(startWorker);
  clients.push(client);
  return client;
}

export async function forgetClosedModels(open: readonly ModelDocument[]): Promise<void> {
  await Promise.all(clients.map((client) => client.forgetAllBut(open)));
}

export const models = modelClient<ModelService>(() => new ModelWorker());
