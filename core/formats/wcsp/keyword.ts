import { KEYWORDS } from '../../functions/keywords';
import { nearestName } from '../nearest-name';
import type { Fields } from './fields';
import { quoted } from './report';
import type { Scanner } from './scanner';

/** Stands in place of the default cost when a keyword follows. */
export const KEYWORD_MARK = -1;

/** Whether the current token, coming after the mark, is meant as a keyword. */
export function isWord({ value, text, start }: Scanner): boolean {
  return Number.isNaN(value) && !/[\d.+-]/.test(String.fromCharCode(text[start]));
}

export function reportKeyword(fields: Fields): void {
  const { word } = fields.token;
  if (KEYWORDS.includes(word)) {
    const message = `${quoted(word)} functions are not supported yet; only tables are`;
    fields.error('unsupported-keyword', message);
    return;
  }
  const nearest = nearestName(word, KEYWORDS);
  const hint = nearest === undefined ? '' : `; did you mean ${quoted(nearest)}?`;
  fields.error('unknown-keyword', `no function keyword ${quoted(word)}${hint}`);
}

/** Where a keyword's parameters end is unknown, but the keywords after it still stand out. */
export function reportRemainingKeywords(fields: Fields): void {
  const { token, report } = fields;
  for (let previous = 0; !report.full && token.next(); previous = token.value) {
    if (previous === KEYWORD_MARK && isWord(token) && nearestName(token.word, KEYWORDS)) {
      reportKeyword(fields);
    }
  }
}
