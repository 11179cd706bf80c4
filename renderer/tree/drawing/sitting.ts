import type { ModelSummary } from '../../../core/run/messages';
import { OUTCOME } from '../../../core/trace/nodes';
import type { OpenTest } from '../layout/open-branches';
import type { TreeIndex } from '../layout/tree-index';
import type { Scheme, TreePalette } from './colouring';

/** A tree as it sits for a picture: all that a drawing needs but the point of view. */
export interface Sitting {
  readonly index: TreeIndex;
  readonly model: ModelSummary;
  readonly isOpen: OpenTest;
  readonly picked: number | null;
  readonly palette: TreePalette;
  readonly scheme: Scheme;
}

export function nodeColour({ index, palette, scheme }: Sitting, id: number): string {
  return scheme.colourOf?.(id) ?? palette.outcomes[index.trace.node(id).outcome];
}

export function holdsOpenBranch({ index, isOpen }: Sitting, id: number): boolean {
  return isOpen(index.bestUnfinished(id));
}

/** By outcome, a subtree has the colour of a solution, else of a choice, else of a failure. */
export function subtreeColour(sitting: Sitting, id: number): string {
  const { index, palette, scheme } = sitting;
  if (scheme.colourOf) return scheme.colourOf(id);
  if (index.holdsSolution(id)) return palette.outcomes[OUTCOME.solution];
  return palette.outcomes[holdsOpenBranch(sitting, id) ? OUTCOME.choice : OUTCOME.pruned];
}
