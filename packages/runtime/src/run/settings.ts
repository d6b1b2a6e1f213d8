type Verbosity = "quiet" | "low" | "medium" | "high";

/** One run's settings: `runtime settings[...]` in the script, and the switches that it was started with. */
export interface Settings {
  verbose: Verbosity;
  epsilon: number;
  crlf: boolean;
  searchFilesIgnoreCase: boolean;
  /** Assumed where a file's bytes do not tell. */
  inputCharacterSet: string;
  outputCharacterSet: string;
  prompt: string;
  /** Text that starts with `=` becomes a formula in workbooks. */
  formulas: boolean;
  /** Formula-like text is neutralised in CSV files. */
  guardCsv: boolean;
  /** A warning ends the run as an error. */
  failOnWarning: boolean;
  /** The codes of warnings that are neither shown nor failed on. */
  ignoreWarnings: readonly string[];
}

export const defaultSettings = (): Settings => ({
  verbose: "low",
  epsilon: 1e-10,
  crlf: false,
  searchFilesIgnoreCase: false,
  inputCharacterSet: "utf-8",
  outputCharacterSet: "utf-8",
  prompt: ">> ",
  formulas: false,
  guardCsv: false,
  failOnWarning: false,
  ignoreWarnings: [],
});
