/** The worker's answers about the active document, each with the version that it is about. */
import { useCallback } from 'react';
import { useModelAnswer, type ModelAnswer, type Question } from '../analysis/use-model-answer';
import { useStore } from '../store/store';
import { vocabularyOf, whatIfWorker } from './current-what-ifs';
import { describeGap, type Draft } from './draft';
import type { Preview } from './preview';
import { resolveAll } from './restrictions';
import type { Review } from './review';
import type { Vocabulary } from './vocabulary';
import type { WhatIfService } from './what-if-service';
import type { WhatIf } from './what-if-slice';

export interface PreviewAnswer {
  readonly vocabulary: Vocabulary;
  readonly preview: Preview;
  /** Whether it follows a change of the restrictions. */
  readonly changed: boolean;
}

export interface ReviewAnswer {
  readonly vocabulary: Vocabulary;
  readonly draft: Draft;
  readonly review: Review;
}

export function useVocabulary(): ModelAnswer<Vocabulary> {
  return useModelAnswer(whatIfWorker, vocabularyOf);
}

export function usePreview(
  vocabulary: Vocabulary,
  { restrictions, earlier }: WhatIf,
): ModelAnswer<PreviewAnswer> {
  const upperBound = useStore((state) => state.runOptions.upperBound);
  const consistency = useStore((state) => state.runOptions.consistency);
  const question = useCallback<Question<WhatIfService, PreviewAnswer>>(
    async (service, id) => {
      const { version, variables } = vocabulary;
      const preview = await service.preview(
        { id, version },
        { upperBound, consistency },
        resolveAll(variables, earlier).operations,
        resolveAll(variables, restrictions).operations,
      );
      return preview && { vocabulary, preview, changed: earlier.length + restrictions.length > 0 };
    },
    [vocabulary, restrictions, earlier, upperBound, consistency],
  );
  return useModelAnswer(whatIfWorker, question);
}

/** The draft must be in the terms of the vocabulary. One with a gap has no review. */
export function useReview(vocabulary: Vocabulary, draft: Draft): ModelAnswer<ReviewAnswer> {
  const question = useCallback<Question<WhatIfService, ReviewAnswer>>(
    async (service, id) => {
      if (describeGap(draft) !== null) return null;
      const subject = { id, version: vocabulary.version };
      const review = await service.review(subject, draft.values, draft.original);
      return review && { vocabulary, draft, review };
    },
    [vocabulary, draft],
  );
  return useModelAnswer(whatIfWorker, question);
}
