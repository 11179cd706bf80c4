import cytoscape from 'cytoscape';
import fcose from 'cytoscape-fcose';
import type { Disc } from './geometry';
import type { Neighbours } from './stress';

cytoscape.use(fcose);

/** Relaxes a drawing with fCoSE's springs. It starts from the given places, and so draws no random ones. */
export function relaxSprings(discs: readonly Disc[], neighbours: Neighbours): void {
  const graph = cytoscape({ headless: true, styleEnabled: false });
  const nodes = graph.add(
    discs.map(({ x, y }, node) => ({ data: { id: String(node) }, position: { x, y } })),
  );
  graph.add(
    neighbours.flatMap((around, node) =>
      around
        .filter((other) => other < node)
        .map((other) => ({ data: { source: String(node), target: String(other) } })),
    ),
  );
  const meanDegree = neighbours.flat().length / discs.length;
  const options = {
    name: 'fcose',
    quality: 'proof',
    randomize: false,
    animate: false,
    fit: false,
    idealEdgeLength: 40 + 8 * meanDegree,
    nodeRepulsion: 4500 * meanDegree,
    numIter: 600,
  };
  graph.layout(options).run();
  discs.forEach((disc, node) => Object.assign(disc, nodes[node].position()));
  graph.destroy();
}
