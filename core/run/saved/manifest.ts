/** The part of a run file that is JSON. Numbers that JSON lacks are spelt out as strings. */
import * as z from 'zod/mini';
import { MAX_TRACE_NODES } from '../../trace/recorder';
import { damaged, type SavedRun } from './saved-run';

const COUNT = z.int().check(z.nonnegative());
const SECONDS = z.number().check(z.nonnegative());
const spelt = (...words: string[]): z.ZodMiniType<number> =>
  z.pipe(z.union([z.number(), z.enum(words)]), z.transform(Number));
const COLUMN = z.pipe(
  z.array(spelt('Infinity', '-Infinity', 'NaN')),
  z.transform((numbers) => new Float64Array(numbers)),
);
const COST = z.number().check(z.refine(Number.isInteger));
const POINT = {
  bound: spelt('Infinity', '-Infinity').check(z.refine((cost) => cost === Math.trunc(cost))),
  best: z.nullable(COST),
  nodes: COUNT,
  seconds: SECONDS,
};

const MANIFEST = z.object({
  fileName: z.string().check(z.regex(/^[^/]+$/)),
  options: z.record(z.string(), z.unknown()),
  decomposition: z.nullable(
    z.object({
      root: COUNT,
      clusters: z.array(z.object({ parent: z.nullable(COUNT), variables: z.array(COUNT) })),
    }),
  ),
  clusters: z.nullable(
    z.object({
      active: z.nullable(COUNT),
      lowerBounds: COLUMN,
      upperBounds: COLUMN,
      recorded: COLUMN,
      reused: COLUMN,
    }),
  ),
  verdict: z.discriminatedUnion('kind', [
    z.object({
      kind: z.literal('ended'),
      status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown']),
      interruption: z.nullable(z.enum(['time-limit', 'backtrack-limit', 'gap', 'stopped'])),
    }),
    z.object({ kind: z.literal('failed'), reason: z.string() }),
  ]),
  progress: z.nullable(z.object({ ...POINT, backtracks: COUNT })),
  bounds: z.array(z.object({ ...POINT, solutions: COUNT })),
  solutionCount: COUNT,
  trace: z.array(
    z.object({
      count: COUNT.check(z.lte(MAX_TRACE_NODES)),
      valueSets: z.array(z.array(COUNT)),
      truncated: z.boolean(),
    }),
  ),
});

export type Manifest = z.infer<typeof MANIFEST>;

export function writeManifest(run: SavedRun): Uint8Array {
  const { fileName, options, decomposition, clusters, verdict, progress, bounds } = run;
  const manifest: Record<keyof Manifest, unknown> = {
    fileName,
    options,
    decomposition,
    clusters,
    verdict,
    progress,
    bounds,
    solutionCount: run.solutions.costs.length,
    trace: run.trace.map(({ count, valueSets, truncated }) => ({ count, valueSets, truncated })),
  };
  return new TextEncoder().encode(JSON.stringify(manifest, spellOut));
}

function spellOut(_key: string, value: unknown): unknown {
  if (value instanceof Float64Array) return [...value];
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

export function readManifest(bytes: Uint8Array): Manifest {
  const { data, error } = MANIFEST.safeParse(parseJson(bytes));
  if (data) return data;
  throw damaged(`its summary has no valid ${error.issues[0].path.join('.') || 'fields'}`);
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damaged('its summary is not JSON');
  }
}
