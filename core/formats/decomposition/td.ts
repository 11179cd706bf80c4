/** PACE `.td`: a header, then bags and the edges between them. Everything counts from 1. */
import { DisjointSets } from '../../graph/disjoint-sets';
import type { TreeDecomposition } from '../../graph/tree-decomposition';
import { checkedTree, readBag, type Bag } from './bags';
import type { Row, Sheet } from './sheet';

export function isTdHeader({ words }: Row): boolean {
  return words[0].toLowerCase() === 's' && words.at(1)?.toLowerCase() === 'td';
}

export function readTd(sheet: Sheet): TreeDecomposition | undefined {
  const kindOf = ({ words }: Row): string => words[0].toLowerCase();
  const rows = sheet.rows.filter((row) => kindOf(row) !== 'c');
  const header = rows.shift();
  if (!header || !isTdHeader(header)) {
    const message = 'a .td file starts with `s td BAGS LARGEST-BAG VARIABLES`';
    sheet.error(header && { row: header }, 'missing-header', message);
    return undefined;
  }
  const bagRows = rows.filter((row) => kindOf(row) === 'b');
  checkHeader(sheet, header, bagRows);
  if (sheet.failed) return undefined;

  const bags = readBags(sheet, bagRows);
  const edgeRows = rows.filter((row) => kindOf(row) !== 'b');
  const neighbours = readEdges(sheet, edgeRows, bagRows.length);
  return sheet.failed ? undefined : checkedTree(sheet, bags, orient(neighbours));
}

function checkHeader(sheet: Sheet, row: Row, bagRows: readonly Row[]): void {
  const bags = sheet.integer(row, 2, 'the number of bags');
  const largest = bags === undefined ? bags : sheet.integer(row, 3, 'the size of the largest bag');
  const count = largest === undefined ? largest : sheet.integer(row, 4, 'the number of variables');
  if (count === undefined) return;

  const { length } = sheet.network.variables;
  if (count !== length) {
    const message = `this decomposes ${count} variables, but the model has ${length}`;
    sheet.error({ row, word: 4 }, 'wrong-variable-count', message);
  }
  if (bags !== bagRows.length || bags === 0) {
    const message = `the header announces ${bags} bags, and the file has ${bagRows.length || 'none'}`;
    sheet.error({ row, word: 2 }, 'wrong-cluster-count', message);
  }
  const actual = bagRows.reduce((most, { words }) => Math.max(most, words.length - 2), 0);
  if (largest !== actual && !sheet.failed) {
    const message = `the largest bag has ${actual} variables, not ${largest}`;
    sheet.warn({ row, word: 3 }, 'wrong-width', message);
  }
}

function readBags(sheet: Sheet, rows: readonly Row[]): Bag[] {
  const bags = new Map<number, Bag>();
  for (const row of rows) {
    const id = bagId(sheet, row, 1, rows.length);
    const bag = readBag(sheet, row, 2, 1);
    if (id === undefined) continue;
    const earlier = bags.get(id);
    if (earlier) {
      const message = `there is already a bag ${id + 1}, on line ${earlier.row.line}`;
      sheet.error({ row, word: 1 }, 'repeated-cluster', message);
    } else bags.set(id, bag);
  }
  return [...bags].sort(([first], [second]) => first - second).map(([, bag]) => bag);
}

function readEdges(sheet: Sheet, rows: readonly Row[], count: number): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  const trees = new DisjointSets(count);
  for (const row of rows) {
    const first = bagId(sheet, row, 0, count);
    const second = first === undefined ? first : bagId(sheet, row, 1, count);
    if (first === undefined || second === undefined) continue;
    if (row.words.length > 2) {
      sheet.error({ row, word: 2 }, 'long-line', 'an edge joins two bags; a bag starts with `b`');
    } else if (trees.merge(first, second)) {
      neighbours[first].push(second);
      neighbours[second].push(first);
    } else sheet.error({ row }, 'cluster-cycle', 'this edge closes a cycle of bags');
  }
  return neighbours;
}

function bagId(sheet: Sheet, row: Row, word: number, count: number): number | undefined {
  const number = sheet.integer(row, word, 'the number of a bag');
  if (number === undefined) return undefined;
  if (number >= 1 && number <= count) return number - 1;
  const message = `there is no bag ${number}: they are numbered 1 to ${count}`;
  sheet.error({ row, word }, 'unknown-cluster', message);
  return undefined;
}

/** Roots each tree of a forest at its first bag. */
function orient(neighbours: readonly (readonly number[])[]): (number | null)[] {
  const parents = neighbours.map((): number | null => null);
  for (const root of neighbours.keys()) {
    const reached = parents[root] === null ? [root] : [];
    for (const id of reached) {
      for (const next of neighbours[id]) {
        if (next === parents[id]) continue;
        parents[next] = id;
        reached.push(next);
      }
    }
  }
  return parents;
}
