import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { costOf, places, readText, rota, ROTA } from '../../testing/wcsp-texts';

describe('a valid wcsp text', () => {
  it('gives tables, default costs, shared tables and constants their costs', () => {
    expect(places(rota())).toEqual([]);
    expect(costOf(rota(), [0, 1, 0, 1])).toBe(7 + 0 + 9 + 6 + 5);
    expect(costOf(rota(), [2, 2, 1, 0])).toBe(0 + 0 + 4 + 2 + 5);
    expect(costOf(rota(), [0, 0, 0, 1])).toBe(Infinity);
  });

  it('holds one table for all who share it', () => {
    const { functions } = readText(rota()).model.network;
    expect(functions[2].table).toBe(functions[1].table);
  });

  it('maps variables and functions to their text', () => {
    const { variables, functions } = readText(rota()).model.sourceMap;
    expect(rota().slice(variables[4], variables[5])).toBe('2');
    expect(rota().slice(functions[6], functions[7])).toBe('1 2 6 1\n1 2');
  });

  it('costs a tuple what was last listed for it, be the table dense or sparse', () => {
    const tuple = fc.array(fc.nat(2), { minLength: 3, maxLength: 3 });
    const rows = fc.array(fc.tuple(tuple, fc.nat(40)), { maxLength: 30 });
    const property = fc.property(rows, tuple, (listed, asked) => {
      const text = `t 3 3 1 99\n3 3 3\n3 0 1 2 41 ${listed.length}\n${listed.flat(2).join(' ')}`;
      const expected = listed.findLast(([values]) => `${values}` === `${asked}`)?.[1] ?? 41;
      expect(costOf(text, asked)).toBe(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('spends no memory on an interval of a billion values', () => {
    const text = 'wide 1 0 1 9\n-1000000000\n1 0 3 1\n999999999 1';
    expect(readText(text).model.network.variables[0]).toMatchObject({ size: 1e9, interval: true });
    expect(costOf(text, [999_999_999])).toBe(1);
    expect(places(text)).toEqual(['3:1 portability']);
  });

  it.each([
    ['CRLF', ROTA.join('\r\n'), []],
    ['CR', ROTA.join('\r'), []],
    ['one line', ROTA.join(' '), []],
    ['a token a line', rota().replaceAll(' ', '\n'), []],
    ['tabs and blank lines', `\n${ROTA.join(' \n\n').replaceAll(' ', '\t')}`, []],
    ['lines of seven tokens', ROTA.join(' ').replace(/((?:\S+ ){7})/g, '$1\n'), []],
    ['comments', `# a\n${rota({ 4: '0 1 0 7# b', 5: '2 2 1 0 # c' })}`, ['1:1 portability']],
    ['no-break spaces', rota().replaceAll(' ', '\u00a0'), ['1:5 portability']],
    ['decimal notation', rota({ 4: '0 1 0 7.0', 7: '0 0 5e1' }), ['4:7 portability']],
  ])('reads alike with %s', (_, text, warnings) => {
    expect(readText(text).model.network).toEqual(readText(rota()).model.network);
    expect(places(text)).toEqual(warnings);
  });

  it('keeps a # inside the name', () => {
    expect(readText('run#2 0 0 0 1').model.network.name).toBe('run#2');
  });

  it.each([
    ['9007199254740993', '9007199254740993', true],
    ['9007199254740993', '9007199254740992', false],
    ['1e18', '1000000000000000000', true],
    ['1e18', '999999999999999999', false],
    ['10', '1e400', true],
  ])('compares exactly with the bound %s the cost %s', (bound, cost, forbidden) => {
    const { network } = readText(`big 1 2 1 ${bound}\n2\n1 0 0 1\n0 ${cost}`).model;
    expect(network.functions[0].table.costs[0] === Infinity).toBe(forbidden);
  });

  it.each([
    ['a repeated tuple', { 9: '1 1 4' }, '9:1 repeated-tuple'],
    ['a reuse with another default', { 10: '2 1 3 8 -1' }, '10:1 shared-default-differs'],
    ['a domain above the largest', { 1: 'rota 4 2 5 50' }, '2:1 largest-domain-exceeded'],
  ])('warns of %s', (_, changes, place) => {
    expect(places(rota(changes))).toEqual([place]);
    expect(readText(rota(changes)).model).toBeDefined();
  });
});

describe('a wrong token', () => {
  it.each([
    [{ 1: 'rota 99000000 3 5 50' }, '1:6 too-many-variables'],
    [{ 1: 'rota 4 3 5 -50' }, '1:12 negative-number'],
    [{ 2: '3 0 2 3' }, '2:3 empty-domain'],
    [{ 2: '3 3 3000000000 3' }, '2:5 domain-too-large'],
    [{ 3: '3 0 4 2 1 2' }, '3:5 variable-out-of-range'],
    [{ 3: '3 0 0 2 1 2' }, '3:5 repeated-variable'],
    [{ 3: '3 0 1 2 -1 2' }, '3:9 negative-cost'],
    [{ 4: '0 1 2 7' }, '4:5 value-out-of-domain'],
    [{ 4: '0 1 O 7' }, '4:5 not-a-number'],
    [{ 4: '0 1 0 7.5' }, '4:7 not-an-integer'],
    [{ 10: '2 1 3 0 -2' }, '10:9 unknown-shared-table'],
    [{ 10: '2 1 2 0 -1' }, '10:9 shared-table-mismatch'],
    [{ 10: '2 1 3 -1 >= 0 0' }, '10:10 unsupported-keyword'],
    [{ 10: '2 1 3 -1 knapsak 1 1 1' }, '10:10 unknown-keyword'],
  ])('in %o is the one error, %s', (changes, place) => {
    expect(places(rota(changes))).toEqual([place]);
    expect(readText(rota(changes)).model).toBeUndefined();
  });

  it("is explained in the model's terms", () => {
    const message = (changes) => readText(rota(changes)).diagnostics[0].message;
    expect(message({ 4: '0 1 2 7' })).toBe('value 2 is outside the domain of variable 2 (0 to 1)');
    expect(message({ 10: '2 1 3 -1 sregullar' })).toContain('did you mean `sregular`?');
  });

  it('allocates nothing for a count that no data backs', () => {
    expect(places('t 2 60000 1 9\n60000 60000\n2 0 1 0 3600000000')).toEqual(['3:9 tuple-count']);
    expect(places('t 9000000 2 0 9\n2 2')).toEqual(['2:1 variable-count']);
  });
});
