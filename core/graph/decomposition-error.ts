/** No decomposition can be made as asked. The message is for the user. */
export class DecompositionError extends Error {}
