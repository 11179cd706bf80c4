import type { DecompositionService } from './decomposition-service';
import DecompositionWorker from './decomposition.worker?worker';
import { InterruptibleClient } from './interruptible-client';

const start = (): Worker => new DecompositionWorker();

export const decomposer = new InterruptibleClient<DecompositionService>(start);

/** A worker of its own, so that a slow heuristic in the comparison does not hold up a redraw. */
export const comparer = new InterruptibleClient<DecompositionService>(start);
