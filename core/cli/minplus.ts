#!/usr/bin/env node
import { EXIT } from './command';
import { main } from './main';
import { ProcessTerminal } from './process-terminal';

const terminal = new ProcessTerminal();
void main(process.argv.slice(2), terminal).then((status) => {
  process.exitCode = terminal.failed ? EXIT.usage : status;
});
