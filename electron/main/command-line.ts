import path from 'node:path';

/** The files and folders on a command line. Unpackaged, Electron's first operand is the app. */
export function pathsIn(argv: readonly string[], unpackaged: boolean, cwd: string): string[] {
  return argv
    .slice(1)
    .filter((argument) => argument !== '' && !argument.startsWith('-'))
    .slice(unpackaged ? 1 : 0)
    .map((operand) => path.resolve(cwd, operand));
}
