import { KEYWORDS } from '../../functions/keywords';
import type { CostFunction } from '../../model/network';
import { CostReader } from './cost-reader';
import { settleHugeCosts } from './huge-costs';
import { checkSpelling } from './names';
import type { Objective } from './objective';
import type { Report } from './report';
import { shareTables, type Draft } from './shared-tables';
import type { FunctionOutline, Word } from './syntax/outline';
import { TableReader } from './table-reader';
import type { Variables } from './variables';
import { quote, suggestion } from './wording';

/** The cost functions. They are complete only if no error has been reported. */
export function readFunctions(
  outlines: readonly FunctionOutline[],
  variables: Variables,
  objective: Objective | undefined,
  text: Uint8Array,
  report: Report,
): readonly CostFunction[] {
  const tables = new TableReader(text, variables, new CostReader(objective?.units, report), report);
  const drafts = outlines.map((outline): Draft => {
    const { name, scope: names, costs, type, damaged } = outline;
    if (name) checkSpelling(name.text, name, text, report);
    if (type && !damaged) reportKeyword(type, report);
    const scope = names && !names.damaged ? variables.readScope(names) : undefined;
    if (!names || !scope || type || damaged) return { outline, scope, table: undefined };
    if (scope.some((variable) => variables.list[variable].interval)) {
      report.portability(names, 'interval');
    }
    const listed = costs?.kind === 'list' && !costs.damaged;
    return { outline, scope, table: listed ? tables.read(outline, scope, costs) : undefined };
  });
  tables.finish();
  shareTables(drafts, variables.list, report);
  if (!objective || report.errorCount > 0) return [];

  const functions = drafts.map(({ outline: { name }, scope, table }): CostFunction => {
    if (!scope || !table) throw new Error('A function was left unread without an error');
    return name ? { name: name.text, scope, table } : { scope, table };
  });
  return settleHugeCosts(functions, tables.hugeCosts, objective, report);
}

function reportKeyword(type: Word, report: Report): void {
  if (KEYWORDS.includes(type.text)) {
    const message = `${quote(type.text)} functions are not supported yet`;
    report.error(type, 'unsupported-keyword', message);
  } else {
    const message = `no function type ${quote(type.text)}${suggestion(type.text, KEYWORDS)}`;
    report.error(type, 'unknown-keyword', message);
  }
}
