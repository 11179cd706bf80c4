import { expect, test } from 'vitest';
import { textChunks } from './text-chunks';

test('an empty text is one empty chunk', () => {
  expect(textChunks('', 4)).toEqual(['']);
});

test('a character of two code units stays in one chunk', () => {
  expect(textChunks('a𝑥bcd', 2)).toEqual(['a𝑥', 'bc', 'd']);
});
