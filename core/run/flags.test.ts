import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { commandLine, FlagError, formatFlags, parseFlags } from './flags';
import { MISSING_FLAGS } from './missing-flags';
import { OPTION_TABLE, SHORTHANDS } from './option-table';
import { DEFAULT_OPTIONS } from './options';

function valuesOf(type) {
  switch (type.kind) {
    case 'switch':
      return fc.boolean();
    case 'choice':
      return fc.constantFrom(...type.choices.map(({ value }) => value));
    case 'integer':
      return fc.integer({ min: type.min, max: type.max ?? Number.MAX_SAFE_INTEGER });
    case 'number':
      return fc.double({ min: type.min, noNaN: true, noDefaultInfinity: true });
    case 'operations':
      return fc.constantFrom(',0=1', ',3#2,4<5,6>1');
    case 'cost':
      return fc.stringMatching(type.signed ? /^-?\d{1,20}(\.\d+)?$/ : /^\d{1,20}(\.\d+)?$/);
  }
}

describe('parseFlags', () => {
  test.each([
    ['-ub=-4.50', { upperBound: '-4.50' }],
    ['-time=2.5', { timeLimit: 2.5 }],
    ['-timer=5 -timer=0', {}],
    ['-hbfs:', { bestFirst: null }],
    ['-hbfs: -hbfs', {}],
    ['-open=-1', {}],
    ['-e=0', { eliminationDegree: 0 }],
    ['-e=-1', { eliminationDegree: null }],
    ['-svo -c: -solr:', { staticOrder: true, lastConflict: false, phaseSaving: false }],
    ['-nopro', { eliminationDegree: null, functionalElimination: 0, deadEndElimination: 0 }],
    ['-nopre -e -dee=3', { functionalElimination: 0, deadEndElimination: 3 }],
    ['-trws: -B=0 -b --threads=1', {}],
  ])('reads %s', (flags, changes) => {
    expect(parseFlags(flags.split(' '))).toEqual({ ...DEFAULT_OPTIONS, ...changes });
  });

  test.each([
    ['-timr=5', 'unknown flag -timr; did you mean -timer?'],
    ['--seed=5', 'did you mean -seed?'],
    ['-timeout=5', 'did you mean -time?'],
    ['-k3', 'did you mean -k=3?'],
    ['-json', 'did you mean --json?'],
    ['-vnss', 'did you mean -vns?'],
    ['-F=1', '-F=1 is not implemented yet'],
    ['-b:', '-b: is not implemented yet'],
    ['-z=order:', 'not implemented yet'],
    ['-k=5', 'expected 0, 1, 2, 3 or 4'],
    ['-k:', 'cannot be switched off'],
    ['-ub', 'needs a value'],
    ['-timer=', 'needs a value'],
    ['-bt=1.5', 'a whole number'],
    ['-bt=0x10', 'a whole number'],
    ['-agap=-1', '0 or more'],
    ['-svo=0', 'takes no value'],
    ['-nopro:', 'cannot be switched off'],
  ])('refuses %s', (flag, message) => {
    const parse = () => parseFlags([flag], ['--json']);
    expect(parse).toThrow(FlagError);
    expect(parse).toThrow(message);
  });

  test('gives each spelling one meaning', () => {
    const spellings = [...OPTION_TABLE, ...SHORTHANDS]
      .flatMap(({ flag, aliases = [] }) => [flag, ...aliases])
      .concat([...MISSING_FLAGS.keys()]);
    expect(new Set(spellings).size).toBe(spellings.length);
  });
});

test('any options survive being written as flags and read back', () => {
  const fields = OPTION_TABLE.map(({ key, type, off }) => [
    key,
    off === undefined ? valuesOf(type) : fc.oneof(valuesOf(type), fc.constant(off)),
  ]);
  fc.assert(
    fc.property(fc.record(Object.fromEntries(fields)), (options) => {
      expect(parseFlags(formatFlags(options))).toEqual(options);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['a.wcsp', {}, 'minplus a.wcsp'],
  ['é.cfn', { timeLimit: 9, bestFirst: null }, 'minplus é.cfn -timer=9 -hbfs:'],
  ["Jo's $model.cfn", {}, String.raw`minplus 'Jo'\''s $model.cfn'`],
  ['-a.wcsp', { staticOrder: true }, 'minplus ./-a.wcsp -svo'],
])('the command line for %s can be pasted into a shell', (name, changes, expected) => {
  expect(commandLine(name, { ...DEFAULT_OPTIONS, ...changes })).toBe(expected);
});
