import { describe, expect, it } from 'vitest';
import { LogBuffer } from './log-buffer';

describe('LogBuffer', () => {
  it('gives each line a row of its own', () => {
    const log = new LogBuffer();
    log.append(['one', 'two\nthree']);
    expect(log.lines).toEqual(['one', 'two', 'three']);
    expect(log.text()).toBe('one\ntwo\nthree\n');
  });

  it('keeps the newest lines past its budget, and counts the others', () => {
    const log = new LogBuffer(1000);
    for (let line = 0; line < 500; line++) log.append([`line ${line}`]);
    expect(log.text().length).toBeLessThan(1000);
    expect(log.lines[0]).toBe(`line ${log.dropped}`);
    expect(log.lines.at(-1)).toBe('line 499');
  });

  it('keeps a last line that is longer than the budget', () => {
    const log = new LogBuffer(10);
    log.append(['short', 'x'.repeat(100)]);
    expect(log.lines).toEqual(['x'.repeat(100)]);
  });
});
