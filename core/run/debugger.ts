import type { Network } from '../model/network';
import type { NodeListener } from '../tasks/node-translator';
import { NONE, OUTCOME, type TraceNode } from '../trace/nodes';
import type { TraceRecorder } from '../trace/recorder';

export interface Breakpoints {
  readonly solution: boolean;
  /** At each node of this depth. The root has depth 0. */
  readonly depth: number | null;
  /** Once, when the proven bound reaches this cost. */
  readonly bound: number | null;
  /** At each node that branches on one of them, or fails on it. */
  readonly variables: readonly number[];
  /** At each failure for which one of them is blamed. */
  readonly functions: readonly number[];
}

export const NO_BREAKPOINTS: Breakpoints = {
  solution: false,
  depth: null,
  bound: null,
  variables: [],
  functions: [],
};

/** How far a paused run is to go. A breakpoint may stop it sooner. */
export type Stride = 'node' | 'subtree' | 'solution';

export interface Halt {
  /** The last node visited. `NONE` before the root, and once the trace is full. */
  readonly node: number;
  readonly reason: 'pause' | 'step' | 'solution' | 'depth' | 'bound' | 'variable' | 'function';
}

/** Records each node, and says where the run is to halt. */
export class Debugger implements NodeListener {
  halt: Halt | null = null;
  private breakpoints = NO_BREAKPOINTS;
  private variables = new Set<number>();
  private functions = new Set<number>();
  private stride: Stride | null = null;
  /** The node from which the stride set out. */
  private strideStart = NONE;
  private lastNode = NONE;
  private provenBound = -Infinity;
  private depths = new Int32Array(1024);

  constructor(private readonly recorder: TraceRecorder) {}

  get wantsPause(): boolean {
    return this.halt !== null;
  }

  setBreakpoints(breakpoints: Breakpoints, network: Network): void {
    this.breakpoints = breakpoints;
    this.variables = new Set(breakpoints.variables);
    // Functions of the same variables are searched as one, under the name of the first.
    const scopeOf = (index: number): string =>
      [...network.functions[index].scope].sort((x, y) => x - y).join();
    const scopes = new Set(breakpoints.functions.map(scopeOf));
    const all = scopes.size === 0 ? [] : [...network.functions.keys()];
    this.functions = new Set(all.filter((index) => scopes.has(scopeOf(index))));
    // A unary function is merged into its variable, so it shares that one's breakpoints.
    for (const index of breakpoints.functions) {
      const { scope } = network.functions[index];
      if (scope.length === 1) this.variables.add(scope[0]);
    }
  }

  pause(): void {
    this.halt ??= { node: this.lastNode, reason: 'pause' };
  }

  /** With no stride, up to the next breakpoint. */
  resume(stride: Stride | null = null): void {
    this.halt = null;
    this.stride = stride;
    this.strideStart = this.lastNode;
  }

  noteBound(bound: number): void {
    const target = this.breakpoints.bound ?? Infinity;
    if (this.provenBound < target && target <= bound && bound < Infinity) {
      this.halt ??= { node: this.lastNode, reason: 'bound' };
    }
    this.provenBound = bound;
  }

  add(node: TraceNode): number {
    const id = this.recorder.add(node);
    this.lastNode = id;
    const reason =
      this.breakpointAt(node, this.noteDepth(id, node.parent)) ??
      (this.strideEnds(node) ? 'step' : null);
    if (reason !== null) this.halt = { node: id, reason };
    return id;
  }

  addValueSet(values: readonly number[]): number {
    return this.recorder.addValueSet(values);
  }

  private breakpointAt(node: TraceNode, depth: number): Halt['reason'] | null {
    const { breakpoints, variables } = this;
    if (node.outcome === OUTCOME.solution && (breakpoints.solution || this.stride === 'solution'))
      return 'solution';
    if (depth === breakpoints.depth) return 'depth';
    if (variables.has(node.variable) || variables.has(node.culpritVariable)) return 'variable';
    return this.functions.has(node.culpritFunction) ? 'function' : null;
  }

  private strideEnds({ parent }: TraceNode): boolean {
    // All nodes since the start lie below it, so one whose parent came earlier is the first outside.
    const outside = parent < this.strideStart || parent === NONE;
    return this.stride === 'node' || (this.stride === 'subtree' && outside);
  }

  private noteDepth(id: number, parent: number): number {
    if (id === NONE) return NONE;
    if (id === this.depths.length) {
      const { depths } = this;
      this.depths = new Int32Array(2 * id);
      this.depths.set(depths);
    }
    return (this.depths[id] = parent === NONE ? 0 : this.depths[parent] + 1);
  }
}
