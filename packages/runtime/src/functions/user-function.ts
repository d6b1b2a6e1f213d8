export interface UserFunction {
  readonly name: string;
}
