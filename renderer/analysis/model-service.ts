/** The analysis worker's side: it holds each open model, and answers questions about it. */
import { readModel } from '../../core/formats/read';
import { wcspTokenRoles } from '../../core/language/token-roles';
import type { Analysis, DocumentId } from '../documents/document';

export interface ModelSource {
  readonly version: number;
  readonly name: string;
  /** What the editor shows. */
  readonly text: Blob;
  /** The whole model, if `text` is only an excerpt. */
  readonly excerptOf: Blob | null;
}

/** One version of a document. What is derived from it is computed when first asked for. */
interface HeldModel extends Omit<ModelSource, 'text'> {
  readonly text: Uint8Array;
  reading?: ReturnType<typeof readModel>;
  roles?: ReturnType<typeof wcspTokenRoles>;
}

export class ModelService {
  private readonly models = new Map<DocumentId, HeldModel>();

  async update(id: DocumentId, source: ModelSource): Promise<void> {
    this.models.set(id, { ...source, text: await bytesOf(source.text) });
  }

  forget(id: DocumentId): void {
    this.models.delete(id);
  }

  async analyse(id: DocumentId): Promise<Analysis> {
    const held = this.held(id);
    const { model, diagnostics } = await (held.reading ??= read(held));
    const size = model
      ? { variables: model.network.variables.length, functions: model.network.functions.length }
      : null;
    return { version: held.version, diagnostics, size };
  }

  /** Line, column, length and role for the first tokens of these lines of a wcsp text. */
  tokenRoles(id: DocumentId, firstLine: number, lastLine: number, maxTokens: number): Uint32Array {
    const held = this.held(id);
    held.roles ??= wcspTokenRoles(held.text);
    return held.roles.rolesIn(firstLine, lastLine).slice(0, 4 * maxTokens);
  }

  private held(id: DocumentId): HeldModel {
    const held = this.models.get(id);
    if (!held) throw new Error('the model is no longer open');
    return held;
  }
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

async function read({ name, text, excerptOf }: HeldModel): ReturnType<typeof readModel> {
  return readModel(name, excerptOf ? await bytesOf(excerptOf) : text);
}
