/** Fits a list of names into lines of so many characters, and says how many were left out. */
export function nameLines(
  variables: ArrayLike<number>,
  names: readonly string[],
  columns: number,
  maxLines: number,
): string[] {
  if (maxLines < 1 || variables.length === 0) return [];
  const lines: string[] = [];
  let line = '';
  for (let index = 0; index < variables.length; index++) {
    const name = names[variables[index]];
    const after = variables.length - index - 1;
    const limit = (): number =>
      columns - (lines.length === maxLines - 1 && after > 0 ? ` +${after}`.length : 0);
    if (line !== '' && line.length + 1 + name.length > limit()) {
      if (lines.length === maxLines - 1) return [...lines, `${line} +${after + 1}`];
      lines.push(line);
      line = '';
    }
    if (line === '' && name.length > limit() && limit() < 3) return [...lines, `+${after + 1}`];
    line = line === '' ? shorten(name, limit()) : `${line} ${name}`;
  }
  return [...lines, line];
}

export function shorten(text: string, columns: number): string {
  return text.length <= columns ? text : `${text.slice(0, Math.max(0, columns - 1))}…`;
}

/** On one line, which the page cuts to the room that it has. */
export function nameList(variables: ArrayLike<number>, names: readonly string[]): string {
  return nameLines(variables, names, 600, 1).join('');
}
