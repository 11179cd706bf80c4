import { describe, expect, it } from 'vitest';
import { INTEGER_UNITS } from '../../core/model/units';
import { buildExport, exportName, formatBySuffix } from './export-file';
import { SolutionStore } from './solution-store';

function job(format, variableName, count) {
  const variables = [{ name: variableName, size: count }];
  const store = new SolutionStore(variables);
  for (let value = 0; value < count; value++) store.add(count - value, 0, [value]);
  const model = { name: 'm', variables, units: INTEGER_UNITS };
  return { format, model, solutions: structuredClone(store.pack(1, count)) };
}

describe('an export', () => {
  it.each([
    ['CELAR6-SUB1.wcsp.xz', 'CELAR6-SUB1.sol'],
    ['plan.v2.cfn', 'plan.v2.sol'],
    ['Untitled', 'Untitled.sol'],
  ])('of %s is named %s', (model, name) => {
    expect(exportName(model, 'sol')).toBe(name);
  });

  it('takes its format from its suffix', () => {
    expect(['a.CSV', 'a.sol.json', 'a.txt'].map(formatBySuffix)).toEqual([
      'csv',
      'json',
      undefined,
    ]);
  });

  it('holds the solutions that were asked for', () => {
    expect(new TextDecoder().decode(buildExport(job('sol', 'x', 4)).bytes)).toBe('1\n2\n3\n');
  });

  it('is refused, naming the limit, if it would not fit in memory', () => {
    expect(buildExport(job('json', 'x'.repeat(100_000), 5000)).refusal).toContain('250 MB');
  });
});
