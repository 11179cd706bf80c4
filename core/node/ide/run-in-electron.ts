import { spawn } from 'node:child_process';
import { electronEnvironment, sandboxFlags } from './find-electron';

/** A failure this early is the machine's: a missing library, no sandbox, a dead display. */
const START_MILLISECONDS = 5000;

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const DELIBERATE_SIGNALS: readonly (string | null)[] = [...ENDING_SIGNALS, 'SIGKILL'];

/** Resolves to Electron's exit status, or to null if it could not start. */
export async function runInElectron(binary: string, args: string[]): Promise<number | null> {
  const started = Date.now();
  const electron = spawn(binary, [...sandboxFlags(), ...args], {
    stdio: 'inherit',
    env: electronEnvironment(),
  });
  const forward = (signal: NodeJS.Signals): void => void electron.kill(signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, forward);

  const status = await new Promise<number | null>((resolve) => {
    electron.once('error', () => resolve(null));
    electron.once('exit', (code, signal) => {
      const deliberate = code === 0 || electron.killed || DELIBERATE_SIGNALS.includes(signal);
      resolve(deliberate || Date.now() - started > START_MILLISECONDS ? (code ?? 1) : null);
    });
  });
  for (const signal of ENDING_SIGNALS) process.off(signal, forward);
  return status;
}
