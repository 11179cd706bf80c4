import { expect, it } from 'vitest';
import { LineIndex } from './line-index';

it('places every character as an editor does, in whatever order it is asked', () => {
  const text = 'a\r\né𝒳 b\rc\n\n€d';
  const bytesBefore = (character) => Buffer.byteLength(text.slice(0, text.indexOf(character)));
  const index = new LineIndex(Buffer.from(text));
  const places = ['b', '𝒳', 'd', 'a', 'c'].map((character) => {
    const start = bytesBefore(character);
    const { line, column } = index.rangeOf({ start, end: start });
    return `${line}:${column}`;
  });
  expect(places).toEqual(['2:5', '2:2', '5:2', '1:1', '3:1']);
});

it('counts the empty line after a final break', () => {
  const index = new LineIndex(Buffer.from('ab\n'));
  expect(index.spanOfLine(2)).toEqual({ start: 3, end: 3 });
  expect(index.spanOfLine(3)).toBeUndefined();
});
