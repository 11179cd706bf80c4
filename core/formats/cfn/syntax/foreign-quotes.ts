import type { Finding } from '../../diagnostic';
import { Scanner } from './scanner';

/**
 * Python's `print` and word processors put other quotes round every word. That is one mistake, and
 * it shows in the first field, whose name is not the user's to choose.
 */
export function findForeignQuotes(text: Uint8Array): Finding | undefined {
  const token = new Scanner(text);
  if (token.next() !== 'open' || token.next() !== 'word') return undefined;
  const word = token.word();
  if (!/^['‘“„](problem|variables|functions)['’”“]$/.test(word)) return undefined;
  const advice = word.startsWith("'") ? ' (in Python, write the model with `json.dump`)' : '';
  const message = `cfn knows only the quote \`"\`; use it throughout the file${advice}`;
  return { severity: 'error', code: 'foreign-quotes', message, ...token.span() };
}
