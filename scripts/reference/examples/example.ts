export interface Example {
  /** Unique in its chapter. */
  readonly title: string;
  /** A whole program, which needs no file but those that it writes itself. */
  readonly source: string;
  /** What it prints, with one line for each warning or error. test/docs.test.ts checks this. */
  readonly output: string;
  /** The lines that the user types. */
  readonly input?: string;
  /** It uses something that no web page has, such as the shell or the network. */
  readonly needsComputer?: boolean;
}

/** By chapter. */
export type Examples = Readonly<Record<string, readonly Example[]>>;

/** Both texts start with a line break, so that their first lines align with the rest. */
export const example = (
  title: string,
  source: string,
  output: string,
  needs?: Pick<Example, "input" | "needsComputer">,
): Example => ({ title, source: source.slice(1), output: output.slice(1), ...needs });

/** Printed text as an example holds it: without blanks at the ends of lines, and with one time for all listed files. */
export const asShown = (printed: string): string =>
  printed.replace(/ +$/gm, "").replace(/(?<=\d {2})\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/gm, "2025-06-02 09:30:00");
