import { useEffect, useState } from 'react';
import { ORDERINGS } from '../../core/graph/orderings';
import type { SolveOptions } from '../../core/run/options';
import type { ModelDocument } from '../documents/document';
import { activeDocument } from '../documents/documents-slice';
import { reasonOf } from '../notices/reason';
import { useStore } from '../store/store';
import { isPictureShown } from '../workbench/layout-slice';
import { comparer } from './current-decomposers';
import type { Trial } from './decomposition-service';
import { recipeOf } from './recipe';

export const CONTENDERS = [...ORDERINGS, { value: null, name: 'Automatic' }] as const;

export interface Comparison {
  /** Undefined until it is known, and null if it cannot be. */
  readonly lowerBound?: number | null;
  /** In the order of `CONTENDERS`, as far as they have come. A text says why there is none. */
  readonly trials: readonly (Trial | string)[];
}

const NOT_BEGUN: Comparison = { trials: [] };

/** Tries each heuristic on the active document. `skip` gives up on the one under way. */
export function useComparison(): Comparison & { readonly skip: () => void } {
  const isInSight = useStore((state) => isPictureShown(state, 'decomposition'));
  const settled = useStore((state) => activeDocument(state)?.analysis?.version);
  const recipe = useStore((state) => recipeOf(sharedOptions(state.runOptions), null));
  const subject = `${settled} ${recipe}`;
  const [known, setKnown] = useState({ subject, comparison: NOT_BEGUN });
  const comparison = known.subject === subject ? known.comparison : NOT_BEGUN;

  useEffect(() => {
    const state = useStore.getState();
    const document = activeDocument(state);
    if (!isInSight || !document?.analysis || comparison.trials.length === CONTENDERS.length) {
      return undefined;
    }
    const controller = new AbortController();
    const { signal } = controller;
    void advance(comparison, document, sharedOptions(state.runOptions), signal).then((next) => {
      if (!signal.aborted) setKnown({ subject, comparison: next });
    });
    return () => controller.abort();
  }, [isInSight, subject, comparison]);

  const skip = (): void => setKnown({ subject, comparison: without(comparison, 'Skipped') });
  return { ...comparison, skip };
}

/** A chosen root is a cluster of one tree alone. */
function sharedOptions(options: SolveOptions): SolveOptions {
  return { ...options, ordering: null, rootCluster: null };
}

async function advance(
  comparison: Comparison,
  document: ModelDocument,
  options: SolveOptions,
  signal: AbortSignal,
): Promise<Comparison> {
  const { lowerBound, trials } = comparison;
  const { id } = document;
  try {
    if (lowerBound === undefined) {
      const bound = await comparer.ask(document, (service) => service.lowerBound(id), signal);
      return { lowerBound: bound, trials };
    }
    const tried = { ...options, ordering: CONTENDERS[trials.length].value };
    const trial = await comparer.ask(document, (service) => service.tryOut(id, tried), signal);
    return { lowerBound, trials: [...trials, trial ?? 'The model has errors'] };
  } catch (error) {
    return without(comparison, reasonOf(error));
  }
}

function without({ lowerBound, trials }: Comparison, reason: string): Comparison {
  return lowerBound === undefined
    ? { lowerBound: null, trials }
    : { lowerBound, trials: [...trials, reason] };
}
