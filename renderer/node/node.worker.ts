import { expose } from 'comlink';
import { NodeService } from './node-service';

expose(new NodeService());
