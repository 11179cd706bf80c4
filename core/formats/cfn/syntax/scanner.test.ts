import { describe, expect, it } from 'vitest';
import { Scanner } from './scanner';

const scan = (source) => new Scanner(new TextEncoder().encode(source));

function tokensOf(source) {
  const scanner = scan(source);
  const tokens = [];
  while (scanner.next() !== 'end') tokens.push(scanner.word());
  return tokens;
}

describe('Scanner', () => {
  it.each([
    ['{a:1,"b"[2]}', ['{', 'a', '1', 'b', '[', '2', ']', '}']],
    ['"a, [b]: #c" d', ['a, [b]: #c', 'd']],
    ['a#1 #2\rb/c // d', ['a#1', 'b/c']],
    ['"\\"\\u00e9\\\\" \\n', ['"é\\', '\\n']],
    ['1\u00a02\u202f3 °€', ['1', '2', '3', '°€']],
    ['"open, "shut"', ['open', 'shut']],
    ['"open\nshut"', ['open', 'shut']],
  ])('splits %j', (source, tokens) => {
    expect(tokensOf(source)).toEqual(tokens);
  });

  it('skips to the last word before a bracket that is neither quoted nor commented out', () => {
    const scanner = scan('1, "]" # ]\n 2.5\u00a0last] 9');
    expect(scanner.skipWords()).toBe(4);
    expect(scanner.word()).toBe('last');
  });
});
