import { expose } from 'comlink';
import { ModelService } from './model-service';

expose(new ModelService());
