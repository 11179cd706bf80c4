import { MAX_VARIABLES } from '../../limits';
import { nearestName } from '../../nearest-name';
import { quote } from '../wording';
import { atSection } from './landmarks';
import { SECTIONS, type List, type VariableOutline, type Word } from './outline';
import { parseList } from './parse-list';
import type { Group, Parser } from './parser';
import { isNumber } from './words';

export function parseVariables(parser: Parser): VariableOutline[] {
  const group = parser.open('{', () => 'the variables');
  const variables: VariableOutline[] = [];
  while (!parser.at('end') && !atSection(parser)) {
    if (parser.at('close')) {
      if (!closesEarly(parser, group)) break;
      parser.dropCloser(group);
    } else if (variables.length === MAX_VARIABLES) {
      const message = `a model may have at most ${MAX_VARIABLES} variables`;
      parser.report.fatal(parser.token, 'too-many-variables', message);
    } else {
      const previous = variables.at(-1);
      const variable = parseVariable(parser, variables.length, group);
      // A lone word may be the last value of the list before it.
      if (previous && !variable.domain && !parser.token.afterColon) previous.damaged = true;
      variables.push(variable);
    }
  }
  parser.close(group);
  return variables;
}

function parseVariable(parser: Parser, index: number, group: Group): VariableOutline {
  const faultsBefore = parser.faults.count;
  const { start } = parser.token;
  const named = parser.at('word') && (!isNumber(parser.token.text) || parser.isLabel());
  if (!named && parser.token.afterColon && (index > 0 || !group.assumed)) {
    parser.faults.error(parser.token, 'missing-label', 'expected a name before the `:`');
  }
  const name = named ? parser.takeWord() : undefined;
  const domain = parseDomain(parser, name?.text ?? `x${index}`);
  const damaged = parser.faults.count > faultsBefore;
  return { start, end: parser.previous.end, name, domain, damaged };
}

function parseDomain(parser: Parser, name: string): Word | List | undefined {
  if (parser.at('word') && !parser.isLabel()) {
    if (isNumber(parser.token.text)) return parser.takeWord();
    if (parser.peek(1).kind !== 'open') {
      const alone = parser.peek(1).text === '}' || parser.isLabel(1);
      if (alone || parser.peek(2).kind === 'open') return parser.takeWord();
      return parseList(parser, () => `the values of ${quote(name)}`);
    }
  }
  if (parser.at('open')) return parseList(parser, () => `the values of ${quote(name)}`);
  const message = `variable ${quote(name)} needs a domain: a size, or a list of values`;
  parser.faults.error(parser.previous, 'missing-value', message);
  return undefined;
}

/** Whether a named variable follows the closer. */
function closesEarly(parser: Parser, group: Group): boolean {
  const [name, domain] = [parser.peek(1), parser.peek(2)];
  if (name.kind !== 'word' || nearestName(name.text, SECTIONS) !== undefined) return false;
  const values = domain.kind === 'open' && parser.peek(3).kind === 'word' && !parser.isLabel(3);
  return (values || isNumber(domain.text)) && !parser.linesUpWith(group);
}
