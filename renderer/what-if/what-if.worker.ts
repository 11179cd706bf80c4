import { expose } from 'comlink';
import { WhatIfService } from './what-if-service';

expose(new WhatIfService());
