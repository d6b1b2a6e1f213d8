import { builtin, type Builtin, type Declaration } from "../../declare/builtin.js";
import { optional, string, strings } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { loadedAsCsv } from "../../../errors/catalogue/warnings.js";
import { loadCsv } from "../../../formats/csv/load.js";
import type { Runtime } from "../../../run/runtime.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { Table } from "../../../tables/storage/table.js";

/** Fills an empty table. `selection` is a text to search for, or the attributes to keep. False if a search failed. */
export type TableReader = (rt: Runtime, table: Table, path: string, selection: string[] | undefined) => boolean | void;

/** The formats that need more than this chapter's code. */
export const RICH_FORMATS = "html|xml|json|excel|parquet|arrow";

/** How other formats start. A header such as [Date] or <5 kg is none of them. */
const FIRST_CELLS = [
  ["JSON TABLE", /^\s*([[{]\s*([[{"]|\d*$)|\/\/ JSON)/],
  ["HTML", /^\s*<(!doc|html|table)/i],
  ["XML", /^\s*<\?xml/],
] as const;

/** A format that is one character is the separator. */
export function separatorIn(format: string, names: string): string {
  if ([...format].length !== 1 || format === '"') throw badArgument("format", `a separator or one of ${names}`, format);
  return format;
}

function csvReader(format: string, convertsCommas: boolean): TableReader {
  const isPlainText = /^(text|\r?\n)$/i.test(format);
  const isDetected = isPlainText || /^(csv|\?)$/i.test(format);
  const separator = isDetected
    ? undefined
    : separatorIn(format, "CSV, TEXT, HTML, FULL HTML, XML, JSON, JSON TABLE, JSON RECORDS, PARQUET, ARROW");
  const readsDecimalCommas = convertsCommas && !isPlainText;
  return (rt, table, path) => {
    loadCsv(rt, table, path, { separator, isPlainText, readsDecimalCommas });
    const meant = isDetected && !isPlainText && FIRST_CELLS.find(([, start]) => start.test(table.text(0, 0)));
    if (meant) rt.warn(loadedAsCsv(path, meant[0]));
  };
}

/** Without `readers`, by lower-case format, this is the lighter twin that knows only CSV and plain text. */
export function tableLoader(
  convertsCommas: boolean,
  readers?: ReadonlyMap<string, TableReader>,
  traits?: Pick<Declaration, "standsIn" | "addedWords">,
): Builtin {
  return builtin(
    {
      name: convertsCommas ? "table load" : "table load unchanged",
      summary: `Loads a CSV, text, HTML, XML, JSON, Parquet or Arrow file${convertsCommas ? "" : ", keeping decimal commas"}.`,
      parameters: [string("table"), string("file"), optional(string("format"), "CSV"), optional(strings("selection"))],
      returns: "boolean",
      tableSteps: [{ does: "loads", file: "file", format: "format", selection: "selection" }],
      standsIn: readers ? undefined : { argument: 2, unless: RICH_FORMATS },
      ...traits,
    },
    (rt, name, path, format, selection) => {
      const read = readers?.get(format.toLowerCase()) ?? csvReader(format, convertsCommas);
      // A file that fails halfway leaves the old table whole.
      const loaded = new Table(name);
      read(rt, loaded, path, selection);
      resultTable(rt, name).replace(loaded.columns, loaded.widths, loaded.length);
      rt.status(`Loaded '${path}' into table '${name}': ${loaded.length} rows.`);
      return loaded.length > 0;
    },
  );
}
