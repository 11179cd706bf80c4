import { readModel } from '../formats/read';
import { DEFAULT_OPTIONS, type SolveOptions } from '../run/options';
import { Recording } from '../run/saved/recording';
import { solve } from '../run/solve';
import { planStructure } from '../run/structure';

/** Without these, preprocessing would leave a small model no tree. */
const PLAIN_SEARCH = {
  eliminationDegree: null,
  functionalElimination: 0,
  deadEndElimination: 0,
  consistency: 1,
};

/** Each of the variables has a binary table of seeded costs with the next two. */
export function bandCfn(count = 7, size = 3, name = (index: number) => `x${index}`): string {
  let state = 7;
  const cost = () => (state = (state * 48271) % 2147483647) % 10;
  const indices = Array.from({ length: count }, (_, index) => index);
  const pairs = indices.flatMap((x) => [x + 1, x + 2].filter((y) => y < count).map((y) => [x, y]));
  return JSON.stringify({
    problem: { name: 'band', mustbe: '<1000' },
    variables: Object.fromEntries(indices.map((index) => [name(index), size])),
    functions: Object.fromEntries(
      pairs.map((scope) => [
        `f${scope.join('_')}`,
        { scope, costs: Array.from({ length: size * size }, cost) },
      ]),
    ),
  });
}

export async function recordRun(source: string, changes: Partial<SolveOptions> = {}) {
  const [fileName, text] = ['band.cfn', new TextEncoder().encode(source)];
  const { model } = await readModel(fileName, text);
  if (!model) throw new Error('The model has errors.');
  const { network } = model;
  const options = { ...DEFAULT_OPTIONS, ...PLAIN_SEARCH, ...changes };
  const structure = planStructure(network, options);
  const recording = new Recording({ fileName, text, options }, network, structure);
  const solutions = [];
  for (const event of solve(network, options, { structure, listener: recording.listener })) {
    recording.note(event);
    if (event.type === 'solution') solutions.push(event.values);
  }
  return { run: recording.finish(), network, solutions };
}
