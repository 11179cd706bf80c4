import type { Command } from './command';

export interface PaletteEntry {
  readonly command: Command;
  /** From the command's id: `File` for `file.save`. */
  readonly group: string;
}

/** The commands that hold every word of the query, with titles that start with it first. */
export function paletteEntries(commands: readonly Command[], query: string): PaletteEntry[] {
  const wanted = query.trim().toLowerCase();
  const rank = ({ command }: PaletteEntry): number =>
    command.title.toLowerCase().startsWith(wanted) ? 0 : 1;
  return commands
    .map((command) => ({
      command,
      group: command.id[0].toUpperCase() + command.id.slice(1, command.id.indexOf('.')),
    }))
    .filter(({ command, group }) => {
      const text = `${group} ${command.title}`.toLowerCase();
      return wanted.split(/\s+/).every((word) => text.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b));
}
