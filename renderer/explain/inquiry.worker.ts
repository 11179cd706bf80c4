import { expose } from 'comlink';
import { serveInquiry } from './inquiry-service';

expose(serveInquiry);
