import { counted } from '../../counted';
import { HEADER_TOKENS } from '../preamble';
import { HEAD_TOKENS_BESIDE_SCOPE } from './head-shape';

export function headerMessage(values: readonly number[]): string {
  if (values.length > HEADER_TOKENS && Number.isNaN(values[1])) {
    return "the problem's name must be one word, followed by four numbers";
  }
  return (
    `the header has ${counted(values.length, 'item')} instead of ${HEADER_TOKENS}: a name, ` +
    'the number of variables, the largest domain size, the number of functions and the upper bound'
  );
}

/** `bodyWidth` is that of the lines under the head, or 0 if there are none. */
export function headMessage(values: readonly number[], bodyWidth: number): string {
  const arity = Math.abs(values[0]);
  const found = counted(values.length, 'number');
  const listed = values.length - HEAD_TOKENS_BESIDE_SCOPE;
  if (bodyWidth === listed + 1 && bodyWidth > 1) {
    const stated = Number.isNaN(arity) ? 'is no whole number' : `is ${arity}`;
    return `the arity ${stated}, but the scope and the tuples have ${counted(listed, 'variable')}`;
  }
  if (Number.isNaN(arity)) return 'expected a function, which begins with its arity';

  const tupleCount = values[arity + 2];
  if (bodyWidth === 0 && listed > arity + 1 && tupleCount >= 0) {
    const needed = arity + HEAD_TOKENS_BESIDE_SCOPE + tupleCount * (arity + 1);
    const table = `a function of arity ${arity} with ${counted(tupleCount, 'tuple')}`;
    return `${table} takes ${needed} numbers, but this line has ${values.length}`;
  }
  const scope = counted(bodyWidth > 1 ? bodyWidth - 1 : arity, 'variable');
  return `expected a function's arity, ${scope}, a default cost and a number of tuples, but this line has ${found}`;
}

export function tupleMessage(arity: number, width: number): string {
  const needed = `${counted(arity, 'value')} and a cost`;
  return `a tuple of this function has ${needed}, but this line has ${counted(width, 'number')}`;
}

export function tupleCountMessage(announced: number, listed: number): string {
  const follow = `${listed === 0 ? 'none' : listed} ${listed > 1 ? 'follow' : 'follows'}`;
  return announced < 0
    ? `this function reuses shared table ${-announced}, so it can list no tuples, but ${follow}`
    : `this function announces ${counted(announced, 'tuple')}, but ${follow}`;
}
