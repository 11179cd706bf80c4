import { expose } from 'comlink';
import { GraphService } from './graph-service';

expose(new GraphService());
