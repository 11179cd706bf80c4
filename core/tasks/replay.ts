/**
 * The state of a network after some decisions, as soft arc consistency alone makes it. Unlike a
 * search it eliminates no variable and no dominated value, so all that the user wrote is still
 * there, and a value goes only if it is in no solution below the upper bound.
 */
import { orderByCost } from '../engine/cost-order';
import { load } from '../engine/load';
import type { Propagation } from '../engine/propagation';
import type { Consistency } from '../engine/settings';
import type { Network } from '../model/network';
import { allows, type VariableRestriction } from '../model/restriction';
import { compressDomains } from '../presolve/compress-domains';
import { eliminateFunctional } from '../presolve/functional-elimination';
import { applyInTurn, type Reformulation } from '../presolve/reformulation';
import { shiftCosts } from '../presolve/shift-costs';

/** Entries `starts[x]` up to `starts[x + 1]` of the other arrays are the values of variable `x`. */
export interface NodeState {
  readonly starts: Int32Array;
  /** In increasing order. A large domain has only those that its tables list, and one for the rest. */
  readonly values: Int32Array;
  /** What each value adds to the lower bound. `Infinity` if it is removed. */
  readonly costs: Float64Array;
  /** 1 for the values that the last decision removed, itself or by propagation. */
  readonly justRemoved: Uint8Array;
  readonly lowerBound: number;
  /** If propagation failed. The domains are then as it left them. */
  readonly failure: Failure | null;
}

export interface Failure {
  /** Whether forbidden tuples emptied a domain, rather than the bounds met. */
  readonly wipedOut: boolean;
  readonly variable: number | null;
  readonly function: number | null;
}

export class Replay {
  private readonly reformulation: Reformulation;
  private readonly propagation: Propagation;
  private readonly starts: Int32Array;
  private readonly values: Int32Array;
  private readonly rootFailure: Failure | null;

  constructor(network: Network, consistency: Consistency) {
    this.reformulation = applyInTurn(network, [
      shiftCosts,
      compressDomains,
      (compressed) => eliminateFunctional(compressed, 'none'),
    ]);
    const { network: prepared, originalValue } = this.reformulation;
    const settings = { consistency, eliminationDegree: -1, dominance: 'none' } as const;
    this.propagation = load(
      prepared,
      settings,
      { order: orderByCost(prepared) },
      { dominatedValues: 0 },
    );
    this.propagation.run(Infinity);
    this.rootFailure = this.failure();

    const starts = new Int32Array(prepared.variables.length + 1);
    prepared.variables.forEach(
      ({ size }, variable) => (starts[variable + 1] = starts[variable] + size),
    );
    this.starts = starts;
    this.values = new Int32Array(starts[prepared.variables.length]);
    prepared.variables.forEach(({ size }, variable) => {
      for (let value = 0; value < size; value++) {
        this.values[starts[variable] + value] = originalValue(variable, value);
      }
    });
  }

  /**
   * In a large domain, a decision may only name values that some table lists, as those of a search
   * do. To ask about any other, `restrict` the network instead.
   */
  stateAfter(decisions: readonly VariableRestriction[], upperBound = Infinity): NodeState {
    const { propagation, starts, values } = this;
    const { engine } = propagation;
    const { offset } = this.reformulation;
    let before: Float64Array | null = null;
    if (!this.rootFailure) {
      engine.backtrackTo(0);
      engine.trail.push();
      engine.upperBound = Math.min(engine.top, upperBound - offset);
      this.apply(decisions.slice(0, -1));
      if (decisions.length > 0) before = this.costs();
      this.apply(decisions.slice(-1));
    }

    const costs = this.costs();
    const justRemoved = new Uint8Array(costs.length);
    costs.forEach(
      (cost, at) => (justRemoved[at] = Number(cost === Infinity && before?.[at] !== Infinity)),
    );
    const failure = this.rootFailure ?? this.failure();
    return { starts, values, costs, justRemoved, lowerBound: offset + engine.lowerBound, failure };
  }

  private apply(decisions: readonly VariableRestriction[]): void {
    const { engine } = this.propagation;
    for (const { variable: index, restriction } of decisions) {
      const variable = engine.variables[index];
      for (let at = variable.size - 1; at >= 0 && !engine.failed; at--) {
        const value = variable.values[at];
        if (!allows(restriction, this.values[this.starts[index] + value]))
          engine.remove(variable, value);
      }
      if (!engine.failed) engine.projectToLowerBound(variable);
    }
    this.propagation.run(Infinity);
  }

  private costs(): Float64Array {
    const { variables, trail } = this.propagation.engine;
    const costs = new Float64Array(this.values.length);
    for (const { index, unary, capacity } of variables) {
      costs.set(trail.cells.subarray(unary, unary + capacity), this.starts[index]);
    }
    return costs;
  }

  private failure(): Failure | null {
    const { failed, wipedOut, victim, culprit } = this.propagation.engine;
    if (!failed) return null;
    const { network, sourceOf } = this.reformulation;
    return {
      wipedOut,
      variable: victim?.index ?? null,
      function: culprit && sourceOf(network.functions.indexOf(culprit.origin.source)),
    };
  }
}
