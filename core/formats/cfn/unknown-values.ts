import type { Variable } from '../../model/network';
import type { Span } from '../diagnostic';
import { MAX_FINDINGS } from '../limits';
import { nearestName } from '../nearest-name';
import type { Report } from './report';
import { excerpt, quote, suggestion } from './wording';

/**
 * Words in tuples that are no value of their variable. They are held back until all tables are
 * read, because the declaration may prove to be at fault. Each is one mistake, however often used.
 */
export class UnknownValues {
  private readonly byVariable = new Map<number, Map<string, Span>>();
  private count = 0;

  constructor(private readonly variables: readonly Variable[]) {}

  add(variable: number, word: string, span: Span): void {
    const words = this.byVariable.get(variable) ?? new Map<string, Span>();
    if (this.count === MAX_FINDINGS || words.has(word)) return;
    this.byVariable.set(variable, words.set(word, span));
    this.count++;
  }

  /** Those that are not just misspelt: the declaration may lack them. */
  undeclared(variable: number): string[] {
    const { valueNames = [] } = this.variables[variable];
    const words = [...(this.byVariable.get(variable)?.keys() ?? [])];
    return words.filter((word) => nearestName(word, valueNames) === undefined);
  }

  excuse(variable: number): void {
    this.byVariable.delete(variable);
  }

  reportTo(report: Report): void {
    for (const [variable, words] of this.byVariable) {
      const { name, size, valueNames } = this.variables[variable];
      const range = `0 to ${size - 1}`;
      for (const [word, span] of words) {
        if (/^-?\d+$/.test(word)) {
          const message = `value ${quote(word)} is outside the domain of ${quote(name)} (${range})`;
          report.error(span, 'value-out-of-domain', message);
        } else {
          const values = `; its values are ${valueNames ? excerpt(valueNames) : range}`;
          const hint = suggestion(word, valueNames ?? [], values);
          report.error(
            span,
            'unknown-value',
            `variable ${quote(name)} has no value ${quote(word)}${hint}`,
          );
        }
      }
    }
  }
}
