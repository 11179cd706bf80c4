/** The values of `-O`. Apart from their algorithms, so that the option table need not load those. */
export const ORDERINGS = [
  { value: -1, name: 'Maximum cardinality' },
  { value: -2, name: 'Minimum degree' },
  { value: -3, name: 'Minimum fill-in' },
  { value: -4, name: 'Maximum spanning tree' },
  { value: -5, name: 'Reverse Cuthill-McKee' },
  { value: -6, name: 'Approximate minimum degree' },
  { value: -7, name: 'File order' },
  { value: -8, name: 'Lexicographic' },
  { value: -9, name: 'Topological' },
] as const;

export const MINIMUM_FILL = -3;
export const APPROXIMATE_MINIMUM_DEGREE = -6;
export const FILE_ORDER = -7;
