/** What the analysis worker answers about the open models. */
import { wcspTokenRoles } from '../../core/language/token-roles';
import type { Analysis, DocumentId } from '../documents/document';
import { identify, locate, type Identity } from '../selection/identity';
import type { Part, Selection } from '../selection/selection';
import { ModelHolder, type HeldText } from './model-holder';
import { oncePer } from './once-per';

const rolesOf = oncePer((held: HeldText) => wcspTokenRoles(held.text));

export class ModelService extends ModelHolder {
  async analyse(id: DocumentId): Promise<Analysis> {
    const { version } = this.held(id);
    const { model, diagnostics } = await this.reading(id);
    const size = model
      ? { variables: model.network.variables.length, functions: model.network.functions.length }
      : null;
    return { version, diagnostics, size };
  }

  /** Line, column, length and role for the first tokens of these lines of a wcsp text. */
  tokenRoles(id: DocumentId, firstLine: number, lastLine: number, maxTokens: number): Uint32Array {
    return rolesOf(this.held(id))
      .rolesIn(firstLine, lastLine)
      .slice(0, 4 * maxTokens);
  }

  /** Null if that version is no longer here. */
  identify(id: DocumentId, version: number, part: Part): Identity | null {
    const model = this.lastParsed(id);
    return model?.version === version ? identify(model.network, part) : null;
  }

  /** The part of the current model that has this identity, if any. */
  async locate(
    id: DocumentId,
    identity: Identity,
  ): Promise<{ version: number; selection: Selection } | null> {
    const model = await this.parsed(id);
    const selection = model && locate(model.network, identity);
    return selection && { version: model.version, selection };
  }
}
