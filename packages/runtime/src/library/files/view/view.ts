import { ESCAPE } from "../../../host/console/keys.js";
import { builtin } from "../../declare/builtin.js";
import {
  oneOf,
  optional,
  output,
  string,
  table,
  variable,
  type ConvertedAll,
  using,
} from "../../declare/parameters.js";
import { tooDeep } from "../../../errors/catalogue/language.js";
import { entriesOf } from "../shared/walk.js";
import { saveWorkbook } from "../../../formats/xlsx/write-workbook.js";
import { filesOf } from "../../../host/capabilities.js";
import { MAX_NESTING } from "../../../errors/limits.js";
import type { Runtime } from "../../../run/runtime.js";
import { keywords } from "../../tables/shared/options.js";
import { Table } from "../../../tables/storage/table.js";
import { typeName } from "../../../values/value.js";
import type { Variable } from "../../../variables/variable.js";
import { csvWriter } from "../csv/save.js";
import { writeXml2003 } from "../table-files/formats.js";
import { showPage, VIEW_PREFIX, viewPath } from "./page.js";
import { show } from "./show.js";

const JSON_WORDS: Record<string, string> = { numeral: "number", void: "null", structure: "object" };
const OPTIONS = [
  "full row cursor",
  "hide row numbers",
  "select no headers",
  "ignore case",
  "no deco",
  "no input",
  "wrap",
  "alt screen",
  "json",
];
const DIALOGUE = [
  string("prompt"),
  string("return characters"),
  optional(keywords("options", "option", OPTIONS), []),
  optional(output("row")),
  optional(output("column")),
] as const;

export const view = builtin(
  {
    name: "view",
    summary: "Shows a table as a sortable page in the browser, or as a workbook or CSV file in its application.",
    parameters: [
      table("table"),
      optional(oneOf("tool", ["here", "excel", "csv", "html", "xml", "browser", "datatables"]), "here"),
    ],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, table, tool) => {
    if (tool !== "excel" && tool !== "csv" && tool !== "xml") return showPage(rt, table, table.name, ["wrap"]);
    const path = viewPath(table.name, { excel: "xlsx", csv: "csv", xml: "xls" }[tool]);
    const request = { path, tables: [table], sheetNames: ["Table"], characterSet: "utf-8", activeSheet: 0 } as const;
    if (tool === "excel") saveWorkbook(rt, request);
    else (tool === "csv" ? csvWriter("LOCAL", "local", "default") : writeXml2003)(rt, request);
    show(rt, filesOf(rt).resolve(path), "usual");
  },
);

export const viewReset = builtin(
  {
    name: "view reset",
    summary: "Deletes the files that views have left in the working directory.",
    parameters: [],
    returns: "nothing",
    tableSteps: [],
  },
  (rt) => {
    for (const { name, isDirectory } of entriesOf(filesOf(rt), "")) {
      if (!isDirectory && name.startsWith(VIEW_PREFIX) && /\.(html|xlsx?|csv)$/.test(name)) filesOf(rt).remove(name);
    }
  },
);

/** The answer is a line: perhaps a row and a column, as in `3,1`, and then a return character or only Enter. */
function ask(
  rt: Runtime,
  table: Table,
  ...[prompts, characters, options, row, column]: ConvertedAll<typeof DIALOGUE>
): string {
  const [prompt, title = table.name] = prompts.split("\n", 2).reverse();
  showPage(rt, table, title, options);
  const fold = (text: string): string => (options.includes("ignore case") ? text.toUpperCase() : text);
  const within = (digits: string | undefined, first: number, count: number): number =>
    Math.max(0, Math.min(Math.max(Number(digits ?? first), first), count - 1));
  for (;;) {
    const isPassive = options.includes("no input");
    if (!isPassive) rt.output.print(`${prompt} `);
    const line = isPassive ? "" : (rt.host.readLine()?.trim() ?? ESCAPE);
    const [, rowDigits, columnDigits, typed] = /^(?:(\d+)(?:\s*,\s*(\d+))?\s*)?(.*)$/s.exec(line)!;
    const key = fold(line.length === 1 && characters.includes(line) ? line : typed || "\n");
    if (!isPassive && line !== ESCAPE && !(characters === "" || [...fold(characters)].includes(key))) continue;
    row?.set(within(rowDigits, Number(options.includes("select no headers")), table.length));
    column?.set(options.includes("full row cursor") ? 0 : within(columnDigits, 0, table.columns.length));
    return isPassive ? "" : key;
  }
}

export const tableView = builtin(
  {
    name: "table view",
    summary: "Shows a table as a sortable page, and asks for a cell and one of the return characters.",
    parameters: [table("table"), ...DIALOGUE],
    returns: "string",
    tableSteps: [],
  },
  ask,
);

function outlineOf(root: Variable, usesJsonWords: boolean): Table {
  const outline = new Table(root.label);
  const word = (name: string): string => (usesJsonWords && JSON_WORDS[name]) || name;
  function add(name: string, variable: Variable, level: number): void {
    if (level > MAX_NESTING) throw tooDeep();
    const [row, value, node] = [outline.length, variable.get(), variable.resolved()];
    outline.appendRow(["  ".repeat(level) + name, value ?? "", word(typeName(value)), word(node.form), level]);
    node.children().forEach((child, index) => add(node.fields ? child.name : String(index), child, level + 1));
    outline.set(row, 5, outline.length - row);
  }
  outline.appendRow(["Variable Name", "Contents", "Type", "Form", "Level", "Weight"]);
  add(root.label, root, 0);
  return outline;
}

export const variableView = builtin(
  {
    name: "variable view",
    summary: "Shows a variable and its members as a page, and asks for a cell and one of the return characters.",
    parameters: [using("shows", variable("variable")), ...DIALOGUE],
    returns: "string",
    tableSteps: [],
  },
  (rt, place, prompt, characters, options, row, column) =>
    ask(
      rt,
      outlineOf(place.require(), options.includes("json")),
      prompt,
      characters,
      [...options, "select no headers"],
      row,
      column,
    ),
);
