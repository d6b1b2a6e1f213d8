// What the page and its workers tell each other.

export type Files = ReadonlyMap<string, Blob>;

export const SCRIPT_NAME = "script.b4p";

export interface Message {
  readonly kind: "output" | "note" | "warning" | "error";
  readonly text: string;
  readonly line?: number;
}

export interface TableOutline {
  readonly name: string;
  /** Without the header row. */
  readonly rows: number;
  readonly columns: number;
  /** Absent if the step made the table. */
  readonly rowsBefore?: number;
  readonly isChanged: boolean;
  /** By column number. */
  readonly marks: Record<number, "new" | "changed">;
  /** The headers of the columns that it added, changed and removed. */
  readonly added: readonly string[];
  readonly changed: readonly string[];
  readonly removed: readonly string[];
}

export interface Statement {
  readonly line: number;
  readonly text: string;
}

export interface Step extends Statement {
  readonly tables: readonly TableOutline[];
  /** The names of the tables that are gone after it. */
  readonly deleted: readonly string[];
  /** Its tables did not fit into the memory for steps. */
  readonly isLeftOut: boolean;
}

export interface Outcome {
  readonly failed: boolean;
  readonly milliseconds: number;
  readonly tables: readonly TableOutline[];
  readonly steps: readonly Step[];
  /** Statements that ran after the last one that is listed. */
  readonly unlistedSteps: number;
  readonly saved: Files;
}

/** A table after a step, or without one at the end of the run. */
export interface TableAddress {
  readonly name: string;
  readonly step?: number;
}

export interface Cell {
  readonly text: string;
  readonly isNumber: boolean;
  readonly css?: Record<string, string | undefined>;
  readonly comment?: string;
  /** Its text before the step, if the step changed it. */
  readonly was?: string;
}

export interface Layout {
  readonly headers: readonly Cell[];
  /** In characters. */
  readonly widths: readonly number[];
  readonly isStyled: boolean;
}

export interface Summary {
  readonly kind: "number" | "date" | "text" | "mixed" | "empty";
  readonly blanks: number;
  readonly distinct: number;
  /** Counting stopped at `distinct`. */
  readonly hasMore: boolean;
  /** Of numbers and dates, such as "3 to 41". */
  readonly range?: string;
  readonly bars: readonly { label: string; count: number }[];
}

export interface Module {
  readonly code: string;
  /** For each line of the code, its line in the script. */
  readonly lines: readonly (number | undefined)[];
  /** The code with its source map inside. */
  readonly download: string;
}
