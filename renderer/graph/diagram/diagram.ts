/** Nodes and edges that stand for a network, or a part of it, before they have places or looks. */
import type { FunctionKind } from '../model/hypergraph';
import type { Measure } from '../settings';

export interface Diagram {
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
  /** For each variable, the node that is it or holds it, or -1. */
  readonly nodeOf: Int32Array;
}

interface Element {
  /** Distinct within a diagram, and made of names, so that it outlasts edits. */
  readonly key: string;
  readonly description: string;
  /** Those that it stands for. On a variable, the unary ones. */
  readonly functions: readonly number[];
  /** Of those functions together. */
  readonly hardness: FunctionKind | undefined;
}

export type DiagramNode = VariableNode | FunctionNode | FoldNode;

export interface VariableNode extends Element {
  readonly kind: 'variable';
  readonly name: string;
  readonly variable: number;
  readonly measures: Readonly<Record<Measure, number>>;
  readonly cluster: number | null;
}

export interface FunctionNode extends Element {
  readonly kind: 'function';
  readonly name: string;
}

export interface FoldNode extends Element {
  readonly kind: 'fold';
  readonly name: string;
  readonly variableCount: number;
  /** The one nearest to the root. */
  readonly cluster: number;
}

export interface DiagramEdge extends Element {
  /** Indices of nodes. */
  readonly source: number;
  readonly target: number;
  /** Of its tightest function. */
  readonly tightness: number;
}
