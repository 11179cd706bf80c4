import type { Span } from '../../diagnostic';
import { functionLabel } from '../wording';
import { atFunction, atSection } from './landmarks';
import {
  FUNCTION_FIELDS,
  type FunctionOutline,
  type List,
  type OutlineListener,
  type Word,
} from './outline';
import { parseList, skipValue } from './parse-list';
import { parseRecord, parseWordValue, type RecordShape } from './parse-record';
import type { Parser, Subject } from './parser';
import { looksLikeCost } from './words';

type Field = (typeof FUNCTION_FIELDS)[number];

export function parseFunctions(parser: Parser, listener: OutlineListener): void {
  const group = parser.open('{', () => 'the functions');
  while (!parser.at('end') && !atSection(parser)) {
    if (parser.at('close')) {
      if (!atFunction(parser, 1)) break;
      parser.dropCloser(group);
    } else if (parser.at('open') && atFunction(parser, 1)) {
      const message = `unexpected ${parser.found} before a function`;
      parser.faults.error(parser.take(), 'extra-bracket', message);
    } else if (atStrayWord(parser)) {
      const message = `unexpected ${parser.found} among the functions`;
      parser.faults.error(parser.token, 'unexpected-token', message);
      while (atStrayWord(parser)) parser.take();
    } else {
      listener.onFunction(parseFunction(parser));
    }
  }
  parser.close(group);
}

/** A word that neither names a function nor labels a field. */
function atStrayWord(parser: Parser): boolean {
  if (!parser.at('word') || parser.peek(1).kind === 'open') return false;
  return !parser.isOneOf(FUNCTION_FIELDS) && !parser.isOneOf(FUNCTION_FIELDS, 1);
}

function parseFunction(parser: Parser): FunctionOutline {
  const { start } = parser.token;
  const faultsBefore = parser.faults.count;
  const named = parser.at('word') && (!parser.isOneOf(FUNCTION_FIELDS) || atFunction(parser));
  const name = named ? parser.takeWord() : undefined;
  const group = parser.open('{', () => functionLabel(name?.text));
  const fields = new FunctionFields(parser, group.subject);
  parseRecord(parser, group, fields);
  parser.close(group);
  const { scope, defaultCost, costs, type, params } = fields;
  const damaged = parser.faults.count > faultsBefore;
  const { end } = parser.previous;
  return { start, end, name, scope, defaultCost, costs, type, params, damaged };
}

class FunctionFields implements RecordShape<Field> {
  readonly fields = FUNCTION_FIELDS;
  readonly positional: boolean;
  scope: List | undefined = undefined;
  defaultCost: Word | undefined = undefined;
  costs: List | Word | undefined = undefined;
  type: Word | undefined = undefined;
  params: Span | undefined = undefined;

  constructor(
    private readonly parser: Parser,
    private readonly subject: Subject,
  ) {
    this.positional = parser.at('open') && !parser.token.afterColon && !atFunction(parser);
  }

  unlabelled(seen: readonly Field[]): Field | undefined {
    const { parser } = this;
    if (!seen.includes('scope')) return parser.at('open') ? 'scope' : undefined;
    if (this.missing(seen) === undefined) return undefined;
    if (seen.includes('type')) return 'params';
    if (parser.at('open') || parser.peek(1).kind === 'close' || this.defaultCost) return 'costs';
    return looksLikeCost(parser.token.text) ? 'defaultcost' : 'type';
  }

  missing(seen: readonly Field[]): Field | undefined {
    if (!seen.includes('scope')) return 'scope';
    if (seen.includes('type')) return seen.includes('params') ? undefined : 'params';
    if (seen.includes('params')) return 'type';
    return seen.includes('costs') ? undefined : 'costs';
  }

  isOver(seen: readonly Field[]): boolean {
    const { parser } = this;
    if (seen.length === 0 || parser.isOneOf(FUNCTION_FIELDS)) return false;
    if (atFunction(parser) || atSection(parser)) return true;
    const opener = parser.peek(parser.at('word') ? 1 : 0);
    return this.positional && this.missing(seen) === undefined && opener.kind === 'open';
  }

  parseValue(field: Field): void {
    const { parser, subject } = this;
    switch (field) {
      case 'scope':
        this.scope = parseList(parser, () => `the scope of ${subject()}`);
        break;
      case 'defaultcost':
        this.defaultCost = parseWordValue(parser, field, 'a cost');
        break;
      case 'costs':
        this.costs = this.parseCosts();
        break;
      case 'type':
        this.type = parseWordValue(parser, field, 'a keyword');
        break;
      case 'params':
        this.params = parser.at('open')
          ? skipValue(parser, () => `the parameters of ${subject()}`)
          : parseWordValue(parser, field, 'a group of parameters');
        break;
    }
  }

  private parseCosts(): List | Word | undefined {
    const { parser } = this;
    if (parser.at('word')) {
      const next = parser.peek(1);
      const alone = next.kind !== 'word' || parser.isLabel(1) || parser.isOneOf(this.fields, 1);
      const lastCost = next.text === ']' && looksLikeCost(parser.token.text);
      if (alone && !lastCost) return parseWordValue(parser, 'costs', 'a list of costs');
    } else if (!parser.at('open') && parser.token.text !== ']') {
      return parseWordValue(parser, 'costs', 'a list of costs');
    }
    return parseList(parser, () => `the costs of ${this.subject()}`);
  }
}
