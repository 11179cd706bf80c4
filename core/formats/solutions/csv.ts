import { valueName } from '../../model/network';
import { formatCost } from '../../model/units';
import type { Solution, Vocabulary } from './solution';

/** Without it, Excel reads UTF-8 as the system's legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
const NUMBER = /^[+-]?\d+(\.\d+)?$/;

/** RFC 4180: a row for each solution, with its cost and then a column for each variable. */
export function writeCsv({ variables, units }: Vocabulary, solutions: Iterable<Solution>): string {
  const rows = [row(['cost', ...variables.map(({ name }) => name)])];
  for (const { cost, values } of solutions) {
    const names = variables.map((variable, index) => valueName(variable, values[index]));
    rows.push(row([formatCost(cost, units), ...names]));
  }
  return BYTE_ORDER_MARK + rows.join('');
}

function row(texts: readonly string[]): string {
  return `${texts.map(cell).join(',')}\r\n`;
}

function cell(text: string): string {
  if (NUMBER.test(text)) return text;
  // Spreadsheets split on semicolons or tabs in some locales, so a formula can also follow those.
  const inert = text.replace(/(?<=[;\t])(?=[\s"]*[=+\-@])/g, "'");
  const shown = FORMULA.test(inert) ? `'${inert}` : inert;
  return /[",;\s]/.test(shown) ? `"${shown.replaceAll('"', '""')}"` : shown;
}
