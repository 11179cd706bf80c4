import { describe, expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { deserialise, serialise } from '../store/stored';
import { STORED_RUN_OPTIONS } from './stored-options';

function restored(text) {
  let options;
  const state = { setRunOptions: (given) => (options = given) };
  void STORED_RUN_OPTIONS.restore(deserialise(STORED_RUN_OPTIONS, text), state);
  return options;
}

describe('stored run options', () => {
  const changes = { timeLimit: 2.5, upperBound: '-4.50', bestFirst: null, lastConflict: false };
  const firstVersion = JSON.stringify({ version: 1, data: changes });

  it('hold only what differs from the defaults', () => {
    const data = STORED_RUN_OPTIONS.select({ runOptions: { ...DEFAULT_OPTIONS, ...changes } });
    expect(serialise(STORED_RUN_OPTIONS, data)).toBe(firstVersion);
  });

  it('open whole', () => {
    expect(restored(firstVersion)).toEqual({ ...DEFAULT_OPTIONS, ...changes });
  });

  it('lose only their unknown and damaged fields', () => {
    const data = { seed: null, consistency: 9, staticOrder: 1, timeLimit: [3], x: 1, dichotomy: 2 };
    const options = restored(JSON.stringify({ version: 1, data }));
    expect(options).toEqual({ ...DEFAULT_OPTIONS, dichotomy: 2 });
  });
});
