import { expose } from 'comlink';
import { DecompositionService } from './decomposition-service';

expose(new DecompositionService());
