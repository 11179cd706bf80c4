/** Seats a variable and its neighbours on a circle, and draws the clique that they have become. */
import { forEachEdge, type EliminationStep, type Neighbourhood } from './trace';

export interface Ring {
  /** Clockwise from the top, where the angle is -90°. */
  readonly seats: readonly { readonly variable: number; readonly degrees: number }[];
  /** An SVG path for each kind of edge. */
  readonly chords: Readonly<Record<'edge' | 'fill' | 'newFill', string>>;
}

export function ringOf(step: EliminationStep, neighbourhood: Neighbourhood, radius: number): Ring {
  const clique = [step.variable, ...neighbourhood.neighbours];
  const seats = clique.map((variable, index) => ({
    variable,
    degrees: (360 * index) / clique.length - 90,
  }));
  const points = seats.map(({ degrees }) =>
    [Math.cos, Math.sin].map((of) => (radius * of((degrees * Math.PI) / 180)).toFixed(1)).join(' '),
  );

  const pair = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const kinds = new Map<string, 'fill' | 'newFill'>();
  for (const [a, b] of neighbourhood.earlierFill) kinds.set(pair(a, b), 'fill');
  forEachEdge(step.newFillEdges, (a, b) => kinds.set(pair(a, b), 'newFill'));

  const chords = { edge: '', fill: '', newFill: '' };
  clique.forEach((a, i) =>
    clique.slice(0, i).forEach((b, j) => {
      chords[kinds.get(pair(a, b)) ?? 'edge'] += `M${points[i]}L${points[j]}`;
    }),
  );
  return { seats, chords };
}
