/** A file that cannot be turned into text, or text that cannot be turned into that file. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
    this.name = 'FileError';
  }
}
