import { wrap } from 'comlink';
import type { Layout, LayoutJob, layOut } from './layout';
import LayoutWorker from './layout.worker?worker';

/** Each job has a worker to itself, so that aborting stops the work at once. */
export function layOutInWorker(job: LayoutJob, signal: AbortSignal): Promise<Layout> {
  signal.throwIfAborted();
  const worker = new LayoutWorker();
  return new Promise<Layout>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('the layout was cancelled')));
    worker.addEventListener('error', () => reject(new Error('the layout worker crashed')));
    wrap<typeof layOut>(worker)(job).then(resolve, reject);
  }).finally(() => worker.terminate());
}
