import { expect, test } from 'vitest';
import { identify } from '../model/identity';
import { NONE, OUTCOME } from '../trace/nodes';
import { NO_BREAKPOINTS } from './breakpoints';
import { Debugger } from './debugger';

function networkOf(names, scopes = {}, units = { precision: 0, direction: 'minimise' }) {
  const functions = Object.entries(scopes).map(([name, scope]) => ({ name, scope }));
  return { variables: names.map((name) => ({ name, size: 2 })), functions, bound: 100, units };
}

function debuggerFor(network, breakpoints) {
  let count = 0;
  const subject = new Debugger({ add: () => count++ });
  subject.setBreakpoints({ ...NO_BREAKPOINTS, ...breakpoints }, network);
  return subject;
}

function visit(subject, node = {}) {
  const blank = { parent: NONE, variable: NONE, culpritVariable: NONE, culpritFunction: NONE };
  subject.add({ ...blank, outcome: OUTCOME.choice, ...node });
  return subject.halt;
}

test('a breakpoint set in a later text finds its variable by name, or nothing', () => {
  const edited = networkOf(['new', 'day', 'room']);
  const parts = [0, 1].map((index) => identify(edited, { kind: 'variable', index }));
  const subject = debuggerFor(networkOf(['day', 'room']), { parts });
  expect(visit(subject, { variable: 1 })).toBeNull();
  expect(visit(subject, { variable: 0 })).toEqual({ node: 1, reason: 'variable', detail: 'day' });
  expect(subject.unreached()).toEqual([parts[0]]);
});

test('a function is met through another of its scope, and a unary one through its variable', () => {
  const network = networkOf(['x', 'y'], { first: [0, 1], second: [1, 0], price: [1] });
  const parts = [1, 2].map((index) => identify(network, { kind: 'function', index }));
  const subject = debuggerFor(network, { parts });
  expect(visit(subject, { culpritFunction: 0 })).toMatchObject({ detail: 'second' });
  subject.resume();
  expect(visit(subject, { variable: 1 })).toMatchObject({ reason: 'function', detail: 'price' });
});

test('a bound is read in the units and the direction of the file', () => {
  const network = networkOf([], {}, { precision: 1, direction: 'maximise' });
  const subject = debuggerFor(network, { bound: '4.25' });
  subject.noteBound(-43);
  expect(subject.halt).toBeNull();
  subject.noteBound(-42);
  expect(subject.halt).toMatchObject({ reason: 'bound', detail: '4.25' });
});

test('steps that are asked for at once are all taken', () => {
  const subject = debuggerFor(networkOf([]), {});
  for (let press = 0; press < 3; press++) subject.resume('node');
  expect([visit(subject), visit(subject), visit(subject)?.node]).toEqual([null, null, 2]);
});
