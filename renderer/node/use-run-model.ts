import { useCallback } from 'react';
import { models } from '../analysis/current-models';
import type { ModelService } from '../analysis/model-service';
import type { Names } from '../analysis/names';
import { useModelAnswer, type Question } from '../analysis/use-model-answer';
import { withNames } from '../analysis/with-names';
import { activeDocument } from '../documents/documents-slice';
import { isActiveRunStale } from '../run/run-slice';
import { useStore } from '../store/store';

/** The active document's version, if the run's indices refer to that. Null after an edit. */
export function useRunVersion(): number | null {
  return useStore((state) =>
    isActiveRunStale(state) ? null : (activeDocument(state)?.version ?? null),
  );
}

/** The names in the model that the active run solved. Null after an edit, or until they arrive. */
export function useRunNames(): Names | null {
  const version = useRunVersion();
  const question = useCallback<Question<ModelService, { version: number; names: Names }>>(
    (service, id) => withNames(service, id, version === null ? null : { version }),
    [version],
  );
  const { answer } = useModelAnswer(models, question);
  return answer?.version === version ? answer.names : null;
}
