// The contract between compiled modules and the runtime: all that generated code may use. A module lives for ever, so
// nothing here may go or change its meaning. What the compiler stops writing moves to compat/, and whatever is added
// raises the version. test/old-modules/contract.txt guards the list.

import type { Cells } from "../tables/access/cells.js";
import type { Header } from "../tables/access/header.js";
import type { PerText, Unchanging } from "../tables/access/remembered.js";
import type { KeySeeker } from "../tables/search/key-seeker.js";
import type { FastForms } from "../library/declare/builtin.js";
import type { allMembers } from "../run/loops.js";
import type { Runtime } from "../run/runtime.js";
import type { Settings } from "../run/settings.js";
import type { Jump } from "../run/signals.js";
import type { ColumnCursor, RowCursor } from "../run/table-loops.js";
import type { Scope } from "../variables/scope.js";
import type { Variable } from "../variables/variable.js";
import type * as doubts from "./doubts.js";
import type * as ignoredLines from "./ignored-lines.js";
import type * as helpers from "./operations.js";
import type * as systemVariables from "./system-variables.js";

export { CONTRACT_VERSION } from "../run/version.js";

/** What a module may import from `b4pjs/runtime/core`. Built-ins come from their chapters, as they are declared. */
export type Helper = keyof typeof helpers;

const membersOf =
  <Owner>() =>
  <const Names extends readonly (keyof Owner)[]>(...names: Names): Names =>
    names;

/** What it may import from the entries that are neither the core nor a chapter. */
export const ENTRIES = {
  doubts: membersOf<typeof doubts>()(
    "checkColumn",
    "checkColumns",
    "checkComparison",
    "checkConverted",
    "checkTotals",
    "checkUnequal",
  ),
  "ignored-lines": membersOf<typeof ignoredLines>()("ignoreWarnings"),
  "system-variables": membersOf<typeof systemVariables>()("namedVariable", "systemVariable"),
};

/** The fields and methods that it may use, by what has them. */
export const MEMBERS = {
  run: membersOf<Runtime>()("at", "context", "globals", "scope", "settings", "table"),
  settings: membersOf<Settings>()("epsilon"),
  scope: membersOf<Scope>()("mode", "sharesLocals", "slot", "target", "variable"),
  variable: membersOf<Variable>()("current", "exists", "get", "peek", "raw", "set"),
  members: membersOf<Variable>()("at", "currentAt", "ensure", "field", "peekAt", "setAt"),
  bareMembers: membersOf<Variable>()("bare", "record", "records", "rows"),
  memberCursor: membersOf<ReturnType<typeof allMembers>>()("index", "name", "next", "value"),
  signal: membersOf<Jump>()("value"),
  rowCursor: membersOf<RowCursor>()("cells", "inColumns", "isNamed", "leave", "row", "select", "table", "text"),
  columnCursor: membersOf<ColumnCursor>()("column", "header", "index"),
  cells: membersOf<Cells>()("get", "set"),
  header: membersOf<Header>()("number", "read", "readAt", "value", "write", "writeAt"),
  seeker: membersOf<KeySeeker>()("isUseful", "skip"),
  remembered: membersOf<PerText & Unchanging>()("find", "keep", "value"),
  builtin: membersOf<FastForms>()(
    ...(["number", "numbers", "series", "string", "strings", "stringNumber", "stringNumbers", "threeStrings"] as const),
  ),
};

export type Member = (typeof MEMBERS)[keyof typeof MEMBERS][number];
export type FastForm = keyof FastForms;
