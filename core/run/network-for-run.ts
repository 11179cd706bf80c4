import { valueName, type CostFunction, type Network, type Variable } from '../model/network';
import { restrict } from '../model/restriction';
import { OptionError } from './option-error';
import type { SolveOptions } from './options';
import {
  formatOperation,
  parseOperations,
  restrictionOf,
  type Operation,
} from './restriction-text';
import { withUpperBound } from './strategy';

/**
 * The network as a run sees it: with the bound of `-ub`, and after the model's own functions a hard
 * unary one for each operation of `-x`, named like "restriction x ≠ red". Throws an `OptionError`
 * if the options do not suit the model.
 */
export function networkForRun(
  network: Network,
  { upperBound, restrictions }: Pick<SolveOptions, 'upperBound' | 'restrictions'>,
): Network {
  const bounded = withUpperBound(network, upperBound);
  if (restrictions === null) return bounded;
  const operations = parseOperations(restrictions);
  if (!operations) throw new OptionError(`-x takes operations such as ,0=1, not "${restrictions}"`);
  const added = operations.map((operation) => {
    const variable = checkedVariable(network, operation);
    const name = `restriction ${describeOperation(variable, operation)}`;
    return { ...functionOf(network, operation), name };
  });
  return { ...bounded, functions: [...network.functions, ...added] };
}

/** In the model's names, such as "x ≠ red". */
export function describeOperation(variable: Variable, { sign, value }: Operation): string {
  return `${variable.name} ${sign === '#' ? '≠' : sign} ${valueName(variable, value)}`;
}

/** An inequality may name any value: `<9` of five values is true, rather than a slip. */
function checkedVariable({ variables }: Network, operation: Operation): Variable {
  const { sign, value } = operation;
  const variable = variables.at(operation.variable);
  if (!variable) {
    const known = variables.length > 0 ? `its variables are 0 to ${variables.length - 1}` : 'none';
    throw refusal(operation, `the model has no variable ${operation.variable} (${known})`);
  }
  if ((sign === '=' || sign === '#') && (value < 0 || value >= variable.size)) {
    const known = `its values are 0 to ${variable.size - 1}`;
    throw refusal(operation, `variable ${variable.name} has no value ${value} (${known})`);
  }
  return variable;
}

function functionOf(network: Network, operation: Operation): CostFunction {
  const wanted = { variable: operation.variable, restriction: restrictionOf(operation) };
  try {
    return restrict({ ...network, functions: [] }, [wanted]).functions[0];
  } catch (error) {
    throw error instanceof RangeError ? refusal(operation, error.message) : error;
  }
}

function refusal(operation: Operation, reason: string): OptionError {
  return new OptionError(`-x, at ${formatOperation(operation)}: ${reason}`);
}
