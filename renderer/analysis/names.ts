/** What lists call a model's variables and functions, in a form that is cheap to send to the page. */
import type { CostFunction, Network } from '../../core/model/network';
import { countOf } from '../run/figures';
import type { Part } from '../selection/selection';

/** Many texts end to end: a million strings would take the page too long to receive. */
interface PackedTexts {
  readonly joined: string;
  /** Where each starts, and where the last one ends. */
  readonly starts: Uint32Array;
}

export type Names = Record<
  Part['kind'],
  { readonly labels: PackedTexts; readonly notes: PackedTexts }
>;

const MAX_SCOPE_SHOWN = 8;

export function namesIn({ variables, functions }: Network): Names {
  function scopeText(scope: readonly number[]): string {
    const shown = scope.slice(0, MAX_SCOPE_SHOWN).map((variable) => variables[variable].name);
    return shown.join(', ') + (scope.length > shown.length ? ', …' : '');
  }
  return {
    variable: {
      labels: pack(variables.map(({ name }) => name)),
      notes: pack(variables.map(({ size }) => countOf(size, 'value'))),
    },
    function: {
      labels: pack(functions.map(functionLabel)),
      notes: pack(functions.map(({ scope }) => scopeText(scope))),
    },
  };
}

/** A function that has no name goes by its place in the file, from 0. */
export function functionLabel({ name }: CostFunction, index: number): string {
  return name ?? `f${index}`;
}

export function partCount(names: Names, kind: Part['kind']): number {
  return names[kind].labels.starts.length - 1;
}

export function labelOf(names: Names, { kind, index }: Part): string {
  return textAt(names[kind].labels, index);
}

/** A variable's number of values, or a function's scope. */
export function noteOf(names: Names, { kind, index }: Part): string {
  return textAt(names[kind].notes, index);
}

/** The parts whose label holds the text, in any case, and the functions whose scope does. */
export function partsMatching(names: Names, kind: Part['kind'], text: string): Int32Array {
  const wanted = text.trim().toLowerCase();
  const holds = (found: string): boolean => found.toLowerCase().includes(wanted);
  const all = new Int32Array(partCount(names, kind)).map((_, index) => index);
  if (wanted === '') return all;
  return all.filter(
    (index) =>
      holds(labelOf(names, { kind, index })) ||
      (kind === 'function' && holds(noteOf(names, { kind, index }))),
  );
}

function pack(texts: readonly string[]): PackedTexts {
  const starts = new Uint32Array(texts.length + 1);
  texts.forEach((text, index) => (starts[index + 1] = starts[index] + text.length));
  return { joined: texts.join(''), starts };
}

function textAt({ joined, starts }: PackedTexts, index: number): string {
  return joined.slice(starts[index], starts[index + 1]);
}
