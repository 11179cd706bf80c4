import type { Part } from '../../core/model/identity';

export type { Part };

export interface ClusterSelection {
  readonly kind: 'cluster';
  readonly index: number;
  /** All of them, the separator's too. */
  readonly variables: readonly number[];
  readonly separator: readonly number[];
  readonly functions: readonly number[];
}

/** Some functions, with the variables of their scopes. */
export interface GroupSelection {
  readonly kind: 'group';
  /** What they have in common. */
  readonly name: string;
  readonly variables: readonly number[];
  readonly functions: readonly number[];
}

export type Selection = Part | ClusterSelection | GroupSelection;

export function isPart(selection: Selection): selection is Part {
  return selection.kind === 'variable' || selection.kind === 'function';
}

/** The indices of the variables, or the functions, that a selection lights up. */
export function selectedIndices(
  selection: Selection | null,
  kind: Part['kind'],
): readonly number[] {
  if (!selection) return [];
  if (isPart(selection)) return selection.kind === kind ? [selection.index] : [];
  return kind === 'variable' ? selection.variables : selection.functions;
}
