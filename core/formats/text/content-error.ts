/** A file that cannot be turned into text, or text that cannot be turned into that file. */
export class ContentError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
    this.name = 'ContentError';
  }
}
