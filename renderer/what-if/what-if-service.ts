/** What the what-if worker answers. Each question is about the version that `settle` last gave. */
import { CONSISTENCIES } from '../../core/engine/settings';
import { readAssignments } from '../../core/formats/solutions/read';
import { unpack } from '../../core/formats/text/file';
import { networkForRun } from '../../core/run/network-for-run';
import type { SolveOptions } from '../../core/run/options';
import type { Operation } from '../../core/run/restriction-text';
import { ModelHolder, type ParsedModel } from '../analysis/model-holder';
import { namesIn } from '../analysis/names';
import type { DocumentId } from '../documents/document';
import { Previewer, type Preview } from './preview';
import { review, type Review } from './review';
import type { Vocabulary } from './vocabulary';

export interface Subject {
  readonly id: DocumentId;
  readonly version: number;
}

type PreviewOptions = Pick<SolveOptions, 'upperBound' | 'consistency'>;

/** An answer is null if the version that was asked about has been overtaken. */
export class WhatIfService extends ModelHolder {
  private readonly previewers = new WeakMap<ParsedModel, { key: string; previewer: Previewer }>();

  /** Reads the newest text, and gives the last valid version. */
  async settle(id: DocumentId): Promise<number | null> {
    return (await this.parsed(id))?.version ?? null;
  }

  vocabulary(subject: Subject): Vocabulary | null {
    const network = this.modelAt(subject)?.network;
    if (!network) return null;
    const { variables, units } = network;
    return { version: subject.version, variables, units, names: namesIn(network) };
  }

  preview(
    subject: Subject,
    options: PreviewOptions,
    before: readonly Operation[],
    after: readonly Operation[],
  ): Preview | null {
    const model = this.modelAt(subject);
    return model && this.previewer(model, options).preview(before, after);
  }

  review(subject: Subject, values: Int32Array, original: Int32Array): Review | null {
    const model = this.modelAt(subject);
    return model && review(model.network, values, original);
  }

  /** The last assignment in a .sol file, and their number. Rejects with the first mistake. */
  async readSolution(
    subject: Subject,
    bytes: Uint8Array,
  ): Promise<{ values: Int32Array; count: number } | null> {
    const model = this.modelAt(subject);
    if (!model) return null;
    const text = new TextDecoder().decode((await unpack(bytes)).text);
    const { assignments, diagnostics } = readAssignments(text, model.network.variables);
    const [mistake, values] = [diagnostics.at(0), assignments.at(-1)];
    if (mistake) {
      throw new Error(`line ${mistake.line}, column ${mistake.column}: ${mistake.message}`);
    }
    if (!values) throw new Error('it holds no assignment');
    return { values, count: assignments.length };
  }

  private previewer(model: ParsedModel, { upperBound, consistency }: PreviewOptions): Previewer {
    const key = `${upperBound} ${consistency}`;
    const known = this.previewers.get(model);
    if (known?.key === key) return known.previewer;
    const network = networkForRun(model.network, { upperBound, restrictions: null });
    const previewer = new Previewer(network, CONSISTENCIES[consistency]);
    this.previewers.set(model, { key, previewer });
    return previewer;
  }

  private modelAt({ id, version }: Subject): ParsedModel | null {
    const model = this.lastParsed(id);
    return model?.version === version ? model : null;
  }
}
