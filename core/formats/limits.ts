/** Past these a model is refused. Below them, time and memory grow in step with the file. */
export const MAX_MODEL_BYTES = 2 ** 30;
export const MAX_VARIABLES = 10_000_000;
export const MAX_DOMAIN_SIZE = 2 ** 31 - 1;
export const MAX_NESTING = 1000;

/** A reader gives up after this many errors, and falls silent after this many warnings. */
export const MAX_FINDINGS = 100;
