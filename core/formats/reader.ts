import type { Network } from '../model/network';
import type { Finding } from './diagnostic';

/** Where the parts of a network came from: a start and an end byte offset for each, end to end. */
export interface SourceMap {
  readonly variables: ArrayLike<number>;
  readonly functions: ArrayLike<number>;
}

export interface Model {
  readonly network: Network;
  readonly sourceMap: SourceMap;
}

export interface Reading {
  /** Absent if any finding is an error. */
  readonly model?: Model;
  readonly findings: readonly Finding[];
}

/** Reads UTF-8 text without a byte-order mark. It never throws, whatever the text. */
export type Reader = (text: Uint8Array) => Reading;
