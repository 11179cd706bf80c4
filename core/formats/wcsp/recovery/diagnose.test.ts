import { expect, it } from 'vitest';
import { places, readText, rota, ROTA } from '../../../testing/wcsp-texts';

it.each([
  ['a missing bound', { 1: 'rota 4 3 5' }, '1:1 malformed-header'],
  ['a name of two words', { 1: 'my rota 4 3 5 50' }, '1:1 malformed-header'],
  ['a wrong number of variables', { 1: 'rota 5 3 5 50' }, '1:6 variable-count'],
  ['a missing domain size', { 2: '3 3 2' }, '2:1 variable-count'],
  ['too many functions announced', { 1: 'rota 4 3 6 50' }, '1:10 function-count'],
  ['too few functions announced', { 1: 'rota 4 3 4 50' }, '1:10 function-count'],
  ['too many tuples announced', { 6: '-2 0 1 0 4' }, '6:10 tuple-count'],
  ['too few tuples announced', { 6: '-2 0 1 0 1' }, '6:10 tuple-count'],
  ['a deleted tuple', { 8: '' }, '6:10 tuple-count'],
  ['a tuple without a cost', { 8: '1 1' }, '8:1 malformed-tuple'],
  ['a tuple with a token too many', { 8: '1 1 1 9' }, '8:1 malformed-tuple'],
  ['a short head of a shared table', { 6: '-2 0 1 3' }, '6:1 malformed-function'],
  ['a wrong arity', { 3: '2 0 1 2 1 2' }, '3:1 malformed-function'],
])('blames %s once, where it is', (_, changes, place) => {
  expect(places(rota(changes))).toEqual([place]);
});

it('gives three errors for three mistakes', () => {
  expect(places(rota({ 3: '3 0 1 2 1 5', 8: '1 9', 12: '2 2' }))).toEqual([
    '3:11 tuple-count',
    '8:1 malformed-tuple',
    '12:1 value-out-of-domain',
  ]);
});

it('blames the end of a file that is cut off', () => {
  expect(places(ROTA.slice(0, 8).join('\n'))).toEqual(['8:1 unexpected-end']);
  expect(places('# nothing\n')).toEqual(['1:1 empty-file']);
});

it('blames a domain that many tuples exceed', () => {
  const text = 't 2 3 2 9\n2 3\n2 0 1 0 2\n2 0 1\n2 1 1\n1 0 0 1\n2 4';
  expect(places(text)).toEqual(['2:1 domain-too-small']);
});

it('warns of damage that still parses by tokens', () => {
  const text = rota({ 7: '0 0', 8: '1 1 2 9' });
  expect(places(text)).toEqual(['7:1 layout-mismatch']);
  expect(readText(text).model).toBeDefined();
});

it('reads on after a keyword', () => {
  expect(places(rota({ 10: '2 1 3 -1 disj 1 1 9', 12: '1 -2' }))).toEqual([
    '10:10 unsupported-keyword',
    '12:3 negative-cost',
  ]);
});

it('does not take the parameters of a keyword for functions', () => {
  const text = 't 2 2 2 9\n2 2\n2 0 1 -1 wregular\n2\n1 1 1 100\n0 0\n2 0 1 -1 = 0 0';
  expect(places(text)).toEqual(['3:10 unsupported-keyword', '7:10 unsupported-keyword']);
});

it('finds the short line among whole functions', () => {
  const text = 't 2 2 3 9\n2 2\n2 0 1 0 2 0 0 1 1 1\n1 0 0 1 0 3\n1 1 0 1 1 4';
  expect(places(text)).toEqual(['3:1 malformed-function']);
});

it.each([' ', '\n'])('reports no echoes when every separator is %j', (separator) => {
  const codes = (changes) => places(rota(changes).replace(/\s/g, separator)).length;
  expect(codes({ 4: '0 1 7' })).toBe(1);
  expect(codes({ 4: '0 5 0 7', 8: '1 1 x' })).toBe(2);
});
