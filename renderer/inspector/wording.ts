/** The inspector's headings and figures, as text. */
import { valueName } from '../../core/model/network';
import { formatCost, type CostUnits } from '../../core/model/units';
import { labelOf, noteOf } from '../analysis/names';
import { countOf, formatCount } from '../run/figures';
import type { FunctionReport } from './reports/function-report';
import type { Shown } from './use-inspection';

export interface Heading {
  readonly kind: string;
  readonly name: string;
  readonly scope?: string;
  /** Its value or cost in the chosen solution. */
  readonly outcome: string | null;
  readonly facts: readonly string[];
}

const HARDNESS = { hard: 'hard', soft: 'soft', mixed: 'soft and hard' };

export function costText(cost: number, units: CostUnits): string {
  return cost === Infinity ? 'forbidden' : formatCost(cost, units);
}

/** In full while it is short enough to read. */
export function magnitudeText(log10: number): string {
  if (log10 < 9) return formatCount(10 ** log10);
  const exponent = Math.floor(log10 + Math.log10(10 / 9.95));
  const raised = [...String(exponent)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
  return `${(10 ** (log10 - exponent)).toFixed(1)} × 10${raised}`;
}

export function headingOf({ report, names, units, solution }: Shown): Heading {
  const noun = units.direction === 'maximise' ? 'score' : 'cost';
  const priced = (cost: number | null | undefined): string | null =>
    typeof cost === 'number' ? `${noun} ${costText(cost, units)}` : null;
  switch (report.kind) {
    case 'model': {
      const functions = report.groups.reduce((sum, { count }) => sum + count, 0);
      return {
        kind: 'Model',
        name: report.name,
        outcome: solution && `${solutionName(solution.index)}, ${priced(solution.cost)}`,
        facts: [countOf(report.variables, 'variable'), countOf(functions, 'function')],
      };
    }
    case 'variable': {
      const { index, size, neighbours } = report;
      return {
        kind: 'Variable',
        name: labelOf(names, report),
        outcome: solution && `= ${valueName(solution.variables[index], solution.values[index])}`,
        facts: [countOf(size, 'value'), `degree ${formatCount(neighbours.indices.length)}`],
      };
    }
    case 'function':
      return {
        kind: 'Function',
        name: labelOf(names, report),
        scope: noteOf(names, report),
        outcome: priced(report.chosen?.cost),
        facts: functionFacts(report, units, noun),
      };
    case 'group':
      return {
        kind: 'Functions',
        name: report.name,
        outcome: priced(report.cost),
        facts: [
          countOf(report.functions.indices.length, 'function'),
          countOf(report.variables.indices.length, 'variable'),
        ],
      };
    case 'cluster': {
      const size = report.proper.indices.length + report.separator.indices.length;
      return {
        kind: 'Cluster',
        name: String(report.index),
        outcome: priced(report.cost),
        facts: [countOf(size, 'variable'), countOf(report.functions.indices.length, 'function')],
      };
    }
  }
}

function solutionName(index: number | null): string {
  return index === null ? 'edited solution' : `solution ${formatCount(index + 1)}`;
}

function functionFacts(
  { hardness, tuples, forbidden, span, tightness }: FunctionReport,
  units: CostUnits,
  noun: string,
): string[] {
  const facts = [
    HARDNESS[hardness],
    tuples < 1e9 ? countOf(tuples, 'tuple') : `${countText(tuples)} tuples`,
  ];
  if (forbidden > 0) facts.push(`${countText(forbidden)} forbidden`);
  if (span && span.least < span.greatest) {
    const ends = [span.least, span.greatest].map((cost) => formatCost(cost, units));
    if (units.direction === 'maximise') ends.reverse();
    facts.push(`${noun}s ${ends.join(' to ')}`);
  } else if (span && (hardness === 'soft' || span.least !== 0)) {
    facts.push(`${noun} ${formatCost(span.least, units)}`);
  }
  return [...facts, `tightness ${Number(tightness.toPrecision(2))}`];
}

function countText(count: number): string {
  return count === Infinity ? `over ${magnitudeText(308)}` : magnitudeText(Math.log10(count));
}
