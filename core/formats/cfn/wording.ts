import { nearestName } from '../nearest-name';

const LONGEST_QUOTE = 40;

/** A user's word as messages show it: short, and on one line. */
export function quote(word: string): string {
  const shown = word.length > LONGEST_QUOTE ? `${word.slice(0, LONGEST_QUOTE)}…` : word;
  return `\`${shown.replace(/\p{Cc}/gu, '\uFFFD')}\``;
}

/** The end of a message about an unknown word: the nearest candidate, or else `otherwise`. */
export function suggestion(word: string, candidates: Iterable<string>, otherwise = ''): string {
  const nearest = nearestName(word, candidates);
  return nearest === undefined ? otherwise : `; did you mean ${quote(nearest)}?`;
}

/** The first few words of a list. */
export function excerpt(words: readonly string[]): string {
  const shown = words.slice(0, 6).map(quote).join(', ');
  return words.length > 6 ? `${shown}, …` : shown;
}

export function functionLabel(name: string | undefined): string {
  return name === undefined ? 'this function' : `function ${quote(name)}`;
}
