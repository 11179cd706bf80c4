import { PATH_METHOD, type DecompositionOptions } from '../../core/graph/decomposition-options';
import type { ImportedFile } from './decomposition-slice';

/** For one version of a model, equal recipes give the same decomposition. */
export function recipeOf(options: DecompositionOptions, imported: ImportedFile | null): string {
  const ingredients: Record<keyof DecompositionOptions, unknown> = {
    decompositionMethod: options.decompositionMethod === PATH_METHOD,
    ordering: imported ? imported.id : options.ordering,
    rootHeuristic: options.rootHeuristic,
    rootCluster: options.rootCluster,
    minimiseHeight: options.minimiseHeight,
    maxProperVariables: options.maxProperVariables,
    maxSeparator: options.maxSeparator,
    minProperVariables: options.minProperVariables,
    leafMerging: options.leafMerging,
    eliminationDegree: options.leafMerging && options.eliminationDegree,
  };
  return JSON.stringify(ingredients);
}
