import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mutantsOf } from '../../../testing/cfn-mutations';
import { cfnFindings, cfnRemarks, cfnText } from '../../../testing/cfn-texts';
import { MAX_FINDINGS } from '../../limits';
import { readCfn } from '../read';

const MODEL = `{
  "problem": {"name": "kiln", "mustbe": "<50.0"},
  "variables": {
    "heat": ["cool", "warm", "fierce"],
    "shelf": 2,
    "glaze": 2
  },
  "functions": {
    "fuel": {"scope": ["heat"], "costs": [1.0, 2.5, 4.0]},
    "cracks": {"scope": ["heat", "shelf"], "defaultcost": 0, "costs": [
      "cool", 0, 3.5,
      "warm", 1, 0.5,
      "fierce", 0, 9.5,
      "fierce", 1, 7.5
    ]},
    "again": {"scope": ["heat", "shelf"], "costs": "shine"},
    "shine": {"scope": ["heat", "glaze"], "costs": [
      4.0, 3.0,
      2.0, 1.5,
      0.5, 6.0]
    }
  }
}`;

const errorsOf = (source) => cfnFindings(source).filter(({ severity }) => severity === 'error');
const placesOf = (source) => errorsOf(source).map(({ line, code }) => `${line} ${code}`);

describe('recovery', () => {
  it.each([
    ['"fierce"]', '"fierce"', '4 unclosed-bracket'],
    ['"<50.0"}', '"<50.0"', '2 unclosed-bracket'],
    ['2\n  },', '2,', '6 unclosed-bracket'],
    ['["heat"]', '["heat"', '9 unclosed-bracket'],
    ['4.0]}', '4.0}', '9 unclosed-bracket'],
    ['4.0]}', '4.0]', '9 unclosed-bracket'],
    ['6.0]\n    }', '6.0]', '20 unclosed-bracket'],
    ['6.0]', '6.0', '20 unclosed-bracket'],
    ['["heat"]', '["heat"]]', '9 extra-bracket'],
    ['4.0]}', '4.0]}}', '9 extra-bracket'],
    ['"fierce"]', '"fierce"]]', '4 extra-bracket'],
    ['["cool"', '"cool"', '4 missing-bracket'],
    ['"fuel": {', '"fuel": ', '9 missing-bracket'],
    ['[1.0, 2.5, 4.0]', '[[1.0], [2.5], [4.0]]', '9 nested-list'],
    ['"warm", "fierce"', '"warm, "fierce"', '4 unmatched-quote'],
    ['"shelf": 2', 'shelf": 2', '5 unmatched-quote'],
    ['"defaultcost"', '"default_cost"', '10 unknown-field'],
    ['"name"', '"author": {"id": 1}, "name"', '2 unknown-field'],
    ['"defaultcost": 0', '"defaultcost": 0, "defaultcost": 1', '10 duplicate-field'],
    ['"defaultcost": 0', '"defaultcost":', '10 missing-value'],
    ['"scope": ["heat"], ', '', '9 missing-field'],
    [', "mustbe": "<50.0"', '', '2 missing-field'],
    ['\n  }\n}', '\n  }\n}\nmore', '24 trailing-text'],
  ])('gives one error when %j becomes %j', (from, to, place) => {
    expect(placesOf(MODEL.replace(from, to))).toEqual([place]);
  });

  it('gives three errors for three mistakes', () => {
    const source = MODEL.replace('4.0]}', '4.0]')
      .replace('"warm", 1', '"wram", 1')
      .replace('2.0, 1.5', '2.0');
    expect(placesOf(source)).toEqual([
      '9 unclosed-bracket',
      '12 unknown-value',
      '19 too-few-costs',
    ]);
  });

  it('only warns if the very last bracket is missing or doubled', () => {
    for (const source of [MODEL.slice(0, -1), `${MODEL}}`]) {
      expect(cfnFindings(source)).toMatchObject([{ severity: 'warning' }]);
    }
  });

  it('refuses a file that is cut off anywhere earlier', () => {
    for (let length = 0; length < MODEL.length - 2; length++) {
      expect(errorsOf(MODEL.slice(0, length)), `cut at ${length}`).not.toEqual([]);
    }
  });

  it('blames the damaged line, once, for 95% of the mutants that are invalid', () => {
    const invalid = [...mutantsOf(MODEL)]
      .map(({ text, line }) => ({ line, errors: errorsOf(text) }))
      .filter(({ errors }) => errors.length > 0);
    const share = (test) => invalid.filter(test).length / invalid.length;
    expect(invalid.length).toBeGreaterThan(300);
    expect(share(({ line, errors }) => errors[0].line === line)).toBeGreaterThanOrEqual(0.95);
    expect(share(({ errors }) => errors.length === 1)).toBeGreaterThanOrEqual(0.95);
  });

  it('gives either a model or an error, whatever is spliced in', () => {
    const piece = fc.oneof(
      fc.constantFrom(
        '',
        ...'{ } [ ] " : # \\ scope costs type params functions -1 1e999'.split(' '),
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(MODEL.length), fc.nat(12), piece), { maxLength: 6 });
    const bare = MODEL.replace(/[",:]/g, ' ');
    fc.assert(
      fc.property(fc.constantFrom(MODEL, bare), edits, (original, changes) => {
        let source = original;
        for (const [at, length, text] of changes)
          source = source.slice(0, at) + text + source.slice(at + length);
        const bytes = new TextEncoder().encode(source);
        const { model, findings } = readCfn(bytes);
        expect(model === undefined).toBe(findings.some(({ severity }) => severity === 'error'));
        expect(findings.every(({ start, end }) => start <= end && end <= bytes.length)).toBe(true);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe('limits', () => {
  it('refuses deep nesting without overflowing the stack', () => {
    expect(cfnRemarks(cfnText(`{scope [] type max params ${'['.repeat(100_000)}}`))).toEqual([
      'too-deep [',
    ]);
  });

  it('gives up after a hundred errors', () => {
    expect(errorsOf(cfnText('{scope [b] costs [1 x]}\n'.repeat(500)))).toHaveLength(MAX_FINDINGS);
  });

  it('says that a file with only comments is empty', () => {
    expect(placesOf('# nothing\n')).toEqual(['1 empty-file']);
  });
});
