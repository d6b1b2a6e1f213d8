/** What a piece of code may do, one bit each. */
export type Flags = number;

export const FAILS = 1;
export const READS_SETTINGS = 2;
export const CHANGES_SETTINGS = 4;
export const READS_TABLES = 8;
export const CHANGES_TABLES = 16;
export const CONFIGURES_TABLES = 32;
/** Variables that other code can reach too. A function's own `let` is not one of them. */
export const READS_VARIABLES = 64;
export const CHANGES_VARIABLES = 128;
export const REMOVES_VARIABLES = 256;
/** The console, files, timers, and whatever else gives another answer each time. */
export const USES_WORLD = 512;
/** Leaves by `throw`, `end` or `exit`. */
export const SIGNALS = 1024;
/** Leaves by `return`, `break` or `continue`. */
export const JUMPS = 2048;
/** Needs its function's variables to be in a scope that the run can ask. */
export const ASKS_SCOPE = 4096;
/** May use any variable at all, by a computed name or in code that is compiled at run time. */
export const IS_DYNAMIC = 8192;
/** May leave a reference to a system variable, through which any other variable may be a setting. */
export const LENDS_SETTINGS = 16384;

export const ANYTHING = 32767;
/** What can be told from outside that it has happened, other than an error. */
export const ACTS = CHANGES_SETTINGS | CHANGES_TABLES | CHANGES_VARIABLES | USES_WORLD | SIGNALS | JUMPS;
