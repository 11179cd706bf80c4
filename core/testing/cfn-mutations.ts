/** A text with one token damaged, and the line of that token, from 1. */
export interface Mutant {
  readonly text: string;
  readonly line: number;
  readonly kind: string;
}

const TOKEN = /"[^"\n]*"|[[\]{}]|[^\s,:[\]{}]+/g;

const DAMAGE: Record<string, (token: string) => string> = {
  drop: () => '',
  repeat: (token) => `${token} ${token}`,
  cut: (token) => token.slice(0, -1),
  behead: (token) => token.slice(1),
  typo: (token) => (token.length > 2 ? `${token.slice(0, 2)}q${token.slice(2)}` : 'q'),
};

/** Every way to drop, repeat, shorten, misspell or swap one token outside the comments. */
export function* mutantsOf(text: string): Generator<Mutant, void> {
  const lines = text.split('\n');
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('#')) continue;
    const tokens = [...line.matchAll(TOKEN)];
    const mutant = (kind: string, start: number, end: number, replacement: string): Mutant => {
      const damaged = line.slice(0, start) + replacement + line.slice(end);
      return { kind, line: index + 1, text: lines.with(index, damaged).join('\n') };
    };
    for (const [position, { 0: token, index: start }] of tokens.entries()) {
      const end = start + token.length;
      for (const [kind, damage] of Object.entries(DAMAGE)) {
        if (kind === 'drop' || damage(token) !== '') yield mutant(kind, start, end, damage(token));
      }
      const next = tokens.at(position + 1);
      if (!next) continue;
      const swapped = next[0] + line.slice(end, next.index) + token;
      yield mutant('swap', start, next.index + next[0].length, swapped);
    }
  }
}
