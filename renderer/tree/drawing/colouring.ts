import { formatCost, type CostUnits } from '../../../core/model/units';
import { NONE, OUTCOME, type Outcome } from '../../../core/trace/nodes';
import { boundName } from '../../../core/trace/wording';
import { mix } from '../../graph/drawing/palette';
import { formatDuration } from '../../run/figures';
import type { TreeIndex } from '../layout/tree-index';

export type Colouring = 'outcome' | 'bound' | 'time' | 'cluster';

/** The theme's colours by what they mean in the tree, each as `#rrggbb`. */
export interface TreePalette {
  readonly background: string;
  readonly text: string;
  readonly muted: string;
  readonly edge: string;
  readonly picked: string;
  readonly outcomes: Record<Outcome, string>;
  readonly clusters: readonly string[];
  readonly ramp: readonly string[];
}

export interface Scheme {
  /** Null where a node is coloured by its outcome. */
  readonly colourOf: ((id: number) => string) | null;
  /** What the colours stand for, for the legend. */
  readonly key: { readonly label: string; readonly colours: readonly string[] } | null;
}

const RAMP_STEPS = 8;

/** `colourOf('text')` is the value of `--color-text`. */
export function readTreePalette(colourOf: (name: string) => string): TreePalette {
  const [blue, orange, , violet, pink] = [1, 2, 3, 4, 5].map((at) => colourOf(`series-${at}`));
  return {
    background: colourOf('background'),
    text: colourOf('text'),
    muted: colourOf('text-muted'),
    edge: mix(colourOf('text-faint'), colourOf('background'), 0.2),
    picked: colourOf('text'),
    outcomes: {
      [OUTCOME.choice]: blue,
      [OUTCOME.solution]: colourOf('success'),
      [OUTCOME.pruned]: orange,
      [OUTCOME.wipedOut]: colourOf('error'),
      [OUTCOME.split]: violet,
    },
    clusters: [1, 2, 3, 4, 5, 6].map((at) => colourOf(`series-${at}`)),
    ramp: Array.from({ length: RAMP_STEPS }, (_, step) => {
      const share = (2 * step) / (RAMP_STEPS - 1);
      return share <= 1 ? mix(blue, pink, share) : mix(pink, orange, share - 1);
    }),
  };
}

export function schemeOf(
  colouring: Colouring,
  index: TreeIndex,
  units: CostUnits,
  palette: TreePalette,
): Scheme {
  const { trace, solutions } = index;
  function ramp(label: string, low: number, high: number, of: (id: number) => number): Scheme {
    const stepOf = (value: number): number =>
      value <= low
        ? 0
        : value >= high
          ? RAMP_STEPS - 1
          : (RAMP_STEPS * (value - low)) / (high - low);
    return {
      colourOf: (id) => palette.ramp[Math.floor(stepOf(of(id)))],
      key: { label, colours: palette.ramp },
    };
  }

  switch (colouring) {
    case 'outcome':
      return { colourOf: null, key: null };
    case 'bound': {
      const low = index.lowerBound(0);
      const best = solutions.at(-1);
      const high = Math.max(low, best === undefined ? index.highestBound : index.lowerBound(best));
      const label = `${boundName(units)} ${formatCost(low, units)} to ${formatCost(high, units)}`;
      return ramp(label, low, high, (id) => index.lowerBound(id));
    }
    case 'time': {
      const secondsOf = (id: number): number => trace.node(id).seconds;
      const [low, high] = [secondsOf(0), secondsOf(trace.count - 1)];
      return ramp(`${formatDuration(low)} to ${formatDuration(high)}`, low, high, secondsOf);
    }
    case 'cluster': {
      const { clusters, muted } = palette;
      if (trace.node(0).cluster === NONE) {
        return {
          colourOf: () => muted,
          key: { label: 'this run has no clusters', colours: [muted] },
        };
      }
      return {
        colourOf: (id) => clusters[trace.node(id).cluster % clusters.length] ?? muted,
        key: {
          label: `clusters C0 to C${clusters.length - 1}, and round again`,
          colours: clusters,
        },
      };
    }
  }
}
