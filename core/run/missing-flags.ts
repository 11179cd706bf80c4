/** The flags of toulbar2 that Minplus knows of but does not implement, by what they are for. */
const FLAGS_BY_FEATURE: Readonly<Record<string, string>> = {
  'enumerating and counting solutions': '-a -D',
  'diverse solutions': '-div -divm -mdd -mddh',
  'probabilistic models': '-logz -sigma -epsilon',
  'changing the scale of costs': '-precision -C -qpmult',
  'further preprocessing': '-p -t -dec -card -n -amo -S -M -hve -pwc -minqual',
  'TRW-S': `-trws --trws-order -trws-n-iters -trws-n-iters-no-change -trws-n-iters-compute-ub
    --trws-n-iters --trws-n-iters-no-change --trws-n-iters-compute-ub`,
  'virtual arc consistency': `-A -V -T -P -vaclin -vacthr -vacint
    -rasps -raspslds -raspsdeg -raspsini`,
  'other ways to propagate': '-o -mst -sortc -kpdp -kdp',
  'other ways to branch': '-b -var -m -sortd -bisupport -sopen',
  'limited discrepancy search': '-l',
  restarts: '-L',
  'local search': '-i -pils -lrbcd',
  'variable neighbourhood search': '-vns -vnsini -ldsmin -ldsmax -ldsinc -kmin -kmax -kinc -best',
  'merging clusters during search': '-F',
  'solving one subtree of clusters': '-I',
  'parallel search': '-burst -eps --threads',
  'other levels of output': '-v -Z',
  'saving the model': '-z',
  'random models': '-random',
};

/** Each flag, with what it is for. */
export const MISSING_FLAGS: ReadonlyMap<string, string> = new Map(
  Object.entries(FLAGS_BY_FEATURE).flatMap(([feature, flags]) =>
    flags.split(/\s+/).map((flag) => [flag, feature]),
  ),
);

const NEUTRAL_SETTINGS = new Set(
  `-b --threads=1 -v=0 -C=1 -p=-1 -t=0 -n=0 -M=0 -hve=0 -pwc=0 -trws=-1 -A=0 -rasps=0
   -var=0 -m=0 -sopen=0 -div=0 -F=-1 -eps=0`.split(/\s+/),
);

/** Whether a use of a missing flag asks for just what Minplus does anyway. */
export function holdsAlready(argument: string): boolean {
  // Branching is always binary, so that alone cannot be switched off.
  return argument.endsWith(':') && !argument.includes('=')
    ? argument !== '-b:'
    : NEUTRAL_SETTINGS.has(argument);
}
