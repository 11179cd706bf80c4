import { isSameIdentity, type Identity } from '../model/identity';
import type { Network } from '../model/network';
import type { NodeListener } from '../tasks/node-translator';
import { NONE, OUTCOME, type TraceNode } from '../trace/nodes';
import type { TraceRecorder } from '../trace/recorder';
import { NO_BREAKPOINTS, NO_TARGETS, targetsOf, type Breakpoints } from './breakpoints';

/** How far a paused run is to go. A breakpoint may stop it sooner. */
export type Stride = 'node' | 'subtree' | 'solution';

export interface Halt {
  /** The last node visited. `NONE` before the root, and once the trace is full. */
  readonly node: number;
  readonly reason: 'pause' | 'step' | 'solution' | 'depth' | 'bound' | 'variable' | 'function';
  /** The breakpoint's depth or bound, or the name of its variable or function. */
  readonly detail?: string;
}

/** Records each node, and says where the run is to halt. */
export class Debugger implements NodeListener {
  halt: Halt | null = null;
  private breakpoints = NO_BREAKPOINTS;
  private targets = NO_TARGETS;
  private readonly reached: Identity[] = [];
  private stride: Stride | null = null;
  /** The node from which the stride set out. */
  private strideStart = NONE;
  /** Steps may be asked for faster than they are taken. */
  private stepsLeft = 0;
  private lastNode = NONE;
  private provenBound = -Infinity;
  private depths = new Int32Array(1024);

  constructor(private readonly recorder: TraceRecorder) {}

  get wantsPause(): boolean {
    return this.halt !== null;
  }

  setBreakpoints(breakpoints: Breakpoints, network: Network): void {
    this.breakpoints = breakpoints;
    this.targets = targetsOf(breakpoints, network);
  }

  /** The breakpoints on variables and functions that no node has met. */
  unreached(): Identity[] {
    return this.breakpoints.parts.filter((part) => !this.hasReached(part));
  }

  pause(): void {
    this.halt ??= { node: this.lastNode, reason: 'pause' };
  }

  /** With no stride, up to the next breakpoint. */
  resume(stride: Stride | null = null): void {
    const isStepping = this.halt === null && this.stride === 'node';
    this.stepsLeft = isStepping ? this.stepsLeft + 1 : 1;
    this.halt = null;
    this.stride = stride;
    this.strideStart = this.lastNode;
  }

  noteBound(bound: number): void {
    const target = this.targets.bound;
    if (this.provenBound < target && target <= bound && bound < Infinity) {
      this.halt ??= { node: this.lastNode, reason: 'bound', detail: this.breakpoints.bound ?? '' };
    }
    this.provenBound = bound;
  }

  add(node: TraceNode): number {
    const id = this.recorder.add(node);
    this.lastNode = id;
    const cause = this.causeAt(node, this.noteDepth(id, node.parent));
    if (cause) this.halt = { node: id, ...cause };
    return id;
  }

  addValueSet(values: readonly number[]): number {
    return this.recorder.addValueSet(values);
  }

  private causeAt(node: TraceNode, depth: number): Omit<Halt, 'node'> | null {
    const { breakpoints, stride } = this;
    const part = breakpoints.parts.length > 0 ? this.partMet(node) : null;
    if (node.outcome === OUTCOME.solution && (breakpoints.solution || stride === 'solution')) {
      return { reason: 'solution' };
    }
    if (depth === breakpoints.depth) return { reason: 'depth', detail: String(depth) };
    return part ?? (this.strideEnds(node) ? { reason: 'step' } : null);
  }

  private partMet(node: TraceNode): Omit<Halt, 'node'> | null {
    const { variables, functions } = this.targets;
    const met = [
      ...(variables.get(node.variable) ?? []),
      ...(functions.get(node.culpritFunction) ?? []),
      ...(variables.get(node.culpritVariable) ?? []),
    ];
    for (const { identity } of met) if (!this.hasReached(identity)) this.reached.push(identity);
    return met.length === 0 ? null : { reason: met[0].identity.kind, detail: met[0].name };
  }

  private hasReached(part: Identity): boolean {
    return this.reached.some((each) => isSameIdentity(each, part));
  }

  private strideEnds({ parent }: TraceNode): boolean {
    // All nodes since the start lie below it, so one whose parent came earlier is the first outside.
    const outside = parent < this.strideStart || parent === NONE;
    return this.stride === 'node' ? --this.stepsLeft <= 0 : this.stride === 'subtree' && outside;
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
