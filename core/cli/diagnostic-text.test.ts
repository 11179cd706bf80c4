import { expect, test } from 'vitest';
import { formatDiagnostics } from './diagnostic-text';

function show(text, ...places) {
  const diagnostics = places.map(([line, column, endColumn]) => {
    return { severity: 'error', message: 'oops', line, column, endLine: line, endColumn };
  });
  return formatDiagnostics({ name: 'a', text: new TextEncoder().encode(text), diagnostics })
    .trimEnd()
    .split('\n');
}

test.each(['\n', '\r\n', '\r'])('finds lines that end in %j, in any order', (end) => {
  expect(show(['one', '', 'so\tbad'].join(end), [3, 4, 7], [1, 1, 2])).toEqual([
    ...['a:3:4: error: oops', '  so bad', '     ^~~'],
    ...['a:1:1: error: oops', '  one', '  ^'],
  ]);
});

test('the caret allows for accents and wide characters', () => {
  expect(show('é😀日 x', [1, 6, 7])[2]).toBe(`  ${' '.repeat(6)}^`);
});

test('a long line is cut around the caret', () => {
  const [, line, caret] = show(`${'é'.repeat(5000)}X${'é'.repeat(5000)}`, [1, 5001, 5002]);
  expect(line).toMatch(/^ {2}…é{1,60}Xé{1,60}…$/);
  expect(caret.indexOf('^')).toBe(line.indexOf('X'));
});

test('control characters do not reach the terminal', () => {
  expect(show('\x1b[2J', [1, 1, 2])[1]).toBe('  \uFFFD[2J');
});
