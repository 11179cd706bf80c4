/** Between places in a model's text and its variables and functions. */
import { Scanner as CfnScanner } from '../../core/formats/cfn/syntax/scanner';
import type { SourceRange, Span } from '../../core/formats/diagnostic';
import { LineIndex, utf16Length } from '../../core/formats/text/line-index';
import { Scanner as WcspScanner } from '../../core/formats/wcsp/scanner';
import type { ParsedModel } from '../analysis/model-holder';
import { oncePer } from '../analysis/once-per';
import type { Cursor } from '../editor/editor-slice';
import { selectedIndices, type Part, type Selection } from './selection';

/** Of each kind. The editor slows down with many more decorations. */
const MAX_RANGES = 2000;

const linesOf = oncePer(({ file }: ParsedModel) => new LineIndex(file.text));

/** The variable or function at the cursor. In a scope, it is the variable named there. */
export function partAt(model: ParsedModel, cursor: Cursor): Part | null {
  const offset = offsetOf(model, cursor);
  const variable = spanAt(model.sourceMap.variables, offset);
  if (variable >= 0) return { kind: 'variable', index: variable };
  const index = spanAt(model.sourceMap.functions, offset);
  if (index < 0) return null;

  const { scope } = model.network.functions[index];
  const start = model.sourceMap.functions[2 * index];
  const findScope = model.file.format === 'cfn' ? cfnScope : wcspScope;
  const position = findScope(model.file.text, start, scope.length).findIndex(
    (word) => word.start <= offset && offset <= word.end,
  );
  return position < 0 ? { kind: 'function', index } : { kind: 'variable', index: scope[position] };
}

/** The variables and functions that are written on a line, wholly or in part, in their order. */
export function partsOnLine(model: ParsedModel, line: number): Part[] {
  const { start, end } = linesOf(model).spanOfLine(line) ?? { start: 0, end: 0 };
  const parts: Part[] = [];
  for (const kind of ['variable', 'function'] as const) {
    const spans = model.sourceMap[`${kind}s`];
    for (let index = 0; 2 * index < spans.length && spans[2 * index] < end; index++) {
      if (spans[2 * index + 1] > start) parts.push({ kind, index });
    }
  }
  return parts;
}

/** Where a selection is written, functions first. Parts that follow each other make one range. */
export function rangesOf(model: ParsedModel, selection: Selection): SourceRange[] {
  const { variables, functions } = model.sourceMap;
  return [
    ...runsOf(functions, selectedIndices(selection, 'function')),
    ...runsOf(variables, selectedIndices(selection, 'variable')),
  ].map((span) => linesOf(model).rangeOf(span));
}

function runsOf(spans: ArrayLike<number>, indices: readonly number[]): Span[] {
  const runs: { start: number; end: number }[] = [];
  let previous = NaN;
  for (const index of Int32Array.from(indices).sort()) {
    const end = spans[2 * index + 1];
    if (index === previous + 1) runs[runs.length - 1].end = end;
    else if (runs.length < MAX_RANGES) runs.push({ start: spans[2 * index], end });
    else break;
    previous = index;
  }
  return runs;
}

function offsetOf(model: ParsedModel, { line, column }: Cursor): number {
  const { start, end } = linesOf(model).spanOfLine(line) ?? { start: -1, end: -1 };
  let offset = start;
  for (let units = 0; offset < end; offset++) {
    units += utf16Length(model.file.text, offset, offset + 1);
    if (units >= column) break;
  }
  return offset;
}

/** The index of the last span that holds the offset or ends at it, or -1. */
function spanAt(spans: ArrayLike<number>, offset: number): number {
  let low = 0;
  let high = spans.length / 2;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[2 * middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return low > 0 && offset <= spans[2 * low - 1] ? low - 1 : -1;
}

function wcspScope(text: Uint8Array, start: number, arity: number): Span[] {
  const token = new WcspScanner(text);
  token.seek(start);
  token.next();
  return nextSpans(token, arity);
}

/** The scope is the first list inside the function's brackets that is not labelled otherwise. */
function cfnScope(text: Uint8Array, start: number, arity: number): Span[] {
  const token = new CfnScanner(text).seek(start);
  let label = '';
  let depth = 0;
  for (let kind = token.next(); kind !== 'end'; kind = token.next()) {
    if (kind === 'open' && depth === 1 && label !== 'costs' && label !== 'params') break;
    if (kind !== 'word') depth += kind === 'open' ? 1 : -1;
    label = kind === 'word' && depth === 1 ? token.word() : '';
  }
  return nextSpans(token, arity);
}

function nextSpans(token: CfnScanner | WcspScanner, count: number): Span[] {
  return Array.from({ length: count }, () => {
    token.next();
    return { start: token.start, end: token.end };
  });
}
