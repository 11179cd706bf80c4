/** Checks on data from outside the main process: the page's arguments, and stored state. */
export type Shape<Value> = (value: unknown) => value is Value;

export type Shapes<Fields> = { readonly [Key in keyof Fields]-?: Shape<Fields[Key]> };

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
export const isInteger = (value: unknown): value is number => Number.isSafeInteger(value);
export const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;

export function oneOf<const Value>(...choices: readonly Value[]): Shape<Value> {
  return (value): value is Value => choices.some((choice) => choice === value);
}

export function optional<Value>(shape: Shape<Value>): Shape<Value | undefined> {
  return (value) => value === undefined || shape(value);
}

export function listOf<Item>(shape: Shape<Item>): Shape<Item[]> {
  return (value): value is Item[] => Array.isArray(value) && Array.from(value).every(shape);
}

export function objectOf<Fields extends object>(shapes: {
  readonly [Key in keyof Fields]: Shape<Fields[Key]>;
}): Shape<Fields> {
  const fields = Object.entries<Shape<unknown>>(shapes);
  return (value): value is Fields =>
    typeof value === 'object' &&
    value !== null &&
    fields.every(([key, shape]) => shape(Reflect.get(value, key)));
}
