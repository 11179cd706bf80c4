import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assignmentCost } from '../../model/evaluate';
import { cfnFindings, cfnNetwork, cfnRemarks, cfnText } from '../../testing/cfn-texts';
import { readCfn } from './read';

const json = {
  problem: { name: 'shift', mustbe: '<20.0' },
  variables: { crew: ['early', 'late'], van: 3 },
  functions: {
    wage: { scope: ['crew'], costs: [1.5, -2] },
    fit: { scope: ['crew', 'van'], defaultcost: 0.5, costs: ['late', 2, 7] },
  },
};
const clean = JSON.stringify(json, null, 2);
const reversed = (record) => Object.fromEntries(Object.entries(record).reverse());

describe('readCfn', () => {
  it('reads names, scaled costs and the bound', () => {
    const network = cfnNetwork(clean);
    expect(cfnFindings(clean)).toEqual([]);
    expect(network).toMatchObject({
      name: 'shift',
      bound: 200,
      units: { precision: 1, direction: 'minimise' },
      variables: [
        { name: 'crew', size: 2, valueNames: ['early', 'late'] },
        { name: 'van', size: 3 },
      ],
      functions: [
        { name: 'wage', scope: [0] },
        { name: 'fit', scope: [0, 1] },
      ],
    });
    expect(assignmentCost(network, [0, 2])).toBe(20);
    expect(assignmentCost(network, [1, 2])).toBe(50);
  });

  it('maps variables and functions to their text', () => {
    const source = cfnText('f: {scope: [b] costs: [1 2]}', { variables: 'a: [u v] b: 2' });
    const { sourceMap } = readCfn(new TextEncoder().encode(source)).model;
    expect(source.slice(sourceMap.variables[0], sourceMap.variables[1])).toBe('a: [u v]');
    expect(source.slice(sourceMap.variables[2], sourceMap.variables[3])).toBe('b: 2');
    expect(source.slice(...sourceMap.functions)).toBe('f: {scope: [b] costs: [1 2]}');
  });

  it.each([
    ['no quotes, commas or colons', clean.replace(/[",:]/g, ' ')],
    ['only square brackets', clean.replaceAll('{', '[').replaceAll('}', ']')],
    ['lists closed by braces', clean.replaceAll(']', '}')],
    ['quoted numbers', clean.replace(/ (-?[\d.]+)/g, ' "$1"')],
    ['a colon inside the quotes of a label', clean.replaceAll('"costs":', '"costs:"')],
    ['one line', JSON.stringify(json)],
    ['CR line ends and a comment', `# a "note" [\n${clean}`.replaceAll('\n', '\r')],
  ])('reads %s alike, with no remark', (_, source) => {
    expect(cfnNetwork(source)).toEqual(cfnNetwork(clean));
    expect(cfnFindings(source)).toEqual([]);
  });

  it.each([
    ['sections in another order', JSON.stringify(reversed(json))],
    [
      'fields in another order',
      JSON.stringify({
        ...json,
        functions: { ...json.functions, fit: reversed(json.functions.fit) },
      }),
    ],
    ['exponents', clean.replace('1.5', '15e-1').replace('0.5', '.05E+1')],
    ['no-break spaces', clean.replaceAll(' ', '\u00a0')],
    ['comments after text', clean.replaceAll(',\n', ', # note\n')],
    ['comments with slashes', `// note\n${clean}`],
    ['escapes', clean.replaceAll('late', 'l\\u0061te')],
    ['a space in the bound', clean.replace('"<20.0"', '< 20.0')],
  ])('reads %s alike, with one portability warning', (_, source) => {
    expect(cfnNetwork(source)).toEqual(cfnNetwork(clean));
    expect(cfnFindings(source)).toMatchObject([{ severity: 'warning', code: 'portability' }]);
  });

  it('reads a model with no labels or names at all', () => {
    const source = '{{name <9.5} [[u v] 2] [{[0] [1 2]} {[0 1] 3 [v 1 0]} {[] [0.5]}]}';
    const network = cfnNetwork(source);
    expect(cfnFindings(source)).toEqual([]);
    expect(network.variables.map(({ name }) => name)).toEqual(['x0', 'x1']);
    expect(assignmentCost(network, [0, 0])).toBe(45);
    expect(assignmentCost(network, [1, 1])).toBe(25);
  });

  it('lets parts be named like labels', () => {
    const source = cfnText(
      'costs: {scope: [functions scope] costs: [1 2 3 4]} problem: {scope: [problem] costs: [1 2]}',
      {
        variables: 'functions: [name type] problem: [name age] scope: 2',
      },
    );
    expect(cfnNetwork(source).functions.map(({ name }) => name)).toEqual(['costs', 'problem']);
  });

  it('keeps a cost past the bound, since a negative one can make up for it', () => {
    const network = cfnNetwork(cfnText('{scope [b] costs [101 0]} {scope [c] costs [-2 0]}'));
    expect(assignmentCost(network, [0, 0, 0])).toBe(990);
    expect(assignmentCost(network, [0, 0, 1])).toBe(Infinity);
  });

  it('refuses each keyword function on its type, and suggests a keyword', () => {
    const source = cfnText(
      '{scope [a b] type salldiff params {cost 1 bounds [[0 1]]}} {scope [a] type wsun params []}',
    );
    expect(cfnRemarks(source)).toEqual(['unsupported-keyword salldiff', 'unknown-keyword wsun']);
    expect(cfnFindings(source)[1].message).toContain('did you mean `wsum`?');
  });

  it('gives every assignment the total that the JSON states', () => {
    const cents = fc.integer({ min: -5000, max: 5000 });
    const nine = fc.array(fc.option(cents), { minLength: 9, maxLength: 9 });
    const table = fc.record({
      scope: fc.shuffledSubarray([0, 1, 2], { minLength: 2, maxLength: 2 }),
      cells: nine,
      fallback: cents,
      sparse: fc.boolean(),
    });
    const values = ['p', 'q', 'r'];
    const written = ({ scope, cells, fallback, sparse }) =>
      sparse
        ? {
            scope,
            defaultcost: fallback / 100,
            costs: cells.flatMap((cell, at) =>
              cell === null ? [] : [values[Math.floor(at / 3)], at % 3, cell / 100],
            ),
          }
        : { scope, costs: cells.map((cell) => (cell ?? fallback) / 100) };
    const assignments = fc.array(fc.nat(2), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(fc.array(table), fc.boolean(), assignments, (tables, maximise, assignment) => {
        const network = cfnNetwork(
          JSON.stringify({
            problem: { name: 'random', mustbe: maximise ? '>-9999.00' : '<9999.00' },
            variables: [values, values, values],
            functions: tables.map(written),
          }),
        );
        let total = 0;
        for (const { scope, cells, fallback } of tables) {
          total += cells[3 * assignment[scope[0]] + assignment[scope[1]]] ?? fallback;
        }
        expect(assignmentCost(network, assignment)).toBe(maximise ? 0 - total : total);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
