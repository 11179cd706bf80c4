/** One row for each option. It drives the command line, `--help`, the run form and the manual. */
import { ORDERINGS } from '../graph/orderings';
import { DEFAULT_OPTIONS, type SolveOptions } from './options';

export type OptionKey = keyof SolveOptions;
export type OptionValue = SolveOptions[OptionKey];

export interface Choice {
  readonly value: number | null;
  readonly label: string;
}

export type OptionType =
  | { readonly kind: 'switch' }
  | { readonly kind: 'choice'; readonly choices: readonly Choice[] }
  | { readonly kind: 'integer' | 'number'; readonly min: number; readonly max?: number }
  /** A decimal in the model's units. It stays text, and so exact, until the units are known. */
  | { readonly kind: 'cost'; readonly signed: boolean }
  /** The text of `-x`, which can be checked in full only against a model. */
  | { readonly kind: 'operations' };

/** The groups of options that suit any model, in the order in which they are shown. */
export const OPTION_GROUPS = [
  'Limits',
  'Search',
  'Bounding',
  'Branching',
  'Decomposition',
] as const;
/** The group that belongs to one model, and so has no place in the run form or in the settings. */
export const MODEL_GROUP = 'What if';
export type OptionGroup = (typeof OPTION_GROUPS)[number] | typeof MODEL_GROUP;

interface OptionSpec<Value> {
  /** With its dash. */
  readonly flag: string;
  readonly aliases?: readonly string[];
  readonly type: OptionType;
  /** What `-flag` alone means. Absent if it needs a value. */
  readonly bare?: Value;
  /** What `-flag:` means. Absent if the option cannot be switched off. */
  readonly off?: Value;
  /** Values outside `type` that toulbar2 takes, and what they come to. */
  readonly synonyms?: ReadonlyMap<string, Value>;
  /** What an empty field of the run form means, where the option may be null. */
  readonly placeholder?: string;
  readonly group: OptionGroup;
  readonly label: string;
  readonly help: string;
}

export interface OptionRow extends OptionSpec<OptionValue> {
  readonly key: OptionKey;
  readonly default: OptionValue;
}

const SWITCH = { type: { kind: 'switch' }, bare: true, off: false } as const;
const COUNT_OR_NO_LIMIT = {
  type: { kind: 'integer', min: 1 },
  off: null,
  synonyms: new Map([['0', null]]),
  placeholder: 'No limit',
} as const;
const AUTOMATIC: Choice = { value: null, label: 'Automatic' };

const SPECS: { readonly [Key in OptionKey]: OptionSpec<SolveOptions[Key]> } = {
  timeLimit: {
    flag: '-timer',
    aliases: ['-time'],
    type: { kind: 'number', min: 0.001 },
    off: null,
    synonyms: new Map([['0', null]]),
    placeholder: 'No limit',
    group: 'Limits',
    label: 'Time limit (s)',
    help: 'Stop after this many seconds of solving.',
  },
  backtrackLimit: {
    flag: '-bt',
    type: { kind: 'integer', min: 0 },
    off: null,
    placeholder: 'No limit',
    group: 'Limits',
    label: 'Backtrack limit',
    help: 'Stop after this many backtracks.',
  },
  upperBound: {
    flag: '-ub',
    type: { kind: 'cost', signed: true },
    off: null,
    placeholder: 'As in the model',
    group: 'Limits',
    label: 'Initial bound',
    help: 'Look only for solutions strictly better than this.',
  },
  absoluteGap: {
    flag: '-agap',
    type: { kind: 'cost', signed: false },
    off: null,
    placeholder: '0',
    group: 'Limits',
    label: 'Absolute gap',
    help: 'Stop once the best solution is proved to be within this cost of the optimum.',
  },
  relativeGap: {
    flag: '-rgap',
    type: { kind: 'number', min: 0 },
    off: null,
    placeholder: '0',
    group: 'Limits',
    label: 'Relative gap',
    help: 'Stop once the gap between the bounds is down to this fraction: 0.05 is 5 %.',
  },

  seed: {
    flag: '-seed',
    type: { kind: 'integer', min: -(2 ** 31), max: 2 ** 31 - 1 },
    group: 'Search',
    label: 'Random seed',
    help: 'The same seed gives the same run. A negative one is taken from the clock.',
  },
  bestFirst: {
    flag: '-hbfs',
    type: { kind: 'integer', min: 1 },
    bare: DEFAULT_OPTIONS.bestFirst,
    off: null,
    synonyms: new Map([['0', null]]),
    placeholder: 'Depth-first search',
    group: 'Search',
    label: 'Best-first dive limit',
    help: 'Hybrid best-first search, with at most this many backtracks in a dive. Off, the search is depth-first.',
  },
  minRedundancy: {
    flag: '-hbfsmin',
    type: { kind: 'integer', min: 0, max: 100 },
    group: 'Search',
    label: 'Least redundancy (%)',
    help: 'Dives get shorter while less than this percentage of the nodes are replayed ones.',
  },
  maxRedundancy: {
    flag: '-hbfsmax',
    type: { kind: 'integer', min: 0, max: 100 },
    group: 'Search',
    label: 'Most redundancy (%)',
    help: 'Dives get longer while more than this percentage of the nodes are replayed ones.',
  },
  openNodeLimit: {
    flag: '-open',
    type: { kind: 'integer', min: 0 },
    off: null,
    synonyms: new Map([['-1', null]]),
    placeholder: 'One million',
    group: 'Search',
    label: 'Open node limit',
    help: 'With more open nodes than this, best-first search turns depth-first.',
  },

  consistency: {
    flag: '-k',
    type: numbered('NC', 'AC', 'DAC', 'FDAC', 'EDAC'),
    group: 'Bounding',
    label: 'Local consistency',
    help: 'The soft local consistency that gives the bound at each node.',
  },
  eliminationDegree: {
    flag: '-e',
    type: {
      kind: 'choice',
      choices: [
        { value: null, label: 'Off' },
        { value: 0, label: 'No neighbour' },
        { value: 1, label: 'One neighbour' },
        { value: 2, label: 'Up to two' },
        { value: 3, label: 'Up to three' },
      ],
    },
    bare: 3,
    off: null,
    synonyms: new Map([['-1', null]]),
    group: 'Bounding',
    label: 'Variable elimination',
    help: 'During search, eliminate each variable that has few neighbours left.',
  },
  functionalElimination: {
    flag: '-f',
    type: numbered('Off', 'Functional', 'Bijective only'),
    bare: 1,
    off: 0,
    // 3 repeats the elimination after pairwise consistency, without which it is 1.
    synonyms: new Map([['3', 1]]),
    group: 'Bounding',
    label: 'Functional elimination',
    help: 'Before search, eliminate each variable whose value follows from that of another.',
  },
  deadEndElimination: {
    flag: '-dee',
    type: numbered(
      'Off',
      'Restricted',
      'Full before search, then restricted',
      'Full throughout',
      'Full before search only',
    ),
    bare: 1,
    off: 0,
    group: 'Bounding',
    label: 'Dead-end elimination',
    help: 'Remove a value when another value of its variable is never worse.',
  },

  staticOrder: {
    ...SWITCH,
    flag: '-svo',
    group: 'Branching',
    label: 'Static variable order',
    help: 'Branch on the variables in a fixed order.',
  },
  weightedDegree: {
    flag: '-q',
    type: { kind: 'integer', min: 1 },
    bare: DEFAULT_OPTIONS.weightedDegree,
    off: null,
    synonyms: new Map([['0', null]]),
    placeholder: 'Unweighted degrees',
    group: 'Branching',
    label: 'Weighted degree limit',
    help: 'Prefer variables that took part in conflicts (dom/wdeg), if the model has fewer functions than this.',
  },
  lastConflict: {
    ...SWITCH,
    flag: '-c',
    group: 'Branching',
    label: 'Last conflict',
    help: 'After a failure, branch again on the variable that failed.',
  },
  dichotomy: {
    flag: '-d',
    type: numbered('Off', 'By value', 'By unary cost'),
    bare: 1,
    off: 0,
    group: 'Branching',
    label: 'Dichotomic branching',
    help: 'Split a large domain in two, rather than try one value at a time.',
  },
  phaseSaving: {
    ...SWITCH,
    flag: '-solr',
    group: 'Branching',
    label: 'Phase saving',
    help: 'Try first the value that the variable has in the best solution so far.',
  },

  decompositionMethod: {
    flag: '-B',
    type: numbered('None', 'BTD', 'RDS-BTD', 'Russian dolls on a path'),
    off: 0,
    group: 'Decomposition',
    label: 'Method',
    help: 'Search along a tree decomposition, and record the result of each subproblem.',
  },
  ordering: {
    flag: '-O',
    type: {
      kind: 'choice',
      choices: [AUTOMATIC, ...ORDERINGS.map(({ value, name }) => ({ value, label: name }))],
    },
    off: null,
    group: 'Decomposition',
    label: 'Elimination order',
    help: 'The order that gives the decomposition, and directs soft arc consistency. Without it: the narrowest of several, or file order for -B=3.',
  },
  rootHeuristic: {
    flag: '-root',
    type: {
      kind: 'choice',
      choices: [
        AUTOMATIC,
        { value: 0, label: 'Largest' },
        { value: 1, label: 'Greatest size / (height - size)' },
        { value: 2, label: 'Least size / (height - size)' },
        { value: 3, label: 'Least height' },
      ],
    },
    off: null,
    group: 'Decomposition',
    label: 'Root heuristic',
    help: 'How to choose the root cluster. Without it: the largest, but a path or a tree from a file keeps its root.',
  },
  rootCluster: {
    flag: '-R',
    type: { kind: 'integer', min: 0 },
    off: null,
    synonyms: new Map([['-1', null]]),
    placeholder: 'By the heuristic',
    group: 'Decomposition',
    label: 'Root cluster',
    help: 'Make this cluster the root, by the number that it has without this option.',
  },
  minimiseHeight: {
    ...SWITCH,
    flag: '-minheight',
    group: 'Decomposition',
    label: 'Minimise height',
    help: 'Choose the root among those that give the least height.',
  },
  maxProperVariables: {
    ...COUNT_OR_NO_LIMIT,
    flag: '-j',
    group: 'Decomposition',
    label: 'Most proper variables',
    help: 'Split a cluster with more proper variables than this into a chain.',
  },
  maxSeparator: {
    flag: '-r',
    type: { kind: 'integer', min: 0 },
    off: null,
    synonyms: new Map([['-1', null]]),
    placeholder: 'No limit',
    group: 'Decomposition',
    label: 'Largest separator',
    help: 'Merge a cluster into its parent if they share more variables than this.',
  },
  minProperVariables: {
    ...COUNT_OR_NO_LIMIT,
    flag: '-X',
    group: 'Decomposition',
    label: 'Fewest proper variables',
    help: 'Merge a cluster into its parent if it has fewer proper variables than this.',
  },
  leafMerging: {
    flag: '-E',
    type: { kind: 'number', min: 0 },
    bare: 1,
    off: null,
    placeholder: 'Off',
    group: 'Decomposition',
    label: 'Leaf merging',
    help: 'Merge a leaf into its parent if its separator is more than this fraction of it, or if it is narrow enough for -e to eliminate.',
  },

  restrictions: {
    flag: '-x',
    type: { kind: 'operations' },
    off: null,
    group: MODEL_GROUP,
    label: 'Restrictions',
    help: 'Restrict domains, by index: -x=",0=1,3#2,4<5,6>1" gives variable 0 the value 1, forbids 2 to variable 3, and keeps variable 4 below 5 and variable 6 above 1.',
  },
};

export const OPTION_TABLE: readonly OptionRow[] = Object.keys(SPECS)
  .filter((key): key is OptionKey => key in DEFAULT_OPTIONS)
  .map((key) => ({ ...SPECS[key], key, default: DEFAULT_OPTIONS[key] }));

/** A flag that stands for several others. */
export interface Shorthand {
  readonly flag: string;
  readonly aliases: readonly string[];
  readonly standsFor: readonly string[];
  readonly group: OptionGroup;
  readonly help: string;
}

export const SHORTHANDS: readonly Shorthand[] = [
  {
    flag: '-nopro',
    aliases: ['-nopre'],
    standsFor: ['-e:', '-f:', '-dee:'],
    group: 'Bounding',
    help: 'No preprocessing.',
  },
];

/** `value` must suit the row: one of its choices, its `off`, or what `parseOption` gave. */
export function withOption(
  options: SolveOptions,
  row: OptionRow,
  value: OptionValue,
): SolveOptions {
  return { ...options, [row.key]: value };
}

function numbered(...labels: string[]): OptionType {
  return { kind: 'choice', choices: labels.map((label, value) => ({ value, label })) };
}
