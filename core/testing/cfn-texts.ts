import { readCfn } from '../formats/cfn/read';
import type { Finding } from '../formats/diagnostic';
import type { Network } from '../model/network';

export interface PlacedFinding extends Finding {
  /** From 1. */
  readonly line: number;
  /** The text that the finding points at. */
  readonly token: string;
}

/** A small model around some functions. By default `a` has three named values and `b` has two. */
export function cfnText(
  functions: string,
  { mustbe = '<100.0', variables = 'a: [low mid high] b: 2 c: 2' } = {},
): string {
  return [
    `{ problem: {name: test, mustbe: ${mustbe}}`,
    `  variables: {${variables}}`,
    '  functions: {',
    `    ${functions}`,
    '  }',
    '}',
  ].join('\n');
}

export function cfnFindings(source: string): PlacedFinding[] {
  const bytes = new TextEncoder().encode(source);
  const decoder = new TextDecoder();
  return readCfn(bytes).findings.map((finding) => ({
    ...finding,
    line: decoder.decode(bytes.subarray(0, finding.start)).split('\n').length,
    token: decoder.decode(bytes.subarray(finding.start, finding.end)),
  }));
}

/** Each finding as its code and its token. */
export function cfnRemarks(source: string): string[] {
  return cfnFindings(source).map(({ code, token }) => `${code} ${token}`);
}

export function cfnNetwork(source: string): Network {
  const { model, findings } = readCfn(new TextEncoder().encode(source));
  if (!model) throw new Error(findings.map(({ message }) => message).join('; '));
  return model.network;
}

/** The stored costs of a model's first table. */
export function cfnCosts(source: string): number[] {
  return [...cfnNetwork(source).functions[0].table.costs];
}
