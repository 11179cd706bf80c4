/** Which decomposition a run searches along. */
import type { TreeDecomposition } from '../../core/graph/tree-decomposition';
import type { SolveOptions } from '../../core/run/options';
import type { ModelDocument } from '../documents/document';
import { unpackTree } from './cluster-tree';
import { decomposer } from './current-decomposers';
import type { DocumentDecomposition } from './decomposition-slice';
import { recipeOf } from './recipe';

export interface RunPlan {
  /** Null if the run follows no tree. */
  readonly recipe: string | null;
  /** Undefined leaves it to the solver. Rejects if an imported file no longer fits the model. */
  readonly decomposition: () => Promise<TreeDecomposition | undefined>;
}

/** Sending a larger tree would stall the page, and the solver makes the same one from the options. */
const MAX_SENT_MEMBERS = 50_000;

const LEFT_TO_THE_SOLVER = (): Promise<undefined> => Promise.resolve(undefined);

export function planRun(
  document: ModelDocument,
  options: SolveOptions,
  { shown, imported }: DocumentDecomposition,
): RunPlan {
  if (options.decompositionMethod === 0) return { recipe: null, decomposition: LEFT_TO_THE_SOLVER };
  const recipe = recipeOf(options, imported);
  const isOnScreen = shown?.version === document.version && shown.recipe === recipe;
  if (isOnScreen && (imported || shown.tree.members.length <= MAX_SENT_MEMBERS)) {
    return { recipe, decomposition: () => Promise.resolve(unpackTree(shown.tree)) };
  }
  if (!imported) return { recipe, decomposition: LEFT_TO_THE_SOLVER };
  return {
    recipe,
    async decomposition() {
      const made = await decomposer.ask(document, (service) =>
        service.decompose(document.id, options, imported),
      );
      // The text has errors, which the solver will report.
      if (!made || made.version < document.version) return undefined;
      if (made.version === document.version) return unpackTree(made.tree);
      throw new Error(`The model changed while ${imported.name} was being checked. Run again.`);
    },
  };
}
