import type { SolveOptions } from '../../core/run/options';
import { ModelHolder, type ParsedModel } from '../analysis/model-holder';
import type { DocumentId } from '../documents/document';
import { NodeReplayer, type ReplayedNode } from './replay-node';
import type { ReplayQuestion } from './replay-question';

export interface ReplayedRun {
  readonly runId: number;
  /** A version of the document whose text is the one that the run solved. */
  readonly version: number;
  readonly options: SolveOptions;
}

/** What the replay worker answers. It keeps each model loaded for the last run that was asked about. */
export class NodeService extends ModelHolder {
  private readonly loaded = new WeakMap<ParsedModel, { runId: number; replayer: NodeReplayer }>();

  /** Null if the text has moved on from that version. */
  async replay(
    id: DocumentId,
    { runId, version, options }: ReplayedRun,
    question: ReplayQuestion,
  ): Promise<ReplayedNode | null> {
    const model = await this.parsed(id);
    if (model?.version !== version || !model.file.model) return null;
    let loaded = this.loaded.get(model);
    if (loaded?.runId !== runId) {
      loaded = { runId, replayer: new NodeReplayer(model.file.model.network, options) };
      this.loaded.set(model, loaded);
    }
    return loaded.replayer.answer(question);
  }
}
