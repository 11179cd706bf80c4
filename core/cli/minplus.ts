#!/usr/bin/env node
import { main } from './main';
import { ProcessTerminal } from './process-terminal';

void main(process.argv.slice(2), new ProcessTerminal()).then((status) => {
  process.exitCode = status;
});
