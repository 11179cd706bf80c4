/** Where breakpoints stand in a model's text. It runs in the analysis worker. */
import type { SourceRange } from '../../core/formats/diagnostic';
import { identify, locate, type Identity } from '../../core/model/identity';
import type { ParsedModel } from '../analysis/model-holder';
import type { Cursor } from '../editor/editor-slice';
import type { Part } from '../selection/selection';
import { partAt, partsOnLine, rangesOf } from '../selection/source-parts';

export interface Place {
  readonly part: Part;
  readonly name: string;
  readonly range: SourceRange;
  /** Whether other parts are written on its first line. */
  readonly sharesLine: boolean;
}

export interface PlacedBreakpoint {
  readonly identity: Identity;
  /** Null if the text has no such part. */
  readonly place: Place | null;
}

export interface Placement {
  readonly version: number;
  readonly breakpoints: readonly PlacedBreakpoint[];
}

export function placeBreakpoints(model: ParsedModel, identities: readonly Identity[]): Placement {
  const { version, network } = model;
  function placeOf(part: Part): Place {
    const { name = `f${part.index}` } =
      part.kind === 'variable' ? network.variables[part.index] : network.functions[part.index];
    const [range] = rangesOf(model, part);
    return { part, name, range, sharesLine: partsOnLine(model, range.line).length > 1 };
  }
  return {
    version,
    breakpoints: identities.map((identity) => {
      const part = locate(network, identity);
      return { identity, place: part && placeOf(part) };
    }),
  };
}

/**
 * What a click beside a line toggles: the breakpoints that are on it, or else one part. Of several
 * parts on the line, that is the one at the cursor, or the first.
 */
export function toggledByClick(
  model: ParsedModel,
  line: number,
  cursor: Cursor,
  existing: readonly Identity[],
): Identity[] {
  const parts = partsOnLine(model, line);
  const isOnLine = (part: Part | null): part is Part =>
    parts.some(({ kind, index }) => kind === part?.kind && index === part.index);
  const set = existing.filter((identity) => isOnLine(locate(model.network, identity)));
  if (set.length > 0) return set;
  const pointed = partAt(model, cursor);
  const part = cursor.line === line && isOnLine(pointed) ? pointed : parts.at(0);
  const identity = part && identify(model.network, part);
  return identity ? [identity] : [];
}

/** A function that has no name goes by its scope. */
export function nameOfMissing({ key }: Identity): string {
  return key.startsWith('\n') ? `on ${key.slice(1).replaceAll('\n', ', ')}` : key;
}
