import { expect, test } from 'vitest';
import type { Entry } from '../host/host';
import { treeRows } from './tree-rows';

const file = (name: string): Entry => ({ kind: 'file', id: name, name });
const folder = (name: string): Entry => ({ kind: 'folder', id: name, name });

function outline(listings: Record<string, Entry[]>) {
  return treeRows('top', new Map(Object.entries(listings))).map(({ entry, level, parent }) => [
    entry.name,
    level,
    parent,
  ]);
}

test('an expanded folder is followed by its entries, without the hidden ones', () => {
  expect(
    outline({ top: [folder('a'), folder('b'), file('.git'), file('c')], b: [file('d')] }),
  ).toEqual([
    ['a', 1, -1],
    ['b', 1, -1],
    ['d', 2, 1],
    ['c', 1, -1],
  ]);
});

test('a link back to a folder above is not followed', () => {
  expect(outline({ top: [folder('a')], a: [folder('top')] })).toEqual([
    ['a', 1, -1],
    ['top', 2, 0],
  ]);
});
