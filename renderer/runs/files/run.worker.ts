import { expose } from 'comlink';
import { runService } from './run-service';

expose(runService);
