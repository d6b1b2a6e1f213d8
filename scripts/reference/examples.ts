export interface Example {
  readonly title: string;
  /** A whole program, which needs no file, keyboard or network. */
  readonly source: string;
  /** What it prints. test/docs.test.ts checks this. */
  readonly output: string;
}

/** By chapter. */
export type Examples = Readonly<Record<string, readonly Example[]>>;

export const EXAMPLES: Examples = {
  math: [{ title: "Rounding", source: "echo( round( 17.38, 0.05 ) );\n", output: "17.4\n" }],
};
