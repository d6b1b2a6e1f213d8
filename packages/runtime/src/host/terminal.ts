/** The interactive side of a host. */
export interface Terminal {
  /** Standard output takes colours and cursor movement. */
  readonly showsEffects: boolean;
  /** Standard error takes a progress line that is redrawn in place. */
  readonly showsProgress: boolean;
  /** A person can answer on standard input. */
  readonly takesInput: boolean;
}
