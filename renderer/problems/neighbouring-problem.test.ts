import { expect, test } from 'vitest';
import type { Diagnostic } from '../../core/formats/diagnostic';
import { neighbouringProblem } from './neighbouring-problem';

function at(line: number, column: number): Diagnostic {
  return { severity: 'error', code: 'x', message: '', line, column, endLine: line, endColumn: 20 };
}

const PROBLEMS = [at(5, 1), at(2, 9), at(2, 3)];

test('steps to the nearest problem in either direction', () => {
  expect(neighbouringProblem(PROBLEMS, { line: 2, column: 3 }, 1)).toEqual(at(2, 9));
  expect(neighbouringProblem(PROBLEMS, { line: 5, column: 1 }, -1)).toEqual(at(2, 9));
});

test('goes round at both ends', () => {
  expect(neighbouringProblem(PROBLEMS, { line: 5, column: 1 }, 1)).toEqual(at(2, 3));
  expect(neighbouringProblem(PROBLEMS, { line: 1, column: 1 }, -1)).toEqual(at(5, 1));
});
