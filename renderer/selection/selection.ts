/** A variable or a function, by its index in the network. */
export interface Part {
  readonly kind: 'variable' | 'function';
  readonly index: number;
}

export interface ClusterSelection {
  readonly kind: 'cluster';
  readonly index: number;
  /** All of them, the separator's too. */
  readonly variables: readonly number[];
  readonly separator: readonly number[];
  readonly functions: readonly number[];
}

export type Selection = Part | ClusterSelection;

export function isPart(selection: Selection): selection is Part {
  return selection.kind === 'variable' || selection.kind === 'function';
}

/** The indices of the variables, or the functions, that a selection lights up. */
export function selectedIndices(
  selection: Selection | null,
  kind: Part['kind'],
): readonly number[] {
  if (selection?.kind !== 'cluster') return selection?.kind === kind ? [selection.index] : [];
  return kind === 'variable' ? selection.variables : selection.functions;
}
