export interface Example {
  /** Unique in its chapter. */
  readonly title: string;
  /** A whole program, which needs no file, keyboard or network. */
  readonly source: string;
  /** What it prints, without blanks at the ends of lines. test/docs.test.ts checks this. */
  readonly output: string;
}

/** By chapter. */
export type Examples = Readonly<Record<string, readonly Example[]>>;

/** Both texts start with a line break, so that their first lines align with the rest. */
export const example = (title: string, source: string, output: string): Example => ({
  title,
  source: source.slice(1),
  output: output.slice(1),
});
