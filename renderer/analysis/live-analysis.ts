/** Keeps each document's analysis up with its text. */
import { settleDelayMs, type Analysis, type ModelDocument } from '../documents/document';
import { activeDocument, documentById } from '../documents/documents-slice';
import type { Workspace } from '../documents/workspace';
import { reasonOf } from '../notices/reason';
import { DeferredJob } from '../store/deferred-job';
import type { ModelClient } from './model-client';
import type { ModelService } from './model-service';

const TYPING_PAUSE_MS = 200;

export function analyseAsEdited(
  store: Workspace['store'],
  models: ModelClient<ModelService>,
): void {
  function nextDocument(): ModelDocument | undefined {
    const state = store.getState();
    return [activeDocument(state), ...state.documents].find(
      (document) => document && document.analysis?.version !== document.version,
    );
  }

  function schedule(): void {
    const next = nextDocument();
    job.postpone(next?.analysis ? settleDelayMs(next.buffer, TYPING_PAUSE_MS) : 0);
  }

  const job = new DeferredJob(
    async () => {
      const document = nextDocument();
      if (document) {
        const analysis = await analyse(models, document);
        const state = store.getState();
        const isCurrent = documentById(state, document.id)?.version === analysis.version;
        if (isCurrent) state.updateDocument(document.id, { analysis });
      }
      await models.forgetAllBut(store.getState().documents);
    },
    (error) => store.getState().notify('error', `Could not check the model: ${reasonOf(error)}`),
  );

  store.subscribe((state, previous) => {
    if (state.documents !== previous.documents) schedule();
  });
}

/** A failure becomes the version's analysis, so that a text that crashes the worker is not retried for ever. */
async function analyse(
  models: ModelClient<ModelService>,
  document: ModelDocument,
): Promise<Analysis> {
  try {
    return await models.ask(document, (service) => service.analyse(document.id));
  } catch (error) {
    const message = `the model could not be checked (${reasonOf(error)}); the next edit tries again`;
    const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    return {
      version: document.version,
      size: null,
      diagnostics: [{ severity: 'warning', code: 'check-failed', message, ...start }],
    };
  }
}
