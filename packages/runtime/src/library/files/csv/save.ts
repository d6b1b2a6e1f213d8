import { misnamedFile } from "../../../errors/catalogue/warnings.js";
import { progress } from "../../../host/console/progress.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { oneOf, optional, string } from "../../declare/parameters.js";
import type { Traits } from "../../declare/signature.js";
import { badCall } from "../../../errors/argument.js";
import { csvChunks } from "../../../formats/csv/write.js";
import { characterSetNamed, type CharacterSet } from "../../../formats/character-sets.js";
import { lineEnd, writeText } from "../../../formats/write-text.js";
import { localeOf } from "../../../locale/locales.js";
import type { Runtime } from "../../../run/runtime.js";
import { tableList } from "../../tables/shared/name-list.js";
import type { Table } from "../../../tables/storage/table.js";
import { beforeSaving } from "../shared/overwriting.js";
import { RICH_FORMATS, separatorIn } from "./load.js";

interface SaveRequest {
  readonly tables: readonly Table[];
  /** Given only by `table save multiple`. */
  readonly sheetNames?: readonly string[];
  readonly path: string;
  readonly characterSet: CharacterSet;
}

export type TableWriter = (rt: Runtime, request: SaveRequest) => void;
type Decimals = "point" | "comma" | "local";

export const saveOptions = [
  optional(string("format"), "LOCAL"),
  optional(string("character set")),
  optional(oneOf("option", ["default", "end without new line"]), "default"),
] as const;

/** How to write what a file's name promises, if that is not CSV with this separator. */
function cureFor(path: string, separator: string, { columns }: Table): string | undefined {
  const ending = /\.(json|html?|xml|parquet|arrow|sqlite|tsv)$/i.exec(path)?.[1].toUpperCase();
  if (ending === "TSV") return separator !== "\t" && columns.length > 1 ? "the format tab" : undefined;
  if (ending === "SQLITE") return "'table save database'";
  return ending && `the format ${{ JSON: "JSON objects", HTM: "HTML", XML: "EXCEL" }[ending] ?? ending}`;
}

export function csvWriter(format: string, decimals: Decimals, option: string): TableWriter {
  return (rt, { tables: [table, ...others], path, characterSet }) => {
    if (!table || others.length > 0) throw badCall("A CSV or text file holds exactly one table.");
    const locale = localeOf(rt);
    const separator = /^(text|\r?\n)$/i.test(format)
      ? undefined
      : separatorIn(
          /^(csv|local)$/i.test(format) ? locale.listSeparator : format,
          "CSV, LOCAL, TEXT, HTML, EXCEL, JSON arrays, JSON objects, JSON lean, JSON RECORDS, JSON LINES, PARQUET, ARROW",
        );
    // Lines that a script has put together itself may be of any format.
    const cure =
      separator && (table.columns.length > 1 || !/^[[{<]/.test(table.text(0, 0))) && cureFor(path, separator, table);
    if (cure) rt.warn(misnamedFile(path, "CSV", cure));
    const layout = {
      separator,
      decimalSeparator: { point: ".", comma: ",", local: locale.decimalSeparator }[decimals],
      lineEnd: lineEnd(rt),
      endsLastLine: option === "default",
      guardsFormulas: rt.settings.guardCsv && separator !== undefined,
    };
    writeText(rt, path, csvChunks(table, layout, progress(rt, `Saving ${path}`, table.length)), characterSet);
  };
}

export function save(
  rt: Runtime,
  write: TableWriter,
  request: Omit<SaveRequest, "characterSet">,
  characterSet = rt.settings.outputCharacterSet,
): boolean {
  // Excel does open text that is named .xls, and many exports rely on that.
  if (/\.(xls[xmb]|ods)$/i.test(request.path)) rt.warn(misnamedFile(request.path, "text", "'table save excel file'"));
  beforeSaving(rt, request.path, request.sheetNames);
  write(rt, { ...request, characterSet: characterSetNamed(characterSet) });
  rt.status(`Saved '${request.path}'.`);
  return true;
}

/** Without `writers`, by lower-case format, this is the lighter twin that knows only CSV and plain text. */
export function tableSaver(
  decimals: Decimals,
  writers?: ReadonlyMap<string, TableWriter>,
  addedWords?: Traits["addedWords"],
): Builtin {
  const suffix = { point: "", comma: " with decimal comma", local: " with local decimal separator" }[decimals];
  return builtin(
    {
      name: `table save${suffix}`,
      summary: `Saves a table as CSV, text, HTML, Excel 2003 XML, JSON, Parquet or Arrow${suffix && `,${suffix} in CSV`}.`,
      parameters: [tableList("table"), string("file"), ...saveOptions],
      returns: "boolean",
      tableSteps: [{ does: "saves", file: "file" }],
      addedWords,
      standsIn: writers ? undefined : { argument: 2, unless: RICH_FORMATS },
    },
    (rt, tables, path, format, characterSet, option) =>
      save(
        rt,
        writers?.get(format.toLowerCase()) ?? csvWriter(format, decimals, option),
        { tables, path },
        characterSet,
      ),
  );
}
