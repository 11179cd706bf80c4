/** What was thrown, in words. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says what failed on which file, unless the error already does. */
export function failureMessage(verb: string, fileName: string, error: unknown): string {
  const reason = reasonOf(error);
  return reason.includes(fileName) ? reason : `Could not ${verb} ${fileName}: ${reason}`;
}
