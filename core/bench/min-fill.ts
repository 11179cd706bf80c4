/** Times decompositions of generated graphs in this process, from the network to the finished tree. */
import { decompose } from '../graph/decompose';
import { DEFAULT_DECOMPOSITION_OPTIONS } from '../graph/decomposition-options';
import { metricsOf } from '../graph/metrics';
import { MINIMUM_FILL } from '../graph/orderings';
import type { Network } from '../model/network';
import { expander, geometric, grid, partialKTree } from './graphs';

const FAMILIES: Readonly<Record<string, (size: number) => Network>> = {
  Grid: grid,
  Geometric: geometric,
  'Partial 20-tree': (size) => partialKTree(size, 20, 0.25),
  Expander: expander,
};
const SIZES = [10_000, 100_000];
const HEADINGS = ['Variables', 'Min-fill', 'Width', 'Narrowest', 'Width'];

export function benchMinimumFill(): void {
  printRow('Graph', HEADINGS);
  for (const size of SIZES) {
    for (const [name, generate] of Object.entries(FAMILIES)) {
      const network = generate(size);
      printRow(name, [String(size), ...time(network, MINIMUM_FILL), ...time(network, null)]);
    }
  }
  console.log('* A limit on time or memory forced a shortcut.');
}

function time(network: Network, ordering: number | null): string[] {
  const options = { ...DEFAULT_DECOMPOSITION_OPTIONS, ordering };
  const start = performance.now();
  const { decomposition, notes } = decompose(network, options);
  const seconds = (performance.now() - start) / 1000;
  return [
    `${seconds.toFixed(2)} s`,
    `${notes.length > 0 ? '*' : ''}${metricsOf(decomposition).width}`,
  ];
}

function printRow(name: string, cells: readonly string[]): void {
  console.log([name.padEnd(16), ...cells.map((cell) => cell.padStart(10))].join(' '));
}
