// The words in which a built-in declares what it does to tables and headers.
// Each string is the name of a parameter. A step whose parameter has no argument is passed over.

export type TableStep = {
  /** By default, the built-in's first parameter that names a table. */
  readonly table?: string;
} & (
  | {
      /**
       * "needs": it fails without these headers. "asks": it finds out whether they are there. "adds": it adds those
       * that are missing. "leads": it moves them to the left.
       */
      readonly does: "needs" | "asks" | "adds" | "leads";
      readonly columns: string;
    }
  /** It adds columns even where their headers are taken, by default at the end. */
  | { readonly does: "inserts"; readonly columns: string; readonly before?: string }
  /** With an argument for `unless`, it may drop more or fewer. */
  | { readonly does: "drops"; readonly columns: string; readonly unless?: string }
  | { readonly does: "keeps"; readonly columns: string; readonly into?: string }
  | { readonly does: "renames"; readonly columns: string; readonly to: string }
  | { readonly does: "copies" | "moves" | "shares columns"; readonly into: string }
  /** It may change the header row, unless the argument for `row` is a later one. */
  | { readonly does: "writes"; readonly row?: string }
  /**
   * "thins": it may drop or reorder columns, and adds none. "makes": the table exists afterwards, with headers that
   * only the run knows. "tests": it finds out whether the table exists.
   */
  | { readonly does: "thins" | "makes" | "deletes" | "tests" }
  | { readonly does: "fills"; readonly rows: string }
  /** The table has the headers that its column rules start with, and then `also`. Without rules it is "makes". */
  | { readonly does: "declares"; readonly rules: string; readonly also?: string }
  | { readonly does: "loads"; readonly file: string; readonly format: string; readonly selection: string }
  | { readonly does: "loads sheets"; readonly file: string; readonly sheets: string }
  | { readonly does: "loads query"; readonly file: string; readonly query: string }
  /** Without `file` it may change any file, or the working directory. */
  | { readonly does: "saves"; readonly file?: string }
  /** With one of these words among its arguments, a missing header or row is no longer an error. */
  | { readonly does: "relaxes"; readonly words: readonly string[] }
  /** Its code runs in this table, rather than in the data rows of the first. */
  | { readonly does: "visits"; readonly mayBeHeaderRow?: boolean }
);

export const needs = (...names: string[]): TableStep[] => names.map((columns) => ({ does: "needs", columns }));
export const adds = (...names: string[]): TableStep[] => names.map((columns) => ({ does: "adds", columns }));
