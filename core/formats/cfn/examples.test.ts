import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatCost } from '../../model/units';
import { assignmentCost } from '../../model/evaluate';
import { readModel } from '../read';

const FOLDER = new URL('../../../assets/examples/', import.meta.url);
const bytesOf = (file) => readFileSync(new URL(file, FOLDER));
const index = JSON.parse(bytesOf('index.json').toString());

/** The optimum of each example and an assignment that reaches it, both from toulbar2 1.1.1. */
const OPTIMA = {
  'first-model.cfn': ['19.90', '1 1 0'],
  'frequency-assignment.cfn': ['103', '5 0 2 7 0 7 2 3 0 7 7 3 4 5 6 7 0 3 5 5 2 2 0 1'],
  'map-colouring.wcsp': ['5', '2 0 3 1 0 1 0 0 1 2 1 0 1'],
  'crop-rotation.cfn': ['26.0', '1 0 2 0'],
  'pedigree.cfn': ['1', '0 1 1 0 5 4 2 4 1 2'],
};

describe('the examples', () => {
  it('are all in the index, and all checked here', () => {
    const files = readdirSync(FOLDER).filter((file) => file !== 'index.json');
    expect(index.map(({ file }) => file).sort()).toEqual(files.sort());
    expect([...Object.keys(OPTIMA), 'three-mistakes.cfn'].sort()).toEqual(files);
  });

  it.each(Object.entries(OPTIMA))(
    '%s reads with its known optimum',
    async (file, [optimum, values]) => {
      const { model, diagnostics } = await readModel(file, bytesOf(file));
      const expected = file.endsWith('.wcsp')
        ? ['toulbar2 does not read comments in a wcsp file']
        : [];
      expect(diagnostics.map(({ message }) => message)).toEqual(expected);
      const cost = assignmentCost(model.network, values.split(' ').map(Number));
      expect(formatCost(cost, model.network.units)).toBe(optimum);
    },
  );

  it('include one with exactly three mistakes', async () => {
    const { diagnostics } = await readModel('three-mistakes.cfn', bytesOf('three-mistakes.cfn'));
    expect(diagnostics.map(({ code }) => code)).toEqual([
      'unknown-variable',
      'too-few-costs',
      'unknown-value',
    ]);
  });
});
