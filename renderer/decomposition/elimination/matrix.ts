/** The adjacency matrix in elimination order, on a grid that may be coarser than the variables. */
import { positionsIn } from '../../../core/graph/elimination-tree';
import { forEachEdge, type EliminationStep, type EliminationTrace } from './trace';

/** Where a cell covers several pairs of variables, the greatest of these wins. */
export const CELL = { empty: 0, edge: 1, fill: 2, newFill: 3 } as const;

/** Row by row, `side` cells each. */
export function matrixCells(
  trace: EliminationTrace,
  step: EliminationStep,
  side: number,
): Uint8Array {
  const lines = positionsIn(trace.order).map((position) => (position * side) / trace.order.length);
  const cells = new Uint8Array(side * side);
  const layers = [
    [trace.edges, CELL.edge],
    [step.fillEdges, CELL.fill],
    [step.newFillEdges, CELL.newFill],
  ] as const;
  for (const [edges, kind] of layers) {
    forEachEdge(edges, (a, b) => {
      cells[lines[a] * side + lines[b]] = kind;
      cells[lines[b] * side + lines[a]] = kind;
    });
  }
  return cells;
}
