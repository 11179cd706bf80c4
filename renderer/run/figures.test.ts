import { describe, expect, it } from 'vitest';
import { countOf, digitGroups, formatBytes, formatDuration, formatGap } from './figures';

describe('figures', () => {
  it.each([
    ['2669', ['2', '669']],
    ['-123456', ['-123', '456']],
    ['1234.56789', ['1', '234.56789']],
    ['inf', ['inf']],
  ])('groups the digits of %s', (text, groups) => {
    expect(digitGroups(text)).toEqual(groups);
  });

  it('counts things', () => {
    expect([countOf(1, 'error'), countOf(1200, 'node')]).toEqual(['1 error', '1\u202f200 nodes']);
  });

  it('never rounds an open gap to zero', () => {
    expect([0, 1e-9, 0.0012, 0.093].map(formatGap)).toEqual(['0 %', '< 0.01 %', '0.12 %', '9.3 %']);
  });

  it('writes a duration in the units that suit it', () => {
    expect([0.0042, 12.345, 119.9, 3725].map(formatDuration)).toEqual([
      '0.004 s',
      '12.35 s',
      '1 min 59 s',
      '1 h 02 min',
    ]);
  });

  it('writes memory in megabytes or gigabytes', () => {
    expect([84.4e6, 1.5e9].map(formatBytes)).toEqual(['84 MB', '1.50 GB']);
  });
});
