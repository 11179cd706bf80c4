import { proxy, wrap } from 'comlink';
import type { InquiryNews, InquiryRequest, serveInquiry } from './inquiry-service';
import InquiryWorker from './inquiry.worker?worker';

/** Each question has a worker to itself, so that aborting ends the search at once. */
export function inquireInWorker(
  request: InquiryRequest,
  tell: (news: InquiryNews) => void,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const worker = new InquiryWorker();
  return new Promise<void>((resolve, reject) => {
    signal.addEventListener('abort', () => resolve());
    worker.addEventListener('error', () => reject(new Error('its worker crashed')));
    wrap<typeof serveInquiry>(worker)(request, proxy(tell)).then(resolve, reject);
  }).finally(() => worker.terminate());
}
