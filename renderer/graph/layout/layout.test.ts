import { expect, it } from 'vitest';
import { layOut } from './layout';

const RADIUS = 10;

/** A path, and two nodes on their own. */
function job(length, change = {}) {
  return {
    method: 'stress',
    nodes: Array.from({ length: length + 2 }, (_, node) => ({ key: `n${node}`, radius: RADIUS })),
    edges: Array.from({ length: length - 1 }, (_, node) => ({ source: node, target: node + 1 })),
    earlier: new Map(),
    aspect: 1,
    seed: 1,
    ...change,
  };
}

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

it.each(['stress', 'force', 'circle'])(
  'gives the same places twice, none overlapping: %s',
  async (method) => {
    const { places } = await layOut(job(20, { method }));
    expect((await layOut(job(20, { method }))).places).toEqual(places);
    const points = [...places.values()];
    const gaps = points.flatMap((a, at) => points.slice(0, at).map((b) => distance(a, b)));
    expect(Math.min(...gaps)).toBeGreaterThan(2 * RADIUS - 1);
  },
);

it('stretches a path out', async () => {
  const { places } = await layOut(job(20));
  const step = distance(places.get('n9'), places.get('n10'));
  expect(distance(places.get('n0'), places.get('n19'))).toBeGreaterThan(16 * step);
});

it('keeps earlier places, and puts a new node near its neighbour', async () => {
  const before = job(20);
  const { places: earlier } = await layOut(before);
  const { places } = await layOut({
    ...before,
    earlier,
    nodes: [...before.nodes, { key: 'new', radius: RADIUS }],
    edges: [...before.edges, { source: 5, target: 22 }],
  });
  for (const [key, place] of earlier) expect(places.get(key)).toEqual(place);
  expect(distance(places.get('new'), places.get('n5'))).toBeLessThan(5 * RADIUS);
});
