/** Times the built command line beside toulbar2, as whole processes. */
import { basename, dirname, join, resolve } from 'node:path';
import { compare, geometricMean, type Contender, type Score } from './compare';
import { measure } from './measure';
import { benchMinimumFill } from './min-fill';
import { parsePlan, type Plan } from './plan';

const HEADINGS = ['Optimum', 'Minplus', 'Memory', 'toulbar2', 'Memory', 'Ratio'];

async function bench({ files, runs, flags }: Plan): Promise<number> {
  const script = join(dirname(process.argv[1]), 'minplus.cjs');
  const ours: Contender = {
    name: 'Minplus',
    run: (file) => measure(process.execPath, [script, file, ...flags]),
  };
  const peer: Contender = {
    name: 'toulbar2',
    run: (file) => measure('toulbar2', [file, ...flags]),
  };

  const width = Math.max(...files.map((file) => basename(file).length), 'Model'.length);
  const printRow = (name: string, cells: readonly string[]): void =>
    console.log([name.padEnd(width), ...cells.map((cell) => cell.padStart(10))].join(' '));

  printRow('Model', HEADINGS);
  const ratios: number[] = [];
  for (const file of files) {
    try {
      // npm runs a script in the project's root, and tells it where the user was.
      const result = await compare(resolve(process.env.INIT_CWD ?? '', file), ours, peer, runs);
      const ratio = result.ours.seconds / result.peer.seconds;
      ratios.push(ratio);
      const scores = [result.ours, result.peer].flatMap(scoreCells);
      printRow(basename(file), [result.answer, ...scores, ratio.toFixed(2)]);
    } catch (error) {
      console.error(`FAILED ${file}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  if (ratios.length < files.length) {
    console.error(`FAILED on ${files.length - ratios.length} of ${files.length} models.`);
    return 1;
  }
  const mean = geometricMean(ratios).toFixed(2);
  console.log(`Geometric mean of the ratios: ${mean}. Runs behind each median time: ${runs}.`);
  return 0;
}

function scoreCells({ seconds, peakBytes }: Score): string[] {
  return [
    `${seconds.toFixed(3)} s`,
    peakBytes === null ? '-' : `${Math.round(peakBytes / 1e6)} MB`,
  ];
}

const args = process.argv.slice(2);
const plan = parsePlan(args);
if (args.join() === '--min-fill') {
  benchMinimumFill();
} else if (plan) {
  void bench(plan).then((status) => {
    process.exitCode = status;
  });
} else {
  console.error('Usage: npm run bench -- FILE… [--runs=N] [-- flags for both solvers]');
  console.error('       npm run bench -- --min-fill');
  process.exitCode = 2;
}
