import type { Span } from '../../diagnostic';
import { MAX_NESTING } from '../../limits';
import { FUNCTION_FIELDS, type List } from './outline';
import type { Group, Parser, Subject } from './parser';
import { looksLikeCost } from './words';

/** A list of words: the values of a variable, a scope, or costs. */
export function parseList(parser: Parser, subject: Subject): List {
  const group = parser.open('[', subject);
  const opener = parser.previous;
  let length = group.assumed ? 0 : parser.skipWords();
  if (!parser.at('close') || parser.token.text !== group.closer) {
    parser.resumeAfter(opener);
    for (length = 0; parser.at('word') && !atNextField(parser); length++) parser.take();
  }

  const closed = parser.at('close');
  if (parser.at('open') && !parser.isLabel(1)) skipNestedLists(parser, group);
  else parser.close(group);

  const { start, assumed } = group;
  const end = Math.max(start, parser.previous.end);
  const list: List = { kind: 'list', start, end, length, damaged: assumed || !closed };
  if (closed) parser.watch(list);
  return list;
}

/** A word, or a group with all that it holds. */
export function skipValue(parser: Parser, subject: Subject): Span {
  const { start } = parser.token;
  if (!parser.at('open')) return parser.take();
  const group = parser.open('{', subject);
  let depth = 1;
  for (parser.skipWords(); !parser.at('end'); parser.skipWords()) {
    depth += parser.at('open') ? 1 : -1;
    if (depth === 0) break;
    checkDepth(parser, depth);
    parser.take();
  }
  parser.close(group);
  return { start, end: parser.previous.end };
}

/** Whether a word in a list that does not end properly rather begins what follows the list. */
function atNextField(parser: Parser): boolean {
  if (parser.isLabel()) return true;
  if (parser.peek(1).kind === 'open') return !looksLikeCost(parser.token.text);
  return parser.isOneOf(FUNCTION_FIELDS) && parser.peek(1).kind === 'word';
}

function skipNestedLists(parser: Parser, group: Group): void {
  const message = `${group.subject()} must be one flat list, with no brackets inside`;
  parser.faults.error(parser.token, 'nested-list', message);
  let depth = 1;
  while (depth > 0 && !parser.at('end')) {
    if (parser.at('word') && atNextField(parser)) break;
    if (parser.at('close') && depth === 1 && parser.token.text !== group.closer) break;
    if (!parser.at('word')) depth += parser.at('open') ? 1 : -1;
    checkDepth(parser, depth);
    parser.take();
  }
  parser.markResumed();
}

function checkDepth(parser: Parser, depth: number): void {
  if (depth <= MAX_NESTING) return;
  const message = `brackets nest deeper than the limit of ${MAX_NESTING}`;
  parser.report.fatal(parser.token, 'too-deep', message);
}
