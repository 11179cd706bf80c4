import { useCallback, useState } from 'react';
import { models } from '../analysis/current-models';
import type { ModelService } from '../analysis/model-service';
import type { Names } from '../analysis/names';
import { useModelAnswer, type ModelAnswer, type Question } from '../analysis/use-model-answer';
import { withNames } from '../analysis/with-names';
import { activeDocument } from '../documents/documents-slice';
import type { Selection } from '../selection/selection';
import { activeSelected } from '../selection/selection-slice';
import { useChosenSolution, type ChosenSolution } from '../selection/use-chosen-solution';
import { useStore } from '../store/store';
import type { Inspection } from './reports/inspect';

/** An inspection, with what the page needs to put it in the user's words. */
export interface Shown extends Inspection {
  readonly names: Names;
  readonly solution: ChosenSolution | null;
}

export function useInspection(): ModelAnswer<Shown> & {
  readonly chooseSlice: (fixed: readonly number[]) => void;
} {
  const selected = useStore(activeSelected);
  const analysis = useStore((state) => activeDocument(state)?.analysis);
  const selection = selected?.selection ?? null;
  const version = selected?.version ?? analysis?.version;
  const solution = useChosenSolution(version);
  const [slice, setSlice] = useState<{ of: Selection | null; fixed: readonly number[] }>();
  const fixed = slice?.of === selection ? slice.fixed : null;

  const question = useCallback<Question<ModelService, Shown>>(
    async (service, id) => {
      const request = { version, selection, solution: solution?.values ?? null, fixed };
      const answer = await withNames(service, id, await service.inspect(id, request));
      return answer && { ...answer, solution: answer.version === version ? solution : null };
    },
    [version, selection, solution, fixed],
  );
  // After an edit, the last answer stays until the selection has been carried over.
  const isMoving = analysis?.size && analysis.version !== version;
  return {
    ...useModelAnswer(models, isMoving ? null : question),
    chooseSlice: (values) => setSlice({ of: selection, fixed: values }),
  };
}
