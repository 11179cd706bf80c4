import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { bandCfn, recordRun } from '../../core/testing/saved-runs';
import { OUTCOME } from '../../core/trace/nodes';
import { describeStep } from '../../core/trace/wording';
import { deserialise } from '../store/stored';
import { resample } from './compare/overlay';
import { countSharedNodes } from './compare/parting';
import { STORED_CONFIGURATIONS } from './configurations/stored-configurations';
import { boundsCsv } from './files/bounds-csv';
import { domainText } from './files/cpviz';
import { fromSavedRun, toSavedRun } from './files/run-conversion';
import { runService } from './files/run-service';
import { MAX_RUNS_PER_MODEL, withinBudget, withRun } from './history';

async function shownRun(text = bandCfn(), options = {}) {
  const { run: saved, network } = await recordRun(text, options);
  const origin = { id: 1, fileName: saved.fileName, options: saved.options };
  const source = { text: new Blob([saved.text]), decomposition: saved.decomposition };
  return { saved, run: { ...(await fromSavedRun(saved, network, origin)), source } };
}

test('a run that is opened and saved again is the same run', async () => {
  const { saved, run } = await shownRun(bandCfn(), { decompositionMethod: 1 });
  const opened = await runService.unpack(await runService.pack(await toSavedRun(run)));
  expect({ ...opened.saved, bounds: [] }).toEqual({ ...saved, bounds: [] });
  // The first bound is drawn from the start.
  expect(opened.saved.bounds).toEqual(saved.bounds.with(0, { ...saved.bounds[0], seconds: 0 }));
  expect(opened.cover).toBeNull();
});

test('fifty runs leave the last twenty, and trees for the newest that fit', async () => {
  const { run } = await shownRun();
  let history = [];
  for (let id = 1; id <= 50; id++) {
    const shown = new Map([['a', { ...run, id }]]);
    history = withinBudget(withRun(history, 'a', shown.get('a')), shown, 10_000_000);
  }
  expect(history).toHaveLength(MAX_RUNS_PER_MODEL);
  const withTrees = history.filter(({ run }) => run.results.trace.count > 0);
  expect(withTrees.map(({ number }) => number)).toEqual([47, 48, 49, 50]);
  expect(history.filter(({ treeDropped }) => !treeDropped)).toEqual(withTrees);
});

describe('a comparison', () => {
  test.each([true, false])('finds the first node that differs (same text: %s)', async (same) => {
    const runs = await Promise.all(
      [1, 4].map((consistency) => shownRun(bandCfn(), { consistency })),
    );
    const searches = runs.map(({ run }) => run.results);
    const [one, other] = searches.map(({ trace, model }) =>
      Array.from({ length: trace.count }, (_, id) =>
        [trace.parentOf(id), describeStep(trace, id, model.variables)].join(),
      ),
    );
    expect(await countSharedNodes(searches, same)).toBe(one.findIndex((x, id) => x !== other[id]));
    expect(await countSharedNodes([searches[0], searches[0]], same)).toBe(one.length);
  });

  test('draws no run past its end', () => {
    expect(resample([0, 2, 3], [null, 9, 7], [0, 1, 2, 2.5, 3, 4])).toEqual([
      null,
      null,
      9,
      9,
      7,
      null,
    ]);
  });
});

describe('an export', () => {
  const xml = async (saved, part) => new TextDecoder().decode(await runService.cpviz(saved, part));
  const numbers = (text, pattern) => [...text.matchAll(pattern)].map(([, id]) => Number(id));

  test.each([0, 1])('to CPViz has each node once, with -B=%d', async (decompositionMethod) => {
    const text = bandCfn(7, 3, (index) => `<x&${index}>`);
    const { saved, run } = await shownRun(text, { decompositionMethod, bestFirst: 1 });
    const { trace } = run.results;
    const ids = Array.from({ length: trace.count }, (_, id) => id);
    const tree = await xml(saved, 'tree');
    expect(numbers(tree, /<(?:root|tryc?|failc?) id="(\d+)"/g)).toEqual(ids);
    expect(numbers(tree, /<succ id="(\d+)"/g)).toEqual(
      ids.filter((id) => trace.node(id).outcome === OUTCOME.solution),
    );
    expect(tree).toContain('name="&#60;x&#38;');
    expect(tree).not.toContain('<x&');

    const states = await xml(saved, 'states');
    const key = (id) =>
      trace
        .pathTo(id)
        .map((step) => String(step).padStart(6, '0'))
        .join('');
    const depthFirst = ids.toSorted((one, other) => (key(one) < key(other) ? -1 : 1));
    expect(numbers(states, /tree_node="(\d+)"/g)).toEqual(depthFirst);
    expect(states.match(/<(integer|dvar) /g)).toHaveLength(7 * trace.count);
  });

  test('writes a domain as ranges', () => expect(domainText([1, 3, 4, 5])).toBe('1 3 .. 5'));

  test('writes bounds in the units and direction of the file', () => {
    const points = [{ seconds: 0.5, nodes: 3, bound: -475, best: null, solutions: 0 }];
    expect(boundsCsv(points, { precision: 2, direction: 'maximise' })).toBe(
      'seconds,nodes,bound,best,solutions\r\n0.500000,3,4.75,,0\r\n',
    );
  });
});

test('a damaged configuration of version 1 costs none of the others', () => {
  const text = `{"version":1,"data":[7,{"model":"a","name":"Quick","options":{"seed":4,"consistency":"?"}}]}`;
  let restored;
  STORED_CONFIGURATIONS.restore(deserialise(STORED_CONFIGURATIONS, text), {
    setConfigurations: (configurations) => (restored = configurations),
  });
  const quick = { name: 'Quick', options: { ...DEFAULT_OPTIONS, seed: 4 } };
  expect(restored).toEqual(new Map([['a', [quick]]]));
});
