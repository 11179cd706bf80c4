import { expect, test } from 'vitest';
import { Random } from '../../../core/model/random';
import { packTree } from '../cluster-tree';
import { foldTree, isFold, keptAtFirst, landmarks } from './folding';
import { layOut, placeAfterKey } from './layout';

/** The clusters have one variable each, but for the root and the last but one. */
function treeOf(count, parentOf) {
  const clusters = Array.from({ length: count }, (_, id) => ({
    parent: id === 0 ? null : parentOf(id),
    variables: id === 0 || id === count - 2 ? [id, count + id] : [id],
  }));
  return packTree({ clusters, root: 0 });
}

const random = new Random(1);
const SHAPES = [
  ['chain', treeOf(5000, (id) => id - 1)],
  ['star', treeOf(5000, () => 0)],
  ['binary tree', treeOf(5000, (id) => (id - 1) >> 1)],
  ['random tree', treeOf(5000, (id) => random.below(id))],
];

test.each(SHAPES)('a large %s folds to few nodes, with each cluster in one', (_, tree) => {
  const { nodes, nodeOf } = foldTree(tree, keptAtFirst(tree));
  expect(nodes.length).toBeLessThan(130);
  expect(nodes.flatMap(({ clusters }) => clusters).sort((a, b) => a - b)).toEqual([
    ...tree.parents.keys(),
  ]);
  const detached = tree.preorder
    .slice(1)
    .filter((id) => ![nodeOf[id], nodeOf[id].parent].includes(nodeOf[tree.parents[id]]));
  expect([...detached]).toEqual([]);
  expect(isFold(nodeOf[4998])).toBe(false);
});

test.each(SHAPES.filter(([name]) => name !== 'star'))(
  'a cluster of a large %s is a few openings away',
  (_, tree) => {
    let kept = keptAtFirst(tree);
    for (let opening = 0; opening < 4; opening++) {
      kept = kept.concat(landmarks(tree, foldTree(tree, kept).nodeOf[3333].clusters));
    }
    expect(foldTree(tree, kept).nodeOf[3333].clusters).toEqual([3333]);
  },
);

test.each(SHAPES)('the slots of a %s do not overlap, and lie within its breadth', (_, tree) => {
  const { levels, breadth } = layOut(foldTree(tree, keptAtFirst(tree)));
  for (const level of levels) {
    const edges = [0, ...level.flatMap(({ x, slot }) => [x - slot / 2, x + slot / 2]), breadth];
    expect(edges.filter((edge, index) => edge < edges[index - 1] - 1e-9)).toEqual([]);
  }
});

test('a small tree is drawn whole, but for a crowd of small leaves', () => {
  const nodesOf = (tree) =>
    foldTree(tree, keptAtFirst(tree)).nodes.map(({ clusters }) => clusters.length);
  expect(nodesOf(treeOf(100, (id) => (id - 1) >> 1))).toEqual(new Array(100).fill(1));
  expect(nodesOf(treeOf(30, () => 0))).toEqual([1, 28, 1]);
});

test('the arrow keys go down, along a level and up', () => {
  const tree = treeOf(7, (id) => (id - 1) >> 1);
  const layout = layOut(foldTree(tree, tree.preorder));
  let place = layout.levels[0][0];
  const visited = ['Down', 'Down', 'Down', 'Right', 'Right', 'Up', 'Left', 'Left'].map((key) => {
    place = placeAfterKey(layout, place, `Arrow${key}`);
    return place.node.clusters[0];
  });
  expect(visited).toEqual([1, 3, 3, 4, 5, 2, 1, 1]);
});
