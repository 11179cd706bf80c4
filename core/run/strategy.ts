import { orderByCost } from '../engine/cost-order';
import { CONSISTENCIES, type Dominance } from '../engine/settings';
import { topDownOrder } from '../graph/to-order';
import type { Network } from '../model/network';
import { parseCost, type CostUnits, type ParsedCost } from '../model/units';
import type { SearchSettings } from '../search/settings';
import type { Strategy } from '../tasks/optimise';
import { OptionError } from './option-error';
import type { SolveOptions } from './options';
import { planStructure, type Structure } from './structure';

const FUNCTIONAL_ELIMINATIONS = ['none', 'functional', 'bijective'] as const;
const DICHOTOMIES = ['none', 'by-value', 'by-cost'] as const;
const DOMINANCES: readonly { readonly root: Dominance; readonly search: Dominance }[] = [
  { root: 'none', search: 'none' },
  { root: 'extremes', search: 'extremes' },
  { root: 'all', search: 'extremes' },
  { root: 'all', search: 'all' },
  { root: 'all', search: 'none' },
];

/** Keeps the frontier of a long run to a few hundred megabytes. */
const DEFAULT_OPEN_NODE_LIMIT = 1_000_000;

/** Spells out what the options mean for this network. */
export function chooseStrategy(
  network: Network,
  options: SolveOptions,
  structure: Structure = planStructure(network, options),
): Strategy {
  const { decomposition } = structure;
  return {
    presolve: { functionalElimination: FUNCTIONAL_ELIMINATIONS[options.functionalElimination] },
    search: searchSettings(network, options),
    order: variableOrder(network, options, structure),
    tree: decomposition && { decomposition, russianDolls: options.decompositionMethod >= 2 },
    tolerance: tolerance(network.units, options),
  };
}

/** Along a tree, costs must flow toward the root, so the tree has the first word. */
function variableOrder(
  network: Network,
  { staticOrder }: SolveOptions,
  { decomposition, order }: Structure,
): Strategy['order'] {
  const preference = order ?? (staticOrder ? [...network.variables.keys()] : null);
  if (!decomposition) return preference;
  return topDownOrder(decomposition, preference ?? orderByCost(network));
}

function searchSettings(network: Network, options: SolveOptions): SearchSettings {
  const dominance = DOMINANCES[options.deadEndElimination];
  return {
    engine: {
      consistency: CONSISTENCIES[options.consistency],
      eliminationDegree: options.eliminationDegree ?? -1,
      dominance: dominance.root,
    },
    dominance: dominance.search,
    variableOrder: { heuristic: heuristic(network, options), lastConflict: options.lastConflict },
    valueOrder: { dichotomy: DICHOTOMIES[options.dichotomy], phaseSaving: options.phaseSaving },
    pace: {
      longestDive: Math.max(1, options.bestFirst ?? 1),
      minRedundancy: options.minRedundancy / 100,
      maxRedundancy: options.maxRedundancy / 100,
      openNodeLimit: options.bestFirst ? (options.openNodeLimit ?? DEFAULT_OPEN_NODE_LIMIT) : 0,
    },
    seed: options.seed < 0 ? Date.now() : options.seed,
    backtrackLimit: options.backtrackLimit ?? Infinity,
  };
}

/** The network with only the solutions that beat the user's bound. */
export function withUpperBound(network: Network, upperBound: string | null): Network {
  if (upperBound === null) return network;
  const { cost, truncated } = readDecimal('-ub', upperBound, network.units);
  // Cutting digits moved the bound toward zero. Above zero, that shuts out a cost that it allowed.
  const above = upperBound.startsWith('-') === (network.units.direction === 'maximise');
  const bound = truncated && above ? cost + 1 : cost;
  return { ...network, bound: Math.min(network.bound, bound) };
}

function heuristic(
  network: Network,
  options: SolveOptions,
): SearchSettings['variableOrder']['heuristic'] {
  if (options.staticOrder) return 'static';
  return network.functions.length < (options.weightedDegree ?? 0) ? 'weighted-degree' : 'degree';
}

function tolerance(units: CostUnits, options: SolveOptions): Strategy['tolerance'] {
  const absolute = Math.abs(readDecimal('-agap', options.absoluteGap ?? '0', units).cost);
  const relative = options.relativeGap ?? 0;
  return (best) => Math.max(absolute, Math.floor(relative * Math.abs(best)));
}

function readDecimal(flag: string, text: string, units: CostUnits): ParsedCost {
  const parsed = parseCost(text, units);
  if (!parsed) throw new OptionError(`${flag} takes a decimal number, not "${text}"`);
  return parsed;
}
