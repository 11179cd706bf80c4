import { expect, test } from 'vitest';
import { paletteEntries } from './palette-entries';

const COMMANDS = [
  ['run.export', 'Export Solution…'],
  ['show.solutions', 'Solutions'],
  ['file.saveAs', 'Save As…'],
].map(([id, title]) => ({ id, title, run: () => undefined }));

const found = (query: string) => paletteEntries(COMMANDS, query).map(({ command }) => command.id);

test('an empty query lists everything in order', () => {
  expect(found(' ')).toEqual(['run.export', 'show.solutions', 'file.saveAs']);
});

test('every word must occur in the title or the group, in any order and case', () => {
  expect(found('AS file')).toEqual(['file.saveAs']);
  expect(found('save solution')).toEqual([]);
});

test('a title that starts with the query comes first', () => {
  expect(found('sol')).toEqual(['show.solutions', 'run.export']);
});
