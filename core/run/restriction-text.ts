/** The text after `-x=`, such as `,0=1,3#2,4<5,6>1`. As in toulbar2, `<` and `>` are strict. */
import type { Restriction } from '../model/restriction';

export const SIGNS = ['=', '#', '<', '>'] as const;
export type Sign = (typeof SIGNS)[number];

/** One operation, its variable and its value both by index. */
export interface Operation {
  readonly variable: number;
  readonly sign: Sign;
  readonly value: number;
}

/** Null if the text is anything but one or more operations. The first comma may be left out. */
export function parseOperations(text: string): Operation[] | null {
  const operations = text.trim().replace(/^,|,$/g, '').split(',').map(parseOperation);
  return operations.every((operation) => operation !== null) ? operations : null;
}

export function formatOperations(operations: readonly Operation[]): string {
  return operations.map((operation) => `,${formatOperation(operation)}`).join('');
}

export function formatOperation({ variable, sign, value }: Operation): string {
  return `${variable}${sign}${value}`;
}

export function restrictionOf({ sign, value }: Operation): Restriction {
  if (sign === '<') return { operator: '≤', value: value - 1 };
  return { operator: sign === '#' ? '≠' : sign, value };
}

function parseOperation(text: string): Operation | null {
  const match = /^\s*(\d{1,15})\s*(\S)\s*(-?\d{1,15})\s*$/.exec(text);
  const sign = SIGNS.find((candidate) => candidate === match?.[2]);
  return match && sign ? { variable: Number(match[1]), sign, value: Number(match[3]) } : null;
}
