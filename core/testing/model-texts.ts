/** Models for tests of whole runs, with answers that can be checked on paper. */

/** The assignments 00, 01, 10 and 11 cost 5, 3, 4 and the forbidden 10. */
export const SMALL_WCSP = `small 2 2 2 10
2 2
1 0 0 1
1 4
2 0 1 0 3
0 0 5
0 1 3
1 1 6
`;

/** Line 4 gives the value 7 to a variable that has two. */
export const BROKEN_WCSP = SMALL_WCSP.replace('\n1 4\n', '\n7 4\n');

/** Its best assignment, tea in a large cup, is worth 2.75. */
export const MAXIMISING_CFN = `{
  "problem": { "name": "drinks", "mustbe": ">0.00" },
  "variables": { "drink": ["coffee", "tea"], "cup": ["small", "large"] },
  "functions": { "joy": { "scope": ["drink", "cup"], "costs": [1.5, -1, 0.25, 2.75] } }
}
`;

/** Soft pigeonholes: solutions come at once, and the proof takes longer than any test. */
export function endlessWcsp(): string {
  const [pigeons, holes] = [40, 9];
  const functions: string[] = [];
  for (let first = 0; first < pigeons; first++) {
    for (let second = first + 1; second < pigeons; second++) {
      const clashes = Array.from(
        { length: holes },
        (_, hole) => `${hole} ${hole} ${1 + ((first * second + hole * first + second) % 7)}`,
      );
      functions.push([`2 ${first} ${second} 0 ${holes}`, ...clashes].join('\n'));
    }
  }
  const header = `pigeons ${pigeons} ${holes} ${functions.length} 100000`;
  return [header, `${holes} `.repeat(pigeons), ...functions, ''].join('\n');
}
