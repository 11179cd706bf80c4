/** An option that is valid in itself, but does not fit the model. The message is for the user. */
export class OptionError extends Error {}
