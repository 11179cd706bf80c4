import { useStore } from '../../store/store';
import type { Remote } from 'comlink';
import { WorkerClient } from '../../workers/worker-client';
import type { RunService } from './run-service';

/** Work that lasts longer than this is shown, with a way to cancel it. */
const QUIET_MS = 700;

/** In a worker of its own, which takes its memory with it. Null if the user cancels. */
export async function inRunWorker<Result>(
  label: string,
  request: (service: Remote<RunService>) => Promise<Result>,
): Promise<Result | null> {
  const state = useStore.getState;
  const worker = new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' });
  const job = { label, cancel: (): void => undefined };
  const cancelled = new Promise<null>((resolve) => (job.cancel = () => resolve(null)));
  const timer = setTimeout(() => {
    state().setRunJobs([...state().runJobs, job]);
    state().revealSideView('runs');
  }, QUIET_MS);
  try {
    return await Promise.race([
      new WorkerClient<RunService>(() => worker).call(request),
      cancelled,
    ]);
  } finally {
    clearTimeout(timer);
    worker.terminate();
    state().setRunJobs(state().runJobs.filter((other) => other !== job));
  }
}
