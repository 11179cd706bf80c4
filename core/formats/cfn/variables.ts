import type { Variable } from '../../model/network';
import { MAX_DOMAIN_SIZE } from '../limits';
import { checkInitial, checkSpelling, Names } from './names';
import type { Report } from './report';
import type { List, VariableOutline, Word } from './syntax/outline';
import { Scanner } from './syntax/scanner';
import { isNumber } from './syntax/words';
import { quote, suggestion } from './wording';

/** The size of a domain that an error hides. Tables over it go unchecked. */
export const UNKNOWN_SIZE = 0;

/** The variables of a model, and the look-up of the words that refer to them and their values. */
export class Variables {
  readonly list: Variable[] = [];
  private readonly names: Names;
  private readonly valueNames = new Map<number, Names>();
  private readonly noNames: Names;
  /** An unknown word is one mistake, however often it is used. */
  private readonly excused = new Set<string>();
  /** A syntax error may have cost a variable its name, so no name is sure to be unknown. */
  private readonly lostName: boolean;
  private readonly scanner: Scanner;

  constructor(
    readonly outlines: readonly VariableOutline[],
    private readonly text: Uint8Array,
    private readonly report: Report,
  ) {
    this.names = new Names(report);
    this.noNames = new Names(report);
    this.scanner = new Scanner(text);
    this.lostName = outlines.some(({ name, damaged }) => damaged && !name);
    for (const [index, { name }] of outlines.entries()) {
      if (name) this.declare(name, index);
    }
    for (const [index, { name, domain, damaged }] of outlines.entries()) {
      const variable = this.readDomain(name?.text ?? this.inventName(index), domain);
      this.list.push(damaged ? { ...variable, size: UNKNOWN_SIZE } : variable);
    }
  }

  /** The variables of a scope, unless one of them is wrong. */
  readScope(list: List): number[] | undefined {
    const scanner = this.scanner.seek(list.start + 1);
    const scope = new Array<number>(list.length).fill(-1);
    const seen = list.length > 8 ? new Set<number>() : undefined;
    for (let position = 0; position < list.length; position++) {
      scanner.next();
      const variable = this.names.resolve(scanner, this.list.length);
      if (variable < 0) {
        this.reportUnknownVariable(scanner);
      } else if (seen ? seen.has(variable) : scope.includes(variable)) {
        const message = `variable ${quote(this.list[variable].name)} is already in this scope`;
        this.report.error(scanner, 'variable-repeated', message);
      } else {
        scope[position] = variable;
        seen?.add(variable);
      }
    }
    return scope.includes(-1) ? undefined : scope;
  }

  /** Stops the checks that rest on a variable's size, once an error has put it in doubt. */
  doubt(variable: number): void {
    this.list[variable] = { ...this.list[variable], size: UNKNOWN_SIZE };
  }

  /** Made on first use, since only lists of tuples need them. */
  valuesOf(variable: number): Names {
    const { domain } = this.outlines[variable];
    if (domain?.kind !== 'list') return this.noNames;
    let names = this.valueNames.get(variable);
    if (!names) {
      names = new Names(this.report);
      const scanner = this.scanner.seek(domain.start + 1);
      for (let value = 0; value < domain.length; value++) {
        scanner.next();
        names.add(scanner.word(), value, scanner.quoted);
      }
      this.valueNames.set(variable, names);
    }
    return names;
  }

  private reportUnknownVariable(scanner: Scanner): void {
    const word = scanner.word();
    if (this.lostName || this.excused.has(word)) return;
    this.excused.add(word);
    if (isNumber(word) && this.list.length > 0) {
      const message = `no variable ${quote(word)}: the indices are 0 to ${this.list.length - 1}`;
      this.report.error(scanner, 'variable-out-of-range', message);
    } else {
      const message = `no variable ${quote(word)}${suggestion(word, this.names.all)}`;
      this.report.error(scanner, 'unknown-variable', message);
    }
  }

  private declare(name: Word, index: number): void {
    if (this.names.has(name.text)) {
      if (!this.outlines[index - 1].domain) return;
      const message = `variable ${quote(name.text)} is already declared`;
      this.report.error(name, 'duplicate-variable', message);
      return;
    }
    this.names.add(name.text, index, this.text[name.start] === 0x22);
    checkSpelling(name.text, name, this.text, this.report);
    checkInitial(name.text, name, this.report);
  }

  private inventName(index: number): string {
    let name = `x${index}`;
    while (this.names.has(name)) name += '_';
    this.names.add(name, index, false);
    return name;
  }

  private readDomain(name: string, domain: Word | List | undefined): Variable {
    if (!domain) return { name, size: UNKNOWN_SIZE };
    return domain.kind === 'word' ? this.readSize(name, domain) : this.readValues(name, domain);
  }

  private readSize(name: string, word: Word): Variable {
    const signed = isNumber(word.text) ? Number(word.text) : NaN;
    const size = Math.abs(signed);
    if (size > MAX_DOMAIN_SIZE) {
      const message = `a domain may have at most ${MAX_DOMAIN_SIZE} values`;
      this.report.error(word, 'domain-too-large', message);
    } else if (size === 0) {
      this.report.error(word, 'empty-domain', `variable ${quote(name)} has no values`);
    } else if (!Number.isInteger(size)) {
      const expected = `a whole size or a list of values for ${quote(name)}`;
      this.report.error(
        word,
        'invalid-domain',
        `expected ${expected}, but found ${quote(word.text)}`,
      );
    } else {
      if (/[.eE]/.test(word.text)) this.report.portability(word, 'notation');
      return signed < 0 ? { name, size, interval: true } : { name, size };
    }
    return { name, size: UNKNOWN_SIZE };
  }

  private readValues(name: string, list: List): Variable {
    const { report } = this;
    const scanner = this.scanner.seek(list.start + 1);
    const values = new Set<string>();
    for (let value = 0; value < list.length; value++) {
      scanner.next();
      const word = scanner.word();
      if (list.damaged) {
        // The list may have swallowed the next variable.
        this.excused.add(word);
      } else if (values.has(word)) {
        const message = `variable ${quote(name)} already has the value ${quote(word)}`;
        report.error(scanner, 'duplicate-value', message);
      } else {
        values.add(word);
        checkSpelling(word, scanner, this.text, report);
        checkInitial(word, scanner, report);
      }
    }
    if (list.length === 0 && !list.damaged) {
      report.error(list, 'empty-domain', `variable ${quote(name)} has no values`);
    }
    const size = values.size === list.length ? list.length : UNKNOWN_SIZE;
    return { name, size, valueNames: [...values] };
  }
}
