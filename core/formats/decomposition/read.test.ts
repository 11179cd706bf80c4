import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { networkOfScopes } from '../../bench/graphs';
import { decompose } from '../../graph/decompose';
import { DEFAULT_DECOMPOSITION_OPTIONS } from '../../graph/decomposition-options';
import { flawsOf } from '../../testing/check-decomposition';
import { randomGraphs, randomShapes } from '../../testing/random-graphs';
import { readDecomposition } from './read';
import { writeDecomposition } from './write';

/** A triangle with a tail of two. */
const MODEL = networkOfScopes(5, [
  [0, 1, 2],
  [2, 3],
  [3, 4],
]);
const CLEAN = {
  order: '4 3 1\n0 2\n',
  cov: '0 -1 0 1 2\n1 0 2 3\n2 1 3 4\n',
  dec: '0 1 2\n3 4\n2 3\n',
  td: 'c a comment\ns td 3 3 5\nb 1 1 2 3\nb 3 4 5\nb 2 3 4\n1 2\n3 2\n',
};
const TREE = {
  root: 0,
  clusters: [
    { parent: null, variables: [0, 1, 2] },
    { parent: 0, variables: [2, 3] },
    { parent: 1, variables: [3, 4] },
  ],
};

const read = (format, text, network = MODEL) =>
  readDecomposition(`a.${format}`, Buffer.from(text), network);
const contents = ({ clusters }) => clusters.map(({ variables }) => variables);
const shapes = randomShapes.map((shape) => ({ ...shape, ordering: shape.ordering ?? -3 }));
const graphs = randomGraphs(14).filter(({ variables }) => variables.length > 0);

test('reads each format', async () => {
  expect((await read('order', CLEAN.order)).given).toEqual({ order: [4, 3, 1, 0, 2] });
  expect((await read('cov', CLEAN.cov)).given).toEqual({ decomposition: TREE });
  expect((await read('td', CLEAN.td)).given).toEqual({ decomposition: TREE });
  const { decomposition } = (await read('dec', CLEAN.dec)).given;
  expect(decomposition.clusters.map(({ parent }) => parent)).toEqual([null, 2, 0]);
});

test('tells a tree from an order by its content', async () => {
  expect((await read('txt', CLEAN.cov)).given).toEqual({ decomposition: TREE });
  expect((await read('order', CLEAN.td)).given).toEqual({ decomposition: TREE });
});

test.each(Object.entries(CLEAN))(
  'a .%s file reads the same however it is saved',
  async (format, text) => {
    const { given } = await read(format, text);
    for (const bytes of [
      gzipSync(text),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(`# café\r\r${text.replaceAll('\n', ' # end\r')}`, 'latin1'),
      text.replaceAll(' ', '\t\u00a0').replaceAll('\n', '\r\n'),
    ]) {
      expect(await read(`${format.toUpperCase()}.gz`, bytes)).toMatchObject({
        given,
        diagnostics: [],
      });
    }
  },
);

test.each([
  ['order', '0 1 2\n3', '2:1 missing-variable', 'lacks variable `x4`'],
  ['order', '0 1 2\n3 1', '2:3 repeated-variable', 'on line 1'],
  ['order', '0 1 2 3 5', '1:9 variable-out-of-range', 'numbered 0 to 4'],
  ['order', '0 1 two 3 4', '1:5 not-an-integer', '`two`'],
  ['cov', '', '1:1 empty-file', 'no variables'],
  [
    'cov',
    '0 -1 0 1 2\n1 0 3\n2 1 3 4',
    '2:1 uncovered-function',
    'function 1 is not covered: no cluster holds all of `x2` (2), `x3`',
  ],
  [
    'cov',
    '0 -1 0 1 2\n1 0 2 3\n2 1 3 0 4',
    '3:7 disconnected-variable',
    '`x0` (0) is disconnected',
  ],
  ['cov', '0 -1 0 1 2\n1 0 2 3', '2:1 missing-variable', '`x4`'],
  ['cov', '0 -1 0 1 2\n1 7 2 3 4', '2:3 unknown-cluster', 'no cluster 7'],
  ['cov', '0 -1 0 1 2\n0 0 2 3 4', '2:1 repeated-cluster', 'line 1'],
  ['cov', '0 1 0 1 2\n1 0 2 3 4', '2:3 cluster-cycle', 'own ancestor'],
  ['cov', '0 -1 0 1 2 3 4\n1', '2:1 short-line', 'its parent'],
  ['dec', '0 1 2\n2 3\n3 4\n4 0', '4:3 disconnected-variable', 'overlap in a cycle'],
  ['td', 'b 1 1 2 3 4 5', '1:1 missing-header', 's td'],
  ['td', 's td 1 5 6\nb 1 1 2 3 4 5', '1:10 wrong-variable-count', 'the model has 5'],
  ['td', 's td 99999999999 5 5\nb 1 1 2 3 4 5', '1:6 wrong-cluster-count', 'the file has 1'],
  ['td', 's td 1 5 5\nb 1 0 1 2 3 4', '2:5 variable-out-of-range', 'numbered 1 to 5'],
  ['td', `${CLEAN.td}1 3`, '8:1 cluster-cycle', 'closes a cycle'],
])('a .%s file %j gives %s', async (format, text, where, words) => {
  const { given, diagnostics } = await read(format, text);
  expect(given).toBeUndefined();
  expect(diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual([where]);
  expect(diagnostics[0].message).toContain(words);
});

test('joins a forest under one root', async () => {
  const network = networkOfScopes(3, [[1, 2]]);
  const { decomposition } = (await read('cov', '4 -1 0\n9 -1 1 2', network)).given;
  expect(decomposition.clusters.map(({ parent }) => parent)).toEqual([1, null]);
});

test('puts back, with a warning, the variables that toulbar2 eliminated and listed alone', async () => {
  const { given, diagnostics } = await read('cov', '0 -1 4\n1 -1 3\n2 -1 0 1 2');
  expect(flawsOf(MODEL, given.decomposition)).toEqual([]);
  expect(diagnostics.map(({ code }) => code)).toEqual(['stray-variable', 'stray-variable']);
  expect((await read('cov', '0 -1 0 1 2\n1 -1 3\n2 0 4')).given).toBeUndefined();
});

test('what is written reads back', async () => {
  await fc.assert(
    fc.asyncProperty(graphs, shapes, async (network, shape) => {
      const decomposed = decompose(network, shape);
      const back = async (format) =>
        (await read(format, writeDecomposition(format, decomposed), network)).given;
      expect(await back('order')).toEqual({ order: decomposed.eliminationOrder });
      expect(await back('cov')).toEqual({ decomposition: decomposed.decomposition });
      for (const { decomposition } of [await back('dec'), await back('td')]) {
        expect(contents(decomposition)).toEqual(contents(decomposed.decomposition));
        expect(flawsOf(network, decomposition)).toEqual([]);
      }
    }),
    { numRuns: 150, seed: 3 },
  );
});

test('a damaged file gives an error or a valid decomposition', async () => {
  const formats = fc.constantFrom(...Object.keys(CLEAN));
  const words = fc.constantFrom('', '\n', '-1', '0', '1', '2', '7', 'b', '1e99', '2 1', '\n9 -1');
  const edits = fc.array(fc.tuple(fc.nat(), words), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(graphs, shapes, formats, edits, async (network, shape, format, changes) => {
      const parts = writeDecomposition(format, decompose(network, shape)).split(/(\s)/);
      for (const [at, word] of changes) parts[at % parts.length] = word;
      const { given, diagnostics } = await read(format, parts.join(''), network);
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(given === undefined);
      const result = given && decompose(network, DEFAULT_DECOMPOSITION_OPTIONS, given);
      expect(result ? flawsOf(network, result.decomposition) : []).toEqual([]);
    }),
    { numRuns: 800, seed: 3 },
  );
});
