import { expect, it } from 'vitest';
import { rota, ROTA } from '../testing/wcsp-texts';
import { TOKEN_ROLES, wcspTokenRoles } from './token-roles';

function tokens(text, first, last = first) {
  const found = wcspTokenRoles(new TextEncoder().encode(text)).rolesIn(first, last);
  return Array.from({ length: found.length / 4 }, (_, at) => [...found.slice(4 * at, 4 * at + 4)]);
}

function roles(text, first, last = first) {
  return tokens(text, first, last)
    .map(([, , , role]) => TOKEN_ROLES[role])
    .join(' ');
}

it('names the role of each token', () => {
  expect(roles(rota(), 1)).toBe('name header-count header-count header-count bound');
  expect(roles(rota(), 2)).toBe('domain-size domain-size domain-size domain-size');
  expect(roles(rota(), 11, 12)).toBe('arity scope default-cost tuple-count value cost');
});

it('gives the same roles in any layout', () => {
  expect(roles(ROTA.join(' '), 1)).toBe(roles(rota(), 1, ROTA.length));
});

it('marks keywords and their words', () => {
  const text = rota({ 10: '2 1 3 -1 salldiff var 1' });
  expect(roles(text, 10)).toBe('arity scope scope default-cost keyword keyword value');
  expect(roles(text, 12)).toBe('value cost');
});

it('keeps the roles of the lines after a short one', () => {
  const text = rota({ 7: '0 0' });
  expect(roles(text, 7)).toBe('value value');
  expect(roles(text, 8, 99)).toBe(roles(rota(), 8, 99));
});

it('counts columns and lengths in UTF-16 code units', () => {
  const found = tokens('\r\né𝒳 0 0 0 1 # fin\r\n', 2);
  expect(found[0]).toEqual([2, 1, 3, TOKEN_ROLES.indexOf('name')]);
  expect(found[5]).toEqual([2, 13, 5, TOKEN_ROLES.indexOf('comment')]);
});
