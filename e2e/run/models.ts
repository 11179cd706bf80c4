/** Models for the tests of runs, with answers that follow from how they are built. */

/** The best is wall=green, door=red, roof=tile, at 2000 + 600 + 69. */
export const HOUSE = JSON.stringify(
  {
    problem: { name: 'house', mustbe: '<100000' },
    variables: { wall: ['red', 'green', 'blue'], door: ['red', 'green'], roof: ['slate', 'tile'] },
    functions: {
      paint: { scope: ['wall'], costs: [3000, 2000, 4000] },
      match: { scope: ['wall', 'door'], costs: [900, 600, 600, 900, 600, 600] },
      cover: { scope: ['door', 'roof'], costs: [100, 69, 80, 90] },
    },
  },
  null,
  2,
);

/** The best is -1.25 + 6.00. The names are formulas to a spreadsheet. */
export const PROFIT = JSON.stringify({
  problem: { name: 'profit', mustbe: '>-100.00' },
  variables: { '=1+1': ['@low', '@high'], size: ['small', 'large'] },
  functions: {
    fee: { scope: ['=1+1'], costs: [-0.5, -1.25] },
    gain: { scope: ['=1+1', 'size'], costs: [1, 2, 3, 6] },
  },
});

/** Both values of its one variable are forbidden. */
export const IMPOSSIBLE = 'impossible 1 2 1 5\n2\n1 0 5 0\n';

/** Its function names a variable that it does not have. */
export const BROKEN = 'broken 1 2 1 5\n2\n1 7 0 0\n';

/** A random Max-CSP on a complete graph: solutions come at once, and a proof never. */
export function endlessModel(variables = 50, size = 8) {
  let state = 1;
  const randomCost = () => (state = (state * 48271) % 2147483647) % 10;
  const functions = {};
  for (let first = 0; first < variables; first++) {
    for (let second = 0; second < first; second++) {
      const costs = Array.from({ length: size * size }, randomCost);
      functions[`f${first}_${second}`] = { scope: [second, first], costs };
    }
  }
  return cfn('endless', Array(variables).fill(size), functions);
}

/**
 * One table over `bits` variables, whose costs fall to 1 in the order in which depth-first search
 * meets them with a static variable order. Under node consistency, every leaf is a better solution.
 */
export function floodModel(bits, idleVariables) {
  const scope = Array.from({ length: bits }, (_, index) => index);
  const costs = Array.from({ length: 2 ** bits }, (_, index) => 2 ** bits - index);
  const sizes = [...Array(bits).fill(2), ...Array(idleVariables).fill(1)];
  return cfn('flood', sizes, { countdown: { scope, costs } });
}

function cfn(name, sizes, functions) {
  const variables = Object.fromEntries(sizes.map((size, index) => [`x${index}`, size]));
  const text = JSON.stringify({ problem: { name, mustbe: '<100000000' }, variables, functions });
  return text.replace(/((?:[^,]*,){20})/g, '$1\n');
}
