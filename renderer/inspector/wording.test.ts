import { expect, test } from 'vitest';
import { magnitudeText } from './wording';

test('a count is exact while it is short, and then rounded to a power of ten', () => {
  const texts = [256, 999_999_999, 2.5e12, 9.99e20].map((count) =>
    magnitudeText(Math.log10(count)),
  );
  expect(texts).toEqual(['256', '999\u202f999\u202f999', '2.5 × 10¹²', '1.0 × 10²¹']);
});
