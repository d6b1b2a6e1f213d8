// What each built-in does to tables and their headers. It stands apart from the declarations, as only `b4pjs check`
// and the language server read it, and no program should have to carry it.

import type { Signature } from "./declare/signature.js";
import type { TableStep } from "./declare/table-steps.js";

const needs = (...names: string[]): TableStep[] => names.map((columns) => ({ does: "needs", columns }));
const needsIn = (table: string, ...names: string[]): TableStep[] => needs(...names).map((step) => ({ ...step, table }));
const adds = (...names: string[]): TableStep[] => names.map((columns) => ({ does: "adds", columns }));
const inserts = (columns: string): TableStep => ({ does: "inserts", columns, before: "destination" });
const makes = (table?: string): TableStep => ({ does: "makes", table });

const WRITES: TableStep = { does: "writes" };
const WRITES_ROW: TableStep = { does: "writes", row: "row" };
const THINS: TableStep = { does: "thins" };
const ASKS: TableStep = { does: "asks", columns: "columns" };
const KEEPS: TableStep = { does: "keeps", columns: "columns" };
const LEADS: TableStep = { does: "leads", columns: "columns" };
const RENAMES: TableStep = { does: "renames", columns: "columns", to: "new names" };
const COPIES: TableStep = { does: "copies", into: "new table" };
const SAVES: TableStep = { does: "saves", file: "file" };
const SOURCE = "source table";
const DESTINATION = "destination table";

/** By chapter, a pattern for the names without their "table ", and the steps. The first pattern that fits counts. */
export const TABLE_STEPS: Readonly<Record<string, readonly (readonly [RegExp, ...TableStep[]])[]>> = {
  "table-basics": [
    [/^(append|append blank rows|forget memorized table columns)$/],
    [/^append on same/, WRITES],
    [/^(clear|create)/, makes()],
    [/^configure$/, { does: "relaxes", words: ["column not found", "header row"] }],
    [/^copy table columns/, ...needs("columns"), { ...KEEPS, into: "new table" }],
    [/^(copy table|split table selected rows)/, COPIES],
    [/^delete/, { does: "deletes" }],
    [/^existing$/, { does: "tests" }],
    [/^initialize$/, { does: "fills", rows: "rows" }],
    [/^rename$/, { does: "moves", into: "new name" }],
    [/^split table columns$/, ...needs("columns to move", "columns to copy"), THINS, COPIES],
  ],
  "table-cells": [
    [/^add row$/, ...adds("columns")],
    [/add missing row$/, ...adds("key columns", "further columns")],
    [/^read (row|column)/, ...needs("column", "columns")],
    [/^write row$/, ...adds("columns"), WRITES_ROW],
    [/^(find|read) cells/],
    [/^(replace|write)/, WRITES],
  ],
  "table-columns": [
    [/calculated columns$|^insert columns$/, ...needs("destination"), inserts("headers")],
    [/^insert missing columns$/, ...adds("headers")],
    [/^copy columns/, ...needs("columns"), ...adds("new columns")],
    [/^duplicate columns$/, ...needs("columns", "destination"), inserts("new headers")],
    [/^delete columns$/, { does: "drops", columns: "columns", unless: "count" }],
    [/^(delete|flip)/, ...needs("column", "first column", "last column"), THINS],
    [/^keep columns$/, ...needs("columns"), KEEPS],
    [/^keep existing columns$/, KEEPS],
    [/^rearrange columns$/, ...needs("columns"), LEADS],
    [/^rearrange existing columns$/, LEADS],
  ],
  "table-contents": [
    [/^(fill|substitute) vertically/, ...needs("columns")],
    [/^(fill|substitute) horizontally/, ...needs("first column", "last column")],
    [/^(flip|rotate|transpose)/, makes(), makes("new table")],
    [/^(clean|fit|delete cells|insert cells)/, WRITES],
  ],
  "table-distribute": [[/^distribute/, WRITES]],
  "table-explore": [[/^extract$/, makes("destination")]],
  "table-format": [[/^format numbers$/, ...needs("columns")]],
  "table-headers": [
    [/^check header$|^column number$/, { does: "asks", columns: "column" }],
    [/^check headers/, ASKS, WRITES],
    [/^(column numbers|expand headers|resolve headers)$/, ASKS],
    [/^rename existing headers$/, RENAMES],
    [/^rename/, ...needs("columns"), RENAMES],
    [/^correct/, WRITES],
    [/^(lift|search)/, makes()],
  ],
  "table-list": [[/^list( tables)?$/]],
  "table-manipulate": [[/^manipulate/, WRITES]],
  "table-pivot": [
    [/^consolidate/, ...needs("identifier columns", "columns to consolidate")],
    [/^extend/, ...needs("columns"), ...adds("index column")],
    [/^serialize/, WRITES],
    [/^spread/, ...needs("value column"), WRITES],
  ],
  "table-process": [
    [/^process (all|columns|selected columns)/, { does: "visits", mayBeHeaderRow: true }],
    [/^process selected rows fast$/, { does: "visits", mayBeHeaderRow: true }],
    [/^process/],
  ],
  "table-rows": [
    [/^(delete|insert) (remaining )?rows/, WRITES_ROW],
    [/^insert/, ...adds("index column")],
    [/^(delete|keep) selected rows$/, { does: "writes", row: "offset" }],
    [/^(delete blank|flip selected|rearrange)/],
    [/^flip rows$/, { does: "writes", row: "first row" }],
    [/^move/, { ...WRITES, table: "source" }, { ...WRITES, table: "destination" }],
  ],
  "table-search": [[/^find row$/, ...needs("columns")], [/^search( vertically)?$/]],
  "table-sort": [
    [/^rank/, ...adds("rank column"), ...needs("columns")],
    [/^sort columns$/, THINS],
    [/^sort/, ...needs("columns")],
  ],
  "table-summary": [[/^(histogram|summarize)/, ...needs("columns", "data columns"), makes("new table")]],
  "table-combine": [
    [/^arrange/, WRITES],
    [/^divide/, { does: "visits", table: "quotient table" }, makes("quotient table"), WRITES],
    [/^multiply/, { does: "visits", table: DESTINATION }, { does: "shares columns", into: DESTINATION }],
    [
      /(extend|exclusive|exclude) columns$/,
      { does: "shares columns", table: SOURCE, into: DESTINATION },
      { ...THINS, table: DESTINATION },
    ],
    // An empty destination becomes a copy of the source, but then its headers were not known before either.
    [
      /^(merge|overlay|intersect|subtract|exclude)/,
      { does: "tests", table: DESTINATION },
      { ...THINS, table: DESTINATION },
    ],
  ],
  "table-compare": [[/^compare/, makes("report table")]],
  "table-lookup": [
    [
      /^(lookup|integrate|expand|digest)/,
      ...needs("input columns"),
      ...needsIn("lookup table", "search columns", "output columns"),
      ...adds("destination columns"),
      { does: "writes", row: "feedback columns" },
      { does: "writes", row: "feedback columns", table: "lookup table" },
    ],
  ],
  "table-validate": [
    [/^check duplicates/, ...needs("identifier columns"), ...adds("set number column", "index column", "count column")],
    [/^describe/, ...needs("column"), ...adds("destination columns")],
    [/^validate$/, WRITES],
  ],
  "table-files": [
    [/^load/, { does: "loads", file: "file", format: "format", selection: "selection" }],
    [/^save/, SAVES],
  ],
  "excel-load": [
    [/^load excel file$/, { does: "loads sheets", file: "file", sheets: "sheets" }, makes("formula tables")],
    [/^advanced directory listing/, makes()],
    [/^(excel list|office document)/],
  ],
  "excel-save": [[/^save/, SAVES]],
  "excel-update": [[/^update/, SAVES, { does: "saves", file: "new file" }]],
  "data-files": [
    [/^load/, { does: "loads query", file: "file", query: "query" }],
    [/^save/, SAVES],
    [/^set/, ...needs("columns")],
  ],
  reports: [[/./, ...needs("columns", "category column", "value columns")]],
  "file-search": [[/^directory listing/, makes()], [/./]],
  "file-system": [[/^directory create|existing$/], [/./, { does: "saves" }]],
  json: [[/save/, { does: "saves" }], [/./]],
  zip: [[/./, { does: "saves" }]],
  system: [[/./, { does: "saves" }]],
  style: [[/^translate/, WRITES], [/./]],
  colors: [[/^(?!global color table)/]],
  themes: [[/./]],
  view: [[/./]],
  help: [[/^dump/, makes()], [/./]],
};

/** The chapter of lighter twins, and that of the built-ins that they stand in for. */
const TWINS: Readonly<Record<string, string>> = { csv: "table-files" };

/** Undefined for a built-in that has no entry. If that one changes tables, it may do anything to any of them. */
export function tableStepsOf({ chapter, name }: Signature): readonly TableStep[] | undefined {
  const short = name.replace(/^table /, "");
  const [pattern, ...steps] = TABLE_STEPS[TWINS[chapter] ?? chapter]?.find(([names]) => names.test(short)) ?? [];
  return pattern && steps;
}
