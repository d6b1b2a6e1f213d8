// How values, tables and variables look to a person. VS Code gives up on a view that writes to any older object, or
// calls a built-in that V8 does not know to be harmless, so the code here and in table-rows.ts is plain on purpose.

import { TableContext } from "../../tables/access/context.js";
import { Table } from "../../tables/storage/table.js";
import { B4PDate } from "../../values/date.js";
import { Numeral } from "../../values/numeral.js";
import { ExplainedVoid, Soft } from "../../values/value.js";
import { Scope } from "../../variables/scope.js";
import { Variable } from "../../variables/variable.js";
import { Runtime } from "../runtime.js";
import { cellsByHeader, headersOf, rangeName, RowRange, rowsIn, rowsOf, type Members } from "./table-rows.js";

const MOST_PREVIEWED = 8;
const PREVIEW_DEPTH = 2;

export const viewedClasses = (): { prototype: object }[] => [
  Numeral,
  Soft,
  ExplainedVoid,
  B4PDate,
  Variable,
  Scope,
  Table,
  RowRange,
  TableContext,
  Runtime,
];

function membersOf(map: ReadonlyMap<string, unknown>, isShown = (_member: unknown): boolean => true): Members {
  const members: Members = {};
  // Through `get`, because a structure that hot code has used keeps its current values elsewhere.
  map.forEach((member, name) => isShown(member) && (members[name] = map.get(name)));
  return members;
}

function variableContents({ fields, items, value }: Variable): unknown {
  if (!fields && items.length === 0) return value;
  const members = fields ? membersOf(fields) : items;
  // A variable with members may have a value of its own too.
  return value === null ? members : { "(value)": value, "(members)": members };
}

/** What a person sees on opening it: members, rows or cells. Anything without a view is its own contents. */
export function contentsOf(subject: unknown): unknown {
  if (subject instanceof Variable) return variableContents(subject.resolved());
  if (subject instanceof Scope) return membersOf(subject.variables, (variable) => (variable as Variable).exists);
  if (subject instanceof Table) return rowsOf(subject);
  if (subject instanceof RowRange) return rowsIn(subject);
  if (subject instanceof TableContext) return cellsByHeader(subject.table, subject.row);
  if (!(subject instanceof Runtime)) return subject;
  return { row: subject.context, tables: membersOf(subject.tables), variables: subject.scope };
}

/** The whole of a simple value, or the title of a table or row. */
export function labelOf(subject: unknown): string | undefined {
  if (subject instanceof Numeral) return subject.text;
  if (subject instanceof Soft) return `'${subject.text}'`;
  if (subject instanceof ExplainedVoid) return subject.toString();
  if (subject instanceof B4PDate) return `date('${subject.toString()}')`;
  if (subject instanceof RowRange) return rangeName(subject);
  if (subject instanceof TableContext) return `row ${subject.row} of '${subject.table.name}'`;
  if (subject instanceof Table) {
    const rows = Math.max(0, subject.length - 1);
    return `table '${subject.name}', ${rows} ${rows === 1 ? "row" : "rows"}`;
  }
  return typeof subject === "string" ? `"${subject}"` : undefined;
}

const listed = (first: readonly string[], count: number): string =>
  first.join(", ") + (count > first.length ? ", …" : "");

function preview(contents: object, depth: number): string {
  const shown = depth < PREVIEW_DEPTH ? MOST_PREVIEWED : 0;
  const inner = (member: unknown): string => describe(member, depth + 1);
  if (Array.isArray(contents)) {
    return shown ? `[${listed(contents.slice(0, shown).map(inner), contents.length)}]` : "[…]";
  }
  const names = Object.keys(contents);
  const members = names.slice(0, shown).map((name) => `${name}: ${inner((contents as Members)[name])}`);
  return shown ? `{${listed(members, names.length)}}` : "{…}";
}

/** One line. */
export function describe(subject: unknown, depth = 0): string {
  const label = labelOf(subject);
  if (subject instanceof Table) {
    const headers = headersOf(subject);
    return `${label}: ${listed(headers.slice(0, MOST_PREVIEWED), headers.length)}`;
  }
  if (subject instanceof TableContext) return `${label}: ${describe(contentsOf(subject), depth)}`;
  if (subject instanceof Runtime) return subject.context ? `in ${describe(subject.context)}` : "tables and variables";
  if (label !== undefined || typeof subject !== "object" || subject === null) return label ?? `${subject}`;
  const contents = contentsOf(subject);
  return contents === subject ? preview(subject, depth) : describe(contents, depth);
}
