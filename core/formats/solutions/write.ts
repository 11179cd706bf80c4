import { writeCsv } from './csv';
import { writeJson } from './json';
import { formatAssignment } from './sol';
import type { Solution, Vocabulary } from './solution';

export type SolutionFormat = 'sol' | 'json' | 'csv';

/** The text of a file, to be saved as UTF-8. CSV starts with a byte-order mark. */
export function writeSolutions(
  format: SolutionFormat,
  model: Vocabulary,
  solutions: Iterable<Solution>,
): string {
  switch (format) {
    case 'sol':
      return Array.from(
        solutions,
        ({ values }) => `${formatAssignment(model.variables, values)}\n`,
      ).join('');
    case 'json':
      return writeJson(model, solutions);
    case 'csv':
      return writeCsv(model, solutions);
  }
}
