import type { Report } from '../report';
import {
  PROBLEM_FIELDS,
  SECTIONS,
  type OutlineListener,
  type ProblemOutline,
  type Word,
} from './outline';
import { parseFunctions } from './parse-functions';
import { parseRecord, parseWordValue } from './parse-record';
import { parseVariables } from './parse-variables';
import { Parser } from './parser';
import { isNumber } from './words';

/** Finds the parts of a cfn text, and reports what is wrong with its shape. */
export function parseOutline(text: Uint8Array, report: Report, listener: OutlineListener): void {
  const parser = new Parser(text, report);
  if (!parser.at('open') && !parser.isOneOf(SECTIONS)) {
    const contents = '`{` and then `problem`, `variables` and `functions`';
    const message = `expected ${contents}, but found ${parser.found}`;
    if (parser.at('end')) report.fatal({ start: 0, end: 0 }, 'empty-file', message);
    report.fatal(parser.token, 'unexpected-token', message);
  }

  const group = parser.open('{', () => 'the model');
  const positional = parser.at('open') && !parser.isOneOf(SECTIONS, 1);
  const firstUnseen = (seen: readonly string[]): (typeof SECTIONS)[number] | undefined =>
    SECTIONS.find((section) => !seen.includes(section));
  const complete = parseRecord(parser, group, {
    fields: SECTIONS,
    positional,
    unlabelled: (seen) => (parser.at('open') ? firstUnseen(seen) : undefined),
    missing: firstUnseen,
    isOver: () => false,
    parseValue(section) {
      if (section === 'problem') listener.onProblem(parseProblem(parser, positional));
      else if (section === 'variables') listener.onVariables(parseVariables(parser));
      else parseFunctions(parser, listener);
    },
  });
  if (complete) parser.closeModel(group);
  else parser.close(group);
  checkEnd(parser);
}

function parseProblem(parser: Parser, modelIsPositional: boolean): ProblemOutline {
  const group = parser.open('{', () => 'the problem');
  const opener = parser.previous;
  const positional =
    !parser.isLabel() &&
    parser.token.text !== 'mustbe' &&
    parser.peek(2).kind === 'close' &&
    (parser.token.text !== 'name' || /^[<>]/.test(parser.peek(1).text));
  if (positional !== modelIsPositional) parser.report.portability(opener, 'labels');

  const problem: ProblemOutline = {};
  parseRecord(parser, group, {
    fields: PROBLEM_FIELDS,
    positional,
    unlabelled: (seen) => PROBLEM_FIELDS.find((field) => !seen.includes(field)),
    missing: (seen) => (seen.includes('mustbe') ? undefined : 'mustbe'),
    isOver: () => parser.isOneOf(SECTIONS) && parser.peek(1).kind === 'open',
    parseValue(field) {
      problem[field] =
        field === 'name' ? parseWordValue(parser, field, 'a name') : parseBound(parser);
    },
  });
  parser.close(group);
  if (problem.mustbe && !problem.name) parser.report.portability(opener, 'unnamed');
  return problem;
}

/** Without quotes, `< 100` is two words. */
function parseBound(parser: Parser): Word | undefined {
  const word = parseWordValue(parser, 'mustbe', 'a bound such as `<100`');
  if (!word || !/^[<>]=?$/.test(word.text) || !isNumber(parser.token.text)) return word;
  const { end, text } = parser.take();
  return { ...word, end, text: `${word.text} ${text}` };
}

/** Spare closers lose nothing. Anything else may be a part of the model that would go unread. */
function checkEnd(parser: Parser): void {
  const { report, token, found } = parser;
  if (parser.at('end') || parser.faults.count > 0) return;
  while (parser.at('close')) parser.take();
  if (parser.at('end')) report.warning(token, 'extra-bracket', `this ${found} closes nothing`);
  else
    parser.faults.error(
      parser.token,
      'trailing-text',
      `${parser.found} follows the end of the model`,
    );
}
