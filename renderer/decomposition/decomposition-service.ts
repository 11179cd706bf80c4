/** What the decomposition worker answers. A null answer means that it has no such valid model. */
import type { DecompositionFormat } from '../../core/formats/decomposition/formats';
import { readDecomposition } from '../../core/formats/decomposition/read';
import { writeDecomposition } from '../../core/formats/decomposition/write';
import { decompose, type Given } from '../../core/graph/decompose';
import type { DecompositionOptions } from '../../core/graph/decomposition-options';
import { homeClusters, metricsOf, type DecompositionMetrics } from '../../core/graph/metrics';
import { treewidthLowerBound } from '../../core/graph/treewidth-bound';
import type { Network } from '../../core/model/network';
import { ModelHolder } from '../analysis/model-holder';
import type { DocumentId } from '../documents/document';
import { countOf } from '../run/figures';
import { clusterOfScope, packTree, unpackTree } from './cluster-tree';
import type { ImportedFile } from './decomposition-slice';
import { recordTrace } from './elimination/record-trace';
import type { EliminationTrace } from './elimination/trace';
import { recipeOf } from './recipe';
import type { ShownDecomposition } from './shown-decomposition';

export interface Trial extends DecompositionMetrics {
  readonly seconds: number;
}

export class DecompositionService extends ModelHolder {
  /** Throws if the file or the options do not fit the model. */
  async decompose(
    id: DocumentId,
    options: DecompositionOptions,
    imported: ImportedFile | null,
  ): Promise<ShownDecomposition | null> {
    const model = await this.parsed(id);
    if (!model) return null;
    const { network, version } = model;
    const given = imported ? await readImport(imported, network) : undefined;
    const { decomposition, eliminationOrder, heuristic, notes } = decompose(
      network,
      options,
      given,
    );
    const tree = packTree(decomposition);
    const clusterOfVariable = homeClusters(decomposition, network.variables.length);
    return {
      version,
      recipe: recipeOf(options, imported),
      heuristic,
      notes,
      variableNames: network.variables.map(({ name }) => name),
      units: network.units,
      tree,
      figures: metricsOf(decomposition),
      eliminationOrder: Int32Array.from(eliminationOrder),
      clusterOfVariable,
      clusterOfFunction: Int32Array.from(network.functions, ({ scope }) =>
        clusterOfScope(tree, clusterOfVariable, scope),
      ),
    };
  }

  /** Throws if the file does not fit the model as it now stands. */
  async check(id: DocumentId, imported: ImportedFile): Promise<void> {
    const { model } = await this.reading(id);
    if (!model) throw new Error(`Correct the model's errors, then import ${imported.name} again.`);
    await readImport(imported, model.network);
  }

  async tryOut(id: DocumentId, options: DecompositionOptions): Promise<Trial | null> {
    const model = await this.parsed(id);
    if (!model) return null;
    const start = performance.now();
    const { decomposition } = decompose(model.network, options);
    const seconds = (performance.now() - start) / 1000;
    return { ...metricsOf(decomposition), seconds };
  }

  async lowerBound(id: DocumentId): Promise<number | null> {
    const model = await this.parsed(id);
    return model && treewidthLowerBound(model.network);
  }

  async trace(
    id: DocumentId,
    version: number,
    order: Int32Array,
  ): Promise<EliminationTrace | null> {
    const model = await this.parsed(id);
    return model?.version === version ? recordTrace(model.network, order) : null;
  }

  write(
    format: DecompositionFormat,
    { tree, eliminationOrder }: Pick<ShownDecomposition, 'tree' | 'eliminationOrder'>,
  ): string {
    return writeDecomposition(format, {
      decomposition: unpackTree(tree),
      eliminationOrder: Array.from(eliminationOrder),
    });
  }
}

async function readImport({ name, bytes }: ImportedFile, network: Network): Promise<Given> {
  const { given, diagnostics } = await readDecomposition(name, bytes, network);
  if (given) return given;
  const [{ line, message }, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  const more = others.length > 0 ? ` (and ${countOf(others.length, 'more error')})` : '';
  throw new Error(`${name}, line ${line}: ${message}${more}.`);
}
