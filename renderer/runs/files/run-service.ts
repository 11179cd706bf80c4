/** The slow work on a run's files. It is done in a worker. */
import { transfer } from 'comlink';
import { CONSISTENCIES } from '../../../core/engine/settings';
import { writeDecomposition } from '../../../core/formats/decomposition/write';
import { readModel } from '../../../core/formats/read';
import type { Network } from '../../../core/model/network';
import type { ModelSummary } from '../../../core/run/messages';
import { networkForRun } from '../../../core/run/network-for-run';
import { readRunFile, writeRunFile } from '../../../core/run/saved/run-file';
import type { SavedRun } from '../../../core/run/saved/saved-run';
import { unfoldSolutions } from '../../../core/run/saved/solutions';
import { planStructure } from '../../../core/run/structure';
import { OUTCOME } from '../../../core/trace/nodes';
import { Trace } from '../../../core/trace/trace';
import { LogBuffer } from '../../log/log-buffer';
import { BoundSeries } from '../../progress/bound-series';
import { cpvizStates, cpvizTree } from './cpviz';
import { logText } from './run-conversion';

export interface OpenedRun {
  /** Its bounds and its log are cut down to what the app would have kept. */
  readonly saved: SavedRun;
  readonly model: ModelSummary;
  /** The decomposition as a .cov file, if the options alone would not make it. */
  readonly cover: Uint8Array | null;
}

export type CpvizPart = 'tree' | 'states';

export const runService = {
  /** A decomposition that was left to the solver is made again, as the solver made it. */
  async pack(run: SavedRun): Promise<Uint8Array> {
    const lacksTree = run.options.decompositionMethod > 0 && !run.decomposition && run.progress;
    const { decomposition } = lacksTree ? planStructure(await networkOf(run), run.options) : run;
    const bytes = writeRunFile({ ...run, decomposition });
    return transfer(bytes, [bytes.buffer]);
  },

  async unpack(bytes: Uint8Array): Promise<OpenedRun> {
    const { run, network } = await readRunFile(bytes);
    const bounds = new BoundSeries();
    for (const point of run.bounds) bounds.record({ ...point, backtracks: 0 }, point.solutions);
    const log = new LogBuffer();
    if (run.log !== '') log.append([run.log.replace(/\n$/, '')]);
    const { name, variables, units } = network;
    const opened = {
      saved: { ...run, bounds: bounds.points, log: logText(log) },
      model: { name, variables, units },
      cover: coverOf(run, network),
    };
    const buffers = [run.solutions.costs.buffer, ...run.trace.map(({ buffer }) => buffer)];
    return transfer(opened, buffers);
  },

  async cpviz(run: SavedRun, part: CpvizPart): Promise<Uint8Array> {
    const network = networkForRun(await networkOf(run), run.options);
    const trace = new Trace();
    for (const chunk of run.trace) trace.append(chunk);
    const consistency = CONSISTENCIES[run.options.consistency];
    const search = { network, consistency, trace, solutions: solutionsByNode(run, trace, network) };
    const bytes = new TextEncoder().encode((part === 'tree' ? cpvizTree : cpvizStates)(search));
    return transfer(bytes, [bytes.buffer]);
  },
};

export type RunService = typeof runService;

async function networkOf({ fileName, text }: SavedRun): Promise<Network> {
  const { model } = await readModel(fileName, text);
  if (!model) throw new Error('its model could not be read again');
  return model.network;
}

function coverOf({ decomposition, options }: SavedRun, network: Network): Uint8Array | null {
  if (!decomposition) return null;
  const write = (tree: typeof decomposition): string =>
    writeDecomposition('cov', { decomposition: tree, eliminationOrder: [] });
  const text = write(decomposition);
  try {
    const planned = planStructure(network, options).decomposition;
    if (planned && write(planned) === text) return null;
  } catch {
    // The options suit only the decomposition that was given.
  }
  return new TextEncoder().encode(text);
}

/** A solution is known by its cost, since the one that a run starts from has no node. */
function solutionsByNode(run: SavedRun, trace: Trace, network: Network): Map<number, Int32Array> {
  const nodeByCost = new Map<number, number>();
  for (let id = 0; id < trace.count; id++) {
    const { outcome, lowerBound } = trace.node(id);
    if (outcome === OUTCOME.solution) nodeByCost.set(lowerBound, id);
  }
  const solutions = new Map<number, Int32Array>();
  for (const { cost, values } of unfoldSolutions(run.solutions, network.variables.length)) {
    const id = nodeByCost.get(cost);
    if (id !== undefined) solutions.set(id, values);
  }
  return solutions;
}
