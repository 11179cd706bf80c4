/** What the analysis worker answers about the open models. */
import type { SourceRange } from '../../core/formats/diagnostic';
import { wcspTokenRoles } from '../../core/language/token-roles';
import { identify, locate, type Identity } from '../../core/model/identity';
import { placeBreakpoints, toggledByClick, type Placement } from '../debugger/places';
import type { Analysis, DocumentId } from '../documents/document';
import type { Cursor } from '../editor/editor-slice';
import { inspect, type Inspection, type InspectionRequest } from '../inspector/reports/inspect';
import type { Part, Selection } from '../selection/selection';
import { partAt, rangesOf } from '../selection/source-parts';
import { ModelHolder, type HeldText, type ParsedModel } from './model-holder';
import { namesIn, partsMatching, type Names } from './names';
import { oncePer } from './once-per';

const rolesOf = oncePer((held: HeldText) => wcspTokenRoles(held.text));
const namesOf = oncePer((model: ParsedModel) => namesIn(model.network));

export class ModelService extends ModelHolder {
  async analyse(id: DocumentId): Promise<Analysis> {
    const { version } = this.held(id);
    const { model, diagnostics } = await this.reading(id);
    const size = model
      ? { variables: model.network.variables.length, functions: model.network.functions.length }
      : null;
    return { version, diagnostics, size };
  }

  /** Line, column, length and role for the first tokens that start in this block of a wcsp text. */
  tokenRoles(id: DocumentId, block: SourceRange, maxTokens: number): Uint32Array {
    const roles = rolesOf(this.held(id)).rolesIn(block.line, block.endLine);
    const isInBlock = (column: number): boolean =>
      column >= block.column && column < block.endColumn;
    return roles.filter((_, at) => isInBlock(roles[at - (at % 4) + 1])).slice(0, 4 * maxTokens);
  }

  /** About the last version that was found valid. */
  inspect(id: DocumentId, request: InspectionRequest): Inspection | null {
    const model = this.lastParsed(id);
    return model && inspect(model, request);
  }

  /** The variables and functions of the last valid version that pass a filter. */
  outline(
    id: DocumentId,
    filter: string,
  ): { version: number; matches: Record<Part['kind'], Int32Array> } | null {
    const model = this.lastParsed(id);
    if (!model) return null;
    const matching = (kind: Part['kind']): Int32Array =>
      partsMatching(namesOf(model), kind, filter);
    return {
      version: model.version,
      matches: { variable: matching('variable'), function: matching('function') },
    };
  }

  names(id: DocumentId, version: number): Names | null {
    const model = this.parsedAt(id, version);
    return model && namesOf(model);
  }

  partAt(id: DocumentId, version: number, cursor: Cursor): Part | null {
    const model = this.parsedAt(id, version);
    return model && partAt(model, cursor);
  }

  async rangesOf(id: DocumentId, version: number, selection: Selection): Promise<SourceRange[]> {
    const model = await this.parsed(id);
    return model?.version === version ? rangesOf(model, selection) : [];
  }

  identify(id: DocumentId, version: number, part: Part): Identity | null {
    const model = this.parsedAt(id, version);
    return model && identify(model.network, part);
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

  /** In the current model or, while the text has errors, in the last valid one. */
  async place(id: DocumentId, breakpoints: readonly Identity[]): Promise<Placement | null> {
    const model = await this.parsed(id);
    return model && placeBreakpoints(model, breakpoints);
  }

  toggledByClick(
    id: DocumentId,
    line: number,
    cursor: Cursor,
    existing: readonly Identity[],
  ): Identity[] {
    const model = this.lastParsed(id);
    return model ? toggledByClick(model, line, cursor, existing) : [];
  }

  /** Null if that version is not the last valid one here. */
  private parsedAt(id: DocumentId, version: number): ParsedModel | null {
    const model = this.lastParsed(id);
    return model?.version === version ? model : null;
  }
}
