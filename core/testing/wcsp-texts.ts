import { LineIndex } from '../formats/text/line-index';
import { readWcsp } from '../formats/wcsp/read';
import { assignmentCost } from '../model/evaluate';

/** A valid model with a ternary, a shared, a reused, a unary and a constant function. */
export const ROTA = [
  'rota 4 3 5 50',
  '3 3 2 3',
  '3 0 1 2 1 2',
  '0 1 0 7',
  '2 2 1 0',
  '-2 0 1 0 3',
  '0 0 50',
  '1 1 9',
  '2 0 4',
  '2 1 3 0 -1',
  '1 2 6 1',
  '1 2',
  '0 5 0',
];

/** `ROTA` with some lines, counted from 1, replaced. */
export function rota(changes: Record<number, string> = {}): string {
  return ROTA.map((line, index) => changes[index + 1] ?? line).join('\n');
}

export function readText(source: string) {
  const text = new TextEncoder().encode(source);
  const { model, findings } = readWcsp(text);
  const lines = new LineIndex(text);
  const diagnostics = findings
    .toSorted((first, second) => first.start - second.start)
    .map((finding) => ({ ...finding, ...lines.rangeOf(finding) }));
  return { model, diagnostics };
}

/** Each finding as `line:column code`. */
export function places(source: string): string[] {
  return readText(source).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

export function costOf(source: string, assignment: readonly number[]): number | undefined {
  const { model } = readText(source);
  return model && assignmentCost(model.network, assignment);
}
