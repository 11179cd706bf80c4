import type { Command } from '../commands/command';
import { EXAMPLES, openExample } from './examples';

export const EXAMPLE_COMMANDS: readonly Command[] = EXAMPLES.map((example) => ({
  id: `example.${example.file}`,
  title: example.title,
  run: () => openExample(example),
}));
