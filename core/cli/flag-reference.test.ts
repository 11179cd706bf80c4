import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { flagReference } from './flag-reference';

const MANUAL = resolve('docs/command-line.md');
const GENERATED = /(?<=<!-- Generated[^>]*-->\n).*(?=<!-- End of generated)/s;

function table({ title, entries }) {
  const rows = entries.map((entry) => [`\`${entry.usage}\``, entry.default ?? '', entry.help]);
  const lines = [['Flag', 'Default', 'Meaning'], ['-', '-', '-'], ...rows].map(
    (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`,
  );
  return `\n### ${title}\n\n${lines.join('\n')}\n\n`;
}

test('the manual lists the flags as they are (`vitest run -u` updates it)', async () => {
  const tables = flagReference().map(table).join('');
  const manual = readFileSync(MANUAL, 'utf8');
  expect(manual).toMatch(GENERATED);
  const current = manual.replace(GENERATED, () => tables);
  await expect(await format(current, { parser: 'markdown' })).toMatchFileSnapshot(MANUAL);
});
