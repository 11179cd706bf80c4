export interface Choice<Value extends string | number> {
  readonly value: Value;
  readonly label: string;
}
