import { describe, expect, it } from 'vitest';
import { INTEGER_UNITS } from '../../core/model/units';
import { toDot } from './diagram/dot';
import { marksOf } from './diagram/marks';
import { readBlock, tally } from './matrix/matrix';
import { hypergraphOf } from './model/hypergraph';
import { findByName } from './model/names';
import { choosePicture } from './picture';
import { DEFAULT_SETTINGS, WHOLE_MODEL } from './settings';

const range = (count) => [...Array(count).keys()];
const chain = (count) => range(count - 1).map((at) => [at, at + 1]);

/** The tuple of zeros costs what `costs` gives for the function, or 1. */
function graphOf(count, scopes, costs = [], nameOf = (index) => `v${index}`) {
  return hypergraphOf({
    name: 'test',
    variables: range(count).map((index) => ({ name: nameOf(index), size: 2 })),
    functions: scopes.map((scope, index) => ({
      scope,
      table: {
        kind: 'sparse',
        defaultCost: 0,
        tuples: new Int32Array(scope.length),
        costs: Float64Array.of(costs[index] ?? 1),
      },
    })),
    bound: Infinity,
    units: INTEGER_UNITS,
  });
}

const pictureOf = (graph, request = {}) =>
  choosePicture(graph, { ...DEFAULT_SETTINGS, ...WHOLE_MODEL, clustering: null, ...request });
const wires = ({ diagram }) =>
  diagram.edges.map(({ source, target, functions }) => `${source}-${target}:${functions}`);
const names = ({ diagram }) => diagram.nodes.map(({ name }) => name);

const small = graphOf(4, [[0], [0, 1], [1, 0], [1, 2, 3]], [1, Infinity, 1, Infinity]);

describe('a diagram', () => {
  it('bundles binary functions, gives larger ones a node, and keeps unary ones on the variable', () => {
    const picture = pictureOf(small);
    expect(wires(picture)).toEqual(['0-1:1,2', '1-4:3', '2-4:3', '3-4:3']);
    expect(picture.diagram.nodes[0].functions).toEqual([0]);
    expect(picture.diagram.edges.map(({ hardness }) => hardness)).toEqual([
      'mixed',
      'hard',
      'hard',
      'hard',
    ]);
  });

  it('makes each scope a clique in the primal graph', () => {
    expect(wires(pictureOf(small, { primal: true }))).toEqual([
      '0-1:1,2',
      '1-2:3',
      '1-3:3',
      '2-3:3',
    ]);
  });

  it('says what the filter hides', () => {
    const picture = pictureOf(small, { filter: { hiddenArities: [1], hiddenKinds: ['hard'] } });
    expect(wires(picture)).toEqual(['0-1:2']);
    expect(picture.notes).toEqual(['The filter hides 3 functions.']);
  });

  it('focuses on the variables within some steps', () => {
    const picture = pictureOf(graphOf(9, chain(9)), { focus: { names: ['v4'], steps: 2 } });
    expect(names(picture).sort()).toEqual(['v2', 'v3', 'v4', 'v5', 'v6']);
    expect(picture.notes).toEqual(['5 of 9 variables are drawn.']);
  });

  it('sums the costs of a bundle, and fades what has been eliminated', () => {
    const marks = marksOf(pictureOf(small).diagram, {
      selection: { kind: 'function', index: 2 },
      valuation: {
        valueNames: new Map([[1, 'red']]),
        costs: Float64Array.of(0, 3, 4, 0),
        units: INTEGER_UNITS,
      },
      elimination: { order: Int32Array.of(1, 0, 2, 3), count: 1, fill: Int32Array.of(2, 0) },
    });
    expect(marks.edges[0]).toMatchObject({ cost: '7', emphasis: 'selected', isFaded: true });
    expect(marks.nodes.map(({ isFaded }) => isFaded)).toEqual([false, true, false, false, false]);
    expect(marks.nodes[1].value).toBe('red');
    expect(marks.fill).toEqual([[0, 2]]);
  });

  it('keeps names as text in DOT', () => {
    const { diagram } = pictureOf(graphOf(1, [], [], () => '"];&lt;\\N'));
    expect(toDot('test', diagram)).toContain('n0 [label="\\"];&amp;lt;\\\\N", shape=ellipse];');
  });
});

describe('folded clusters', () => {
  const count = 2000;
  const graph = graphOf(count, chain(count));
  const clustering = {
    eliminationOrder: Int32Array.from(range(count)),
    clusterOf: Int32Array.from(range(count), (variable) => variable >> 1),
    parents: Int32Array.from(range(count / 2), (cluster) => cluster - 1),
  };

  it('hold every variable, however far they are opened', () => {
    const opened = [];
    const open = () => pictureOf(graph, { picture: 'clusters', clustering, opened });
    for (let depth = 0; depth < 2; depth++) {
      const { nodes, nodeOf } = open().diagram;
      expect(nodes.length).toBeLessThan(120);
      expect(nodeOf).not.toContain(-1);
      opened.push(nodes[nodeOf[0]].key);
    }
    expect(names(open()).slice(0, 3)).toEqual(['v0', 'v1', 'C1']);
  });
});

describe('a matrix', () => {
  it('is chosen for large and for nearly complete graphs', () => {
    const clique = range(14).flatMap((a) => range(a).map((b) => [a, b]));
    expect(pictureOf(graphOf(14, clique)).kind).toBe('matrix');
    expect(pictureOf(graphOf(5000, chain(5000))).kind).toBe('matrix');
    expect(pictureOf(graphOf(1000, chain(1000))).kind).toBe('graph');
  });

  it('counts the functions of each cell, and of each block', () => {
    const { matrix } = pictureOf(small, { picture: 'matrix' });
    const counts = (span) => {
      const side = 4 / span;
      const tallies = tally(
        small,
        matrix,
        { span, firstRow: 0, firstColumn: 0, rows: side, columns: side },
        null,
      );
      return range(side).map((row) =>
        range(side)
          .map((column) => tallies.get(row * side + column)?.count ?? 0)
          .join(''),
      );
    };
    expect(counts(1)).toEqual(['1200', '2011', '0101', '0110']);
    expect(counts(2)).toEqual(['31', '11']);
    expect(
      readBlock(small, matrix, { span: 1, row: 1, column: 0 }).parts.map(({ index }) => index),
    ).toEqual([1, 2]);
  });
});

it('finds whole names before those that start with the text or hold it', () => {
  const { network } = graphOf(4, [], [], (index) => ['cab', 'abc', 'x', 'AB'][index]);
  expect(findByName(network, 'ab', 5).map(({ name }) => name)).toEqual(['AB', 'abc', 'cab']);
});
