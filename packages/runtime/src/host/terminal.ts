/** Theme colour names, each with the colour name or `#RRGGBB` that the script gave it. */
export type Theme = ReadonlyMap<string, string>;

/** The interactive side of a host. */
export interface Terminal {
  /** Standard output takes colours and cursor movement. */
  readonly showsEffects: boolean;
  /** Standard error takes a progress line that is redrawn in place. */
  readonly showsProgress: boolean;
  /** A person can answer on standard input. */
  readonly takesInput: boolean;
  /** Undefined if standard output is no screen. */
  size(): { columns: number; rows: number } | undefined;
  /** Carries out one of the codes in console/codes.ts, if effects are shown. */
  effect(code: number, theme?: Theme): void;
  /** Sends an ANSI sequence, if effects are shown. What it changes is undone when the program ends. */
  control(sequence: string): void;
  /** One key press, unechoed: a character or an escape sequence. Undefined at the end of input or of the wait. */
  readKey(milliseconds?: number): string | undefined;
  /** Counted from 1; undefined if the terminal does not say. */
  cursor(): { column: number; row: number } | undefined;
}
