/**
 * `.order`: every variable once, in any layout. toulbar2's guide calls it a reverse elimination
 * order, but the program eliminates the first variable first, and so do we.
 */
import { describeVariable } from '../../graph/validate';
import type { Sheet } from './sheet';

export function readOrder(sheet: Sheet): number[] {
  const { network, rows } = sheet;
  const lines = new Int32Array(network.variables.length);
  const order: number[] = [];
  for (const row of rows) {
    for (const word of row.words.keys()) {
      const variable = sheet.variable(row, word, 0);
      if (variable === undefined) continue;
      if (lines[variable] > 0) {
        const message = `${describeVariable(network, variable)} is already listed, on line ${lines[variable]}`;
        sheet.error({ row, word }, 'repeated-variable', message);
      } else lines[variable] = row.line;
      order.push(variable);
    }
  }

  // A wrong word also leaves a variable out, which is no second mistake.
  const lacking = lines.length - order.length;
  if (!sheet.failed && lacking > 0) {
    const row = rows[rows.length - 1];
    const others = lacking > 1 ? ` and ${lacking - 1} more` : '';
    const message = `the order lacks ${describeVariable(network, lines.indexOf(0))}${others}`;
    sheet.error({ row, word: row.words.length - 1 }, 'missing-variable', message);
  }
  return order;
}
