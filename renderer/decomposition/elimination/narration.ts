import { countOf } from '../../run/figures';

/** What one step of the elimination does. */
export function narrate(name: string, neighbours: number, newEdges: number): string {
  if (neighbours === 0) return `${name} has no neighbour left, and goes without adding an edge.`;
  if (neighbours === 1) return `${name} has one neighbour left, and goes without adding an edge.`;
  const had = `${name} has ${countOf(neighbours, 'neighbour')} left`;
  return newEdges === 0
    ? `${had}. They are all joined already, so it goes without adding an edge.`
    : `${had}. Joining them all to each other adds ${countOf(newEdges, 'fill edge')}.`;
}
