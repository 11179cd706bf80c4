import type { Span } from '../../diagnostic';

/** Told the parts of a cfn text in their order. A required part that is absent has been reported. */
export interface OutlineListener {
  onProblem(problem: ProblemOutline): void;
  onVariables(variables: readonly VariableOutline[]): void;
  onFunction(outline: FunctionOutline): void;
}

export interface Word extends Span {
  readonly kind: 'word';
  readonly text: string;
}

/** A list of words, which are scanned again when needed. The span holds the brackets. */
export interface List extends Span {
  readonly kind: 'list';
  readonly length: number;
  /** A bracket is wrong, so the words may not be the ones that were meant. */
  damaged: boolean;
}

export interface ProblemOutline {
  name?: Word;
  mustbe?: Word;
}

export interface VariableOutline extends Span {
  readonly name?: Word;
  /** A size, or the names of the values. */
  readonly domain?: Word | List;
  /** Its syntax has an error, so its name and domain may not be the ones that were meant. */
  damaged: boolean;
}

export interface FunctionOutline extends Span {
  readonly name?: Word;
  readonly scope?: List;
  readonly defaultCost?: Word;
  /** The costs, or the name of the function that has them. */
  readonly costs?: List | Word;
  readonly type?: Word;
  readonly params?: Span;
  /** Its syntax has an error, so its fields may not be the ones that were meant. */
  readonly damaged: boolean;
}

export const SECTIONS = ['problem', 'variables', 'functions'] as const;
export const PROBLEM_FIELDS = ['name', 'mustbe'] as const;
export const FUNCTION_FIELDS = ['scope', 'defaultcost', 'costs', 'type', 'params'] as const;
