import type { Examples } from "./example.js";
import { COLUMNS } from "./columns.js";
import { CONSOLE } from "./console.js";
import { CONTENTS } from "./contents.js";
import { CONTROL_FLOW } from "./control-flow.js";
import { DATES } from "./dates.js";
import { FILE_SYSTEM } from "./file-system.js";
import { JOBS } from "./jobs.js";
import { JOINS } from "./joins.js";
import { LANGUAGE } from "./language.js";
import { LOOKUPS } from "./lookups.js";
import { MATH } from "./math.js";
import { PIVOTS } from "./pivots.js";
import { REPORTS } from "./reports.js";
import { ROWS } from "./rows.js";
import { SERIES } from "./series.js";
import { TABLE_FILES } from "./table-files.js";
import { TABLES } from "./tables.js";
import { TEXT } from "./text.js";
import { VARIABLES } from "./variables.js";

export const EXAMPLES: Examples = {
  ...COLUMNS,
  ...CONSOLE,
  ...CONTENTS,
  ...CONTROL_FLOW,
  ...DATES,
  ...FILE_SYSTEM,
  ...JOBS,
  ...JOINS,
  ...LANGUAGE,
  ...LOOKUPS,
  ...MATH,
  ...PIVOTS,
  ...REPORTS,
  ...ROWS,
  ...SERIES,
  ...TABLE_FILES,
  ...TABLES,
  ...TEXT,
  ...VARIABLES,
};
