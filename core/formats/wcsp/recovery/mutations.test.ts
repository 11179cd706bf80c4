import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wcspTokenRoles } from '../../../language/token-roles';
import { readText } from '../../../testing/wcsp-texts';

const VARIABLES = 8;

const table = fc.record({
  scope: fc.shuffledSubarray([...Array(VARIABLES).keys()], { minLength: 1, maxLength: 4 }),
  defaultCost: fc.nat(3),
  cells: fc.uniqueArray(fc.nat(500), { maxLength: 7 }),
});

const model = fc
  .record({
    sizes: fc.array(fc.integer({ min: 2, max: 5 }), { minLength: VARIABLES, maxLength: VARIABLES }),
    tables: fc.array(table, { minLength: 3, maxLength: 10 }),
  })
  .map(toLines);

/** Each line as its tokens, with the line of the count that governs it. */
function toLines({ sizes, tables }) {
  const lines = [
    { tokens: ['random', VARIABLES, 5, tables.length, 100], countLine: 1 },
    { tokens: sizes, countLine: 1 },
  ];
  for (const { scope, defaultCost, cells } of tables) {
    const tuples = new Map();
    for (const cell of cells) {
      const values = scope.map((variable, at) => (cell >> (2 * at)) % sizes[variable]);
      tuples.set(`${values}`, [...values, cell % 13]);
    }
    const countLine = lines.length + 1;
    lines.push({ tokens: [scope.length, ...scope, defaultCost, tuples.size], countLine });
    for (const tokens of tuples.values()) lines.push({ tokens, countLine });
  }
  return lines;
}

/** Each returns the new tokens of the damaged line. A cut also ends the file there. */
const MUTATIONS = {
  drop: (tokens, at) => tokens.toSpliced(at, 1),
  repeat: (tokens, at) => tokens.toSpliced(at, 0, tokens[at]),
  swap: (tokens, at) => {
    const left = Math.min(at, tokens.length - 2);
    return tokens.toSpliced(left, 2, tokens[left + 1], tokens[left]);
  },
  cut: (tokens, at) => tokens.slice(0, at + 1),
};

function mutants(kinds) {
  const choices = fc.tuple(model, fc.constantFrom(...kinds), fc.nat(), fc.nat());
  return fc.sample(choices, { seed: 7, numRuns: 3000, unbiased: true }).map(mutate);
}

function mutate([lines, kind, lineChoice, tokenChoice]) {
  const index = lineChoice % lines.length;
  const { tokens, countLine } = lines[index];
  const rows = lines.map((line) => line.tokens);
  rows[index] = MUTATIONS[kind](tokens, tokenChoice % tokens.length);
  const kept = kind === 'cut' ? rows.slice(0, index + 1) : rows;
  const text = kept.map((row) => row.join(' ')).join('\n');
  // A file that is cut between two functions has only the header to contradict it.
  const between = kind === 'cut' && lines[index + 1]?.countLine === index + 2;
  return { text, suspects: [index + 1, countLine, ...(between ? [1] : [])] };
}

function invalid(kinds) {
  return mutants(kinds)
    .map(({ text, suspects }) => {
      const errors = readText(text).diagnostics.filter(({ severity }) => severity === 'error');
      return { text, errors, suspects };
    })
    .filter(({ errors }) => errors.length > 0);
}

it('puts the first error on the damaged line or its count, and mostly gives no second', () => {
  const results = invalid(Object.keys(MUTATIONS));
  const placed = results.filter(({ errors, suspects }) => suspects.includes(errors[0].line));
  const single = results.filter(({ errors }) => errors.length === 1);
  expect(results.length).toBeGreaterThan(2000);
  expect(placed.length / results.length).toBeGreaterThanOrEqual(0.95);
  expect(single.length / results.length).toBeGreaterThanOrEqual(0.95);
});

it('gives a model or an error for any jumble of tokens, and roles for all of them', () => {
  const words = '0 1 2 3 -1 -2 9999999999 1e999 2.5 x salldiff # é \n \n \r'.split(' ');
  const jumble = fc.array(fc.constantFrom(...words), { maxLength: 60, size: 'max' });
  const start = fc.constantFrom('', 't 3 3 2 9\n3 3 3\n');
  const property = fc.property(start, jumble, (preamble, tokens) => {
    const text = preamble + tokens.join(' ');
    const { model, diagnostics } = readText(text);
    expect(model === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
    const roles = wcspTokenRoles(new TextEncoder().encode(text)).rolesIn(1, 100);
    expect(roles.length / 4).toBe(text.match(/#.*|\S+/g)?.length ?? 0);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
