import type { Remote } from 'comlink';
import { modelClient } from '../analysis/current-models';
import type { DocumentId } from '../documents/document';
import type { Vocabulary } from './vocabulary';
import type { WhatIfService } from './what-if-service';
import WhatIfWorker from './what-if.worker?worker';

/** A worker of its own, so that a long propagation never holds up the editor's checks. */
export const whatIfWorker = modelClient<WhatIfService>(() => new WhatIfWorker());

let last: { id: DocumentId; vocabulary: Vocabulary } | undefined;

/** Of the last valid version, if there is one. It is fetched once for each version. */
export async function vocabularyOf(
  service: Remote<WhatIfService>,
  id: DocumentId,
): Promise<Vocabulary | null> {
  const version = await service.settle(id);
  if (version === null) return null;
  if (last?.id === id && last.vocabulary.version === version) return last.vocabulary;
  const vocabulary = await service.vocabulary({ id, version });
  if (vocabulary) last = { id, vocabulary };
  return vocabulary;
}
