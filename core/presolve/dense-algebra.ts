/** Arithmetic on dense tables whose scopes differ. */
import { advanceTuple } from '../model/table';

/** For each variable of a target table and each of its values, a step into a source table. */
export type Steps = readonly Int32Array[];

/** How far apart in a dense table two tuples are that differ by one in `variable`. 0 if absent. */
export function strideOf(
  variable: number,
  scope: readonly number[],
  sizes: readonly number[],
): number {
  const position = scope.indexOf(variable);
  if (position < 0) return 0;
  return scope.slice(position + 1).reduce((stride, later) => stride * sizes[later], 1);
}

/** The steps that read a table over `source` in the order of one over `target`. */
export function alignment(
  target: readonly number[],
  source: readonly number[],
  sizes: readonly number[],
): Steps {
  return target.map((variable) => {
    const stride = strideOf(variable, source, sizes);
    return new Int32Array(sizes[variable]).map((_, value) => value * stride);
  });
}

/** Adds to each target tuple the source cost that its steps lead to. From `top` on, it is forbidden. */
export function addCosts(
  target: Float64Array,
  source: Float64Array,
  steps: Steps,
  top: number,
): void {
  const inner = steps.at(-1) ?? Int32Array.of(0);
  const outerSizes = steps.slice(0, -1).map(({ length }) => length);
  const outer = new Int32Array(outerSizes.length);
  let index = 0;
  do {
    let row = 0;
    for (let position = 0; position < outer.length; position++) {
      row += steps[position][outer[position]];
    }
    for (let value = 0; value < inner.length; value++, index++) {
      const cost = target[index] + source[row + inner[value]];
      target[index] = cost < top ? cost : Infinity;
    }
  } while (advanceTuple(outer, outerSizes));
}
