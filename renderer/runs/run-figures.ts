/** A run in a line of the history, and in a column of a comparison. */
import { formatFlags } from '../../core/run/flags';
import { OPTION_TABLE, type OptionRow, type OptionValue } from '../../core/run/option-table';
import { countOf, formatCount, formatDuration } from '../run/figures';
import { currentBounds, statusWord } from '../run/run-report';
import { solutionCount, type Run } from '../run/run-state';

export interface ComparedRow {
  readonly label: string;
  readonly cells: readonly string[];
}

const NOTHING = '–';

export function effortOf({ progress }: Run): string {
  return progress ? `${formatDuration(progress.seconds)} · ${countOf(progress.nodes, 'node')}` : '';
}

export function flagsOf({ options }: Run): string {
  return formatFlags(options).join(' ');
}

const STATISTICS: Record<string, (run: Run) => string | null> = {
  Status: statusWord,
  Best: (run) => currentBounds(run).best,
  Bound: (run) => currentBounds(run).bound,
  Gap: (run) => currentBounds(run).gap,
  Time: ({ progress }) => progress && formatDuration(progress.seconds),
  'Best found after': ({ results }) =>
    results?.solutions.count
      ? formatDuration(results.solutions.summary(results.solutions.count - 1).seconds)
      : null,
  Nodes: ({ progress }) => progress && formatCount(progress.nodes),
  Backtracks: ({ progress }) => progress && formatCount(progress.backtracks),
  Solutions: (run) => formatCount(solutionCount(run)),
};

export function statisticRows(runs: readonly Run[]): ComparedRow[] {
  return Object.entries(STATISTICS).map(([label, figure]) => ({
    label,
    cells: runs.map((run) => figure(run) ?? NOTHING),
  }));
}

export function differingOptions(runs: readonly Run[]): ComparedRow[] {
  return OPTION_TABLE.flatMap((row) => {
    const values = runs.map(({ options }) => options[row.key]);
    if (new Set(values).size === 1) return [];
    const cells = values.map((value) => describeOption(row, value));
    return { label: row.label, cells };
  });
}

function describeOption({ type, placeholder }: OptionRow, value: OptionValue): string {
  if (type.kind === 'switch') return value ? 'On' : 'Off';
  const choice = type.kind === 'choice' && type.choices.find((each) => each.value === value);
  if (choice) return choice.label;
  return value === null ? (placeholder ?? 'Off') : String(value);
}
