import { ModelClient } from './model-client';
import ModelWorker from './model.worker?worker';

export const models = new ModelClient(() => new ModelWorker());
