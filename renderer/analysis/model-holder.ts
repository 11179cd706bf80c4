/** The worker's side of a `ModelClient`: it holds each open model. A service extends it. */
import { readModel, type ModelFile } from '../../core/formats/read';
import type { Model } from '../../core/formats/reader';
import type { DocumentId } from '../documents/document';
import { markForbidden } from './mark-forbidden';
import { oncePer } from './once-per';

export interface ModelSource {
  readonly version: number;
  readonly name: string;
  /** What the editor shows. */
  readonly text: Blob;
  /** The whole model, if `text` is only an excerpt. */
  readonly excerptOf: Blob | null;
}

/** One version of a document. It is parsed when first asked for. */
export interface HeldText extends Omit<ModelSource, 'text'> {
  readonly text: Uint8Array;
  reading?: Promise<ModelFile>;
}

/** A version without errors. It stays the same object, so it can key a `WeakMap` of derived data. */
export interface ParsedModel extends Model {
  readonly version: number;
  /** What the source map refers to. */
  readonly file: ModelFile;
}

/** So that all views agree on what is hard. Checking a text does not need it. */
const markedOf = oncePer(markForbidden);

export class ModelHolder {
  private readonly texts = new Map<DocumentId, HeldText>();
  private readonly lastValid = new Map<DocumentId, ParsedModel>();

  async update(id: DocumentId, source: ModelSource): Promise<void> {
    this.texts.set(id, { ...source, text: await bytesOf(source.text) });
  }

  forget(id: DocumentId): void {
    this.texts.delete(id);
    this.lastValid.delete(id);
  }

  /** The current model or, while the text has errors, the last valid one that this worker parsed. */
  protected async parsed(id: DocumentId): Promise<ParsedModel | null> {
    await this.reading(id);
    return this.lastParsed(id);
  }

  /** The last valid model, without reading any newer text. */
  protected lastParsed(id: DocumentId): ParsedModel | null {
    return this.lastValid.get(id) ?? null;
  }

  protected reading(id: DocumentId): Promise<ModelFile> {
    const held = this.held(id);
    return (held.reading ??= this.read(id, held));
  }

  protected held(id: DocumentId): HeldText {
    const held = this.texts.get(id);
    if (!held) throw new Error('the model is no longer open');
    return held;
  }

  private async read(id: DocumentId, held: HeldText): Promise<ModelFile> {
    const { version, name, text, excerptOf } = held;
    const file = await readModel(name, excerptOf ? await bytesOf(excerptOf) : text);
    const isNewest = version > (this.lastValid.get(id)?.version ?? -1);
    if (file.model && isNewest && this.texts.has(id)) {
      const { network, sourceMap } = file.model;
      this.lastValid.set(id, {
        version,
        file,
        sourceMap,
        get network() {
          return markedOf(network);
        },
      });
    }
    return file;
  }
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}
