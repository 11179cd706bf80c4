/** Why a solver's process ended unasked, going by what it wrote to standard error. */
export function describeDeath(errors: string): string {
  if (/out of memory|\bOOM\b|allocation failed/i.test(errors)) {
    return 'The solver ran out of memory.';
  }
  const thrown = /^\w*Error\b.*/m.exec(errors);
  return thrown
    ? `The solver crashed: ${thrown[0]}`
    : 'The solver’s process ended unexpectedly. The system may have killed it for lack of memory.';
}
