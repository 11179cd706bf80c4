import { utilityProcess, type MessagePortMain, type UtilityProcess } from 'electron';
import * as z from 'zod/mini';
import { describeDeath } from './solver-death';
import type { Page } from './page';

const KEPT_ERROR_CHARACTERS = 16_384;

/** One utility process for each run, which lives no longer than the page that asked for it. */
export function serveSolvers(page: Page, entry: string): void {
  const solvers = new Map<string, UtilityProcess>();

  function start(run: string, port: MessagePortMain): void {
    end(run);
    const solver = utilityProcess.fork(entry, [], { serviceName: 'Minplus solver', stdio: 'pipe' });
    solvers.set(run, solver);
    solver.postMessage(null, [port]);

    let errors = '';
    solver.stdout?.resume();
    solver.stderr?.on('data', (chunk: Buffer) => {
      errors = (errors + chunk.toString()).slice(-KEPT_ERROR_CHARACTERS);
    });
    solver.once('exit', () => {
      if (solvers.get(run) !== solver) return;
      solvers.delete(run);
      page.notify('solverDied', run, describeDeath(errors));
    });
  }

  function end(run: string): void {
    const solver = solvers.get(run);
    solvers.delete(run);
    // A process that is still starting cannot be killed yet.
    if (solver && !solver.kill()) solver.once('spawn', () => solver.kill());
  }

  page.onSolverRequest(start);
  page.answer('endSolver', [z.string()], end);
  page.onGone(() => [...solvers.keys()].forEach(end));
}
