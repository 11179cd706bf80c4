import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { SMALL_WCSP } from '../../core/testing/model-texts';
import { culpritAt, culpritCount } from './culprit-rows';
import { groupOf, premisesOf } from './inquiry';
import { serveInquiry } from './inquiry-service';

function endedRun(status, best) {
  return {
    phase: { kind: 'ended', status },
    options: { ...DEFAULT_OPTIONS, upperBound: '1', restrictions: ',0=1' },
    progress: { best, bound: best ?? Infinity },
    results: { model: { units: { precision: 2, direction: 'maximise' } } },
  };
}

test('a question is asked under the bound and the what-ifs of the run that raised it', () => {
  const next = { ...DEFAULT_OPTIONS, upperBound: '7' };
  const ask = (question, run) => premisesOf(question, run, next);
  const restrictions = ',0=1';
  expect(ask('no-solution', endedRun('infeasible', null))).toEqual({
    upperBound: '1',
    restrictions,
  });
  expect(ask('nothing-better', endedRun('optimal', -275))).toEqual({
    upperBound: '2.75',
    restrictions,
  });
  expect(ask('no-solution', undefined)).toEqual({ upperBound: '7', restrictions: null });
  expect(ask('nothing-better', endedRun('infeasible', null))).toBeNull();
});

test('an answer lists what-ifs before functions, and marks the functions alone', async () => {
  const inquiry = { question: 'no-solution' };
  const options = { upperBound: '5', restrictions: ',0=0,1=0', timeLimit: null };
  const bytes = new TextEncoder().encode(SMALL_WCSP);
  await serveInquiry({ fileName: 'a.wcsp', bytes, options }, (news) =>
    Object.assign(inquiry, news),
  );

  const { report, glossary } = inquiry;
  const rows = Array.from({ length: culpritCount(report) }, (_, row) => {
    const { name, place } = culpritAt(report, glossary, row);
    return `${name}: ${place}`;
  });
  expect(rows).toEqual(['x0 = 0: what-if', 'x1 = 0: what-if', 'f1: Ln 5']);
  expect(groupOf(inquiry)).toMatchObject({ functions: [1], variables: [0, 1] });
});
