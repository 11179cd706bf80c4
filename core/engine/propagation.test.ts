import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assignmentCost } from '../model/evaluate';
import { Random } from '../model/random';
import { advanceTuple } from '../model/table';
import { Draft } from '../presolve/draft';
import { shiftCosts } from '../presolve/shift-costs';
import { allAssignments } from '../testing/brute-force';
import { randomNetworks } from '../testing/random-networks';
import { orderByCost } from './cost-order';
import { load } from './load';
import { CONSISTENCIES } from './settings';
import { ExceptionTuples } from './tables/exception-tuples';

const domain = (variable) => [...variable.values.subarray(0, variable.size)];
const freeVariables = ({ free }) => free.members.slice(0, free.count);

function propagatorsOf(variable) {
  const propagators = [];
  for (let link = variable.firstLink; link; link = link.next) propagators.push(link.propagator);
  return propagators;
}

/** Propagates, then checks the state after each of some random removals and backtracks. */
function walk(original, consistency, seed, check) {
  const network = new Draft(shiftCosts(original).network).toNetwork();
  const settings = { consistency, eliminationDegree: -1, dominance: 'none' };
  const propagation = load(
    network,
    settings,
    { order: orderByCost(network) },
    { dominatedValues: 0 },
  );
  const { engine } = propagation;
  const random = new Random(seed);
  const removals = [];
  propagation.run(Infinity);
  for (let step = 0; step < 8; step++) {
    if (engine.failed || engine.free.count === 0) {
      if (removals.length === 0) return;
      removals.length = random.below(removals.length);
      engine.backtrackTo(removals.length);
    }
    check(engine, network, removals);
    const variable = engine.free.members[random.below(engine.free.count)];
    const value = variable.values[random.below(variable.size)];
    engine.trail.push();
    removals.push([variable.index, value]);
    engine.remove(variable, value);
    engine.projectToLowerBound(variable);
    propagation.run(Infinity);
  }
}

/** By definition: the cheapest tuple with this value, and with unary costs if `full`. */
function leastCost(propagator, variable, value, full) {
  const others = propagator.scope.filter((other) => other !== variable);
  const domains = others.map(domain);
  const sizes = domains.map(({ length }) => length);
  const choice = new Int32Array(others.length);
  let least = Infinity;
  variable.value = value;
  do {
    others.forEach((other, at) => (other.value = domains[at][choice[at]]));
    const unary = full ? others.reduce((sum, other) => sum + other.cost(other.value), 0) : 0;
    least = Math.min(least, propagator.trialCost() + unary);
  } while (advanceTuple(choice, sizes));
  return least;
}

function forRandomWalks(shape, consistency, check) {
  // Near the end of the exact range the engine does without extensions, as it should.
  const networks = randomNetworks(shape).filter(
    (network) => shiftCosts(network).network.bound < 2 ** 46,
  );
  fc.assert(
    fc.property(networks, fc.nat(), (network, seed) => walk(network, consistency, seed, check)),
    { seed: 2, numRuns: 150 },
  );
}

describe.each(CONSISTENCIES)('%s', (consistency) => {
  it('keeps the cost of every solution', () => {
    forRandomWalks({ maxAssignments: 300 }, consistency, (engine, network, removals) => {
      const propagators = [...new Set(freeVariables(engine).flatMap(propagatorsOf))];
      const kept = engine.variables.map(({ value }) => value);
      for (const assignment of allAssignments(network)) {
        if (removals.some(([index, value]) => assignment[index] === value)) continue;
        let cost = engine.lowerBound;
        for (const variable of engine.variables) {
          variable.value = assignment[variable.index];
          cost += variable.cost(variable.value);
        }
        if (cost < Infinity) for (const propagator of propagators) cost += propagator.trialCost();
        const expected = assignmentCost(network, assignment);
        if ((cost < network.bound ? cost : Infinity) !== expected) expect(cost).toBe(expected);
      }
      engine.variables.forEach((variable, index) => (variable.value = kept[index]));
    });
  });

  it('leaves each variable a value of no cost, and none that reaches the upper bound', () => {
    forRandomWalks({}, consistency, (engine) => {
      for (const variable of freeVariables(engine)) {
        const costs = domain(variable).map((value) => variable.cost(value));
        expect(Math.min(...costs)).toBe(0);
        expect(engine.lowerBound + Math.max(...costs)).toBeLessThan(engine.upperBound);
      }
    });
  });
});

function expectSupports(engine, full) {
  for (const variable of freeVariables(engine)) {
    for (const propagator of propagatorsOf(variable)) {
      // Unlisted tuples are only bounded, not searched for supports.
      if (propagator instanceof ExceptionTuples) continue;
      const free = propagator.scope.filter((other) => engine.free.has(other));
      if (full && free.some(({ rank }) => rank < variable.rank)) continue;
      for (const value of domain(variable))
        expect(leastCost(propagator, variable, value, full)).toBe(0);
    }
  }
}

it.each(['AC', 'FDAC', 'EDAC'])('%s supports every value in every function', (consistency) => {
  forRandomWalks({}, consistency, (engine) => expectSupports(engine, false));
});

it.each(['DAC', 'FDAC', 'EDAC'])(
  '%s fully supports the first variable of each function',
  (consistency) => {
    forRandomWalks({}, consistency, (engine) => expectSupports(engine, true));
  },
);

it('keeps count of the conflicts of the functions that each variable has now', () => {
  let blamed = 0;
  forRandomWalks({}, 'EDAC', (engine) => {
    for (const variable of freeVariables(engine)) {
      const conflicts = propagatorsOf(variable).reduce(
        (sum, { origin }) => sum + origin.conflicts,
        0,
      );
      expect(variable.conflicts).toBe(conflicts);
      propagatorsOf(variable).at(0)?.blame();
      blamed += conflicts;
    }
  });
  expect(blamed).toBeGreaterThan(0);
});

it('EDAC gives each variable a value that all its binary functions fully support', () => {
  forRandomWalks({ maxArity: 2, maxAssignments: 1e9 }, 'EDAC', (engine) => {
    for (const variable of freeVariables(engine)) {
      const isSupport = (value) =>
        variable.cost(value) === 0 &&
        propagatorsOf(variable).every((table) => leastCost(table, variable, value, true) === 0);
      expect(domain(variable).some(isSupport)).toBe(true);
    }
  });
});
