import { modelClient } from '../analysis/current-models';
import type { GraphService } from './graph-service';
import GraphWorker from './graph.worker?worker';

export const graphs = modelClient<GraphService>(() => new GraphWorker());
