import type { Span } from '../diagnostic';
import type { Bound } from './bound';
import { OutOfStep, type Fields } from './fields';
import { isWord, KEYWORD_MARK, reportKeyword } from './keyword';
import { readPlainTuples, type TupleSink } from './plain-tuples';

/** What comes before a table's tuples. Whatever could not be read is `NaN`. */
export interface Head extends Span {
  /** Later functions may reuse the table. */
  readonly shared: boolean;
  readonly scope: number[];
  readonly sizes: readonly number[];
  readonly defaultCost: number;
  /** Minus its number, for a shared table that is reused. */
  readonly tupleCount: number;
  readonly tupleCountStart: number;
}

/** Reads the heads and tuples of functions, and checks them against the variables. */
export class FunctionReader {
  /** For each variable, where the last function that holds it begins. */
  private readonly lastUse: Int32Array;

  constructor(
    private readonly fields: Fields,
    /** As written. Undefined if not even the number of variables is known. */
    private readonly domainSizes: readonly number[] | undefined,
    private readonly bound: Bound | undefined,
  ) {
    this.lastUse = new Int32Array(domainSizes?.length ?? 0);
  }

  /** Undefined for a keyword function, which is read as far as its keyword. */
  head(): Head | undefined {
    const { fields } = this;
    const { token } = fields;
    const arity = fields.integer("a function's arity");
    if (Number.isNaN(arity)) throw new OutOfStep();
    const { start } = token;
    const scope: number[] = [];
    while (scope.length < Math.abs(arity)) scope.push(this.variable(start));

    fields.advance('the default cost');
    if (token.value === KEYWORD_MARK && this.skipsToKeyword()) {
      reportKeyword(fields);
      return undefined;
    }
    const defaultCost = this.cost('the default cost');
    const tupleCount = fields.integer('the number of tuples');
    if (scope.some((variable) => this.isInterval(variable))) {
      const message = 'toulbar2 does not read a table over an interval domain';
      fields.report.portability({ start, end: token.end }, message);
    }
    return {
      start,
      end: token.end,
      shared: arity < 0,
      // A copy has no spare capacity, and the network keeps it.
      scope: scope.slice(),
      sizes: scope.map((variable) => Math.abs(this.domainSizes?.[variable] ?? NaN)),
      defaultCost,
      tupleCount,
      tupleCountStart: token.start,
    };
  }

  /** Reads as many of the next `limit` tuples as need no second look, and returns how many. */
  plainTuples(head: Head, limit: number, tuples: TupleSink): number {
    const bound = this.bound?.value ?? Infinity;
    return readPlainTuples(this.fields.token, head.sizes, bound, limit, tuples);
  }

  tuple(head: Head, tuples: TupleSink): void {
    const { fields } = this;
    const { token } = fields;
    const { sizes } = head;
    for (let position = 0; position < sizes.length; position++) {
      fields.advance('a value');
      const { value } = token;
      if (!(value >= 0 && value < sizes[position])) this.rejectValue(head, position);
      tuples.addValue(value);
    }
    fields.advance("a tuple's cost");
    tuples.addCost(this.cost('a cost'));
  }

  private variable(functionStart: number): number {
    const { fields, domainSizes } = this;
    const variable = fields.integer('a variable of the scope');
    if (fields.report.full) throw new OutOfStep();
    if (!domainSizes || Number.isNaN(variable)) return NaN;
    if (variable < 0 || variable >= domainSizes.length) {
      const last = domainSizes.length - 1;
      const known = last < 0 ? 'the model has none' : `the variables are 0 to ${last}`;
      return fields.error('variable-out-of-range', `no variable ${variable}; ${known}`);
    }
    if (this.lastUse[variable] === functionStart) {
      return fields.error('repeated-variable', `variable ${variable} is in this scope twice`);
    }
    this.lastUse[variable] = functionStart;
    return variable;
  }

  private isInterval(variable: number): boolean {
    return this.domainSizes !== undefined && this.domainSizes[variable] < 0;
  }

  private skipsToKeyword(): boolean {
    const { token } = this.fields;
    const { start } = token;
    if (token.next() && isWord(token)) return true;
    token.seek(start);
    token.next();
    return false;
  }

  private cost(meaning: string): number {
    const { token } = this.fields;
    if (!(token.value >= 0)) return this.fields.reject(meaning, 'negative-cost');
    return this.bound?.forbids(token) ? Infinity : token.value;
  }

  private rejectValue(head: Head, position: number): void {
    const { scope, sizes } = head;
    const { token, report } = this.fields;
    const { value } = token;
    const variable = scope[position];
    if (Number.isNaN(value)) {
      this.fields.reject(Number.isNaN(variable) ? 'a value' : `a value of variable ${variable}`);
    } else if (!Number.isNaN(sizes[position])) {
      const message = `value ${value} is outside the domain of variable ${variable} (0 to ${sizes[position] - 1})`;
      report.error(token, 'value-out-of-domain', message, {
        variable,
        value,
        head,
      });
    }
  }
}
