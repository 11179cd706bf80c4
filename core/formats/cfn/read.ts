import type { Span } from '../diagnostic';
import type { Model, Reader } from '../reader';
import { readFunctions } from './functions';
import { exactOrInfinite } from './huge-costs';
import { checkSpelling } from './names';
import { readObjective } from './objective';
import { ReadingAbandoned, Report } from './report';
import { parseOutline } from './syntax/parse';
import { Variables } from './variables';

/**
 * Reads in two passes. The first finds the parts and counts the words of each list, so that the
 * second can take the parts in the order it needs, and allocate only what the text backs up.
 */
export const readCfn: Reader = (text) => {
  const report = new Report();
  try {
    const model = readParts(text, report);
    return model ? { model, findings: report.findings } : { findings: report.findings };
  } catch (error) {
    if (error instanceof ReadingAbandoned) return { findings: report.findings };
    throw error;
  }
};

function readParts(text: Uint8Array, report: Report): Model | undefined {
  const outline = parseOutline(text, report);
  const { name, mustbe } = outline.problem ?? {};
  if (name) checkSpelling(name.text, name, text, report);
  const objective = mustbe && readObjective(mustbe, report);
  if (!outline.variables) return undefined;
  const variables = new Variables(outline.variables, text, report);
  if (!outline.functions) return undefined;
  const functions = readFunctions(outline.functions, variables, objective, text, report);
  if (!objective || report.errorCount > 0) return undefined;

  return {
    network: {
      name: name?.text ?? '',
      variables: variables.list,
      functions,
      bound: exactOrInfinite(objective.bound),
      units: objective.units,
    },
    sourceMap: { variables: offsetsOf(outline.variables), functions: offsetsOf(outline.functions) },
  };
}

function offsetsOf(spans: readonly Span[]): Uint32Array {
  const offsets = new Uint32Array(2 * spans.length);
  spans.forEach(({ start, end }, index) => {
    offsets[2 * index] = start;
    offsets[2 * index + 1] = end;
  });
  return offsets;
}
