import { checkSize, claimMemory, claimText, MAX_TEXT_LENGTH } from "../../errors/limits.js";
import { withLineFeeds } from "../../values/whitespace.js";
import { withoutExponent } from "../exponent.js";
import type { AttributeReader, XmlListener } from "../markup/scan.js";
import { readIsoCell } from "../xlsx/dates.js";
import { DateStyles } from "./date-styles.js";

/** A filled cell, which stands for `rows` times `columns` equal ones. */
export interface CellRun {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
  /** Undefined for a formula without a result. */
  value: string | number | undefined;
  /** The value is a number of days. */
  readonly isDuration: boolean;
  readonly formula: string | undefined;
}

export interface OdsSheet {
  readonly name: string;
  readonly runs: CellRun[];
}

/** In the units of `claimMemory`. */
const WEIGHT_OF_RUN = 8;
const SPACING: Readonly<Record<string, string>> = { s: " ", tab: "\t", "line-break": "\n" };

const countOf = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1);

function numberOf(written: string | undefined): string | number | undefined {
  const number = Number(written?.trim() || NaN);
  if (!Number.isFinite(number)) return undefined;
  // Other programs write ids with more digits than a number holds.
  return Math.abs(number) >= 1e15 ? withoutExponent(written!.trim()) : number;
}

/** Gathers the filled cells of an OpenDocument spreadsheet. Repeats stay folded, since blank ones run to a million. */
export class ContentReader implements XmlListener {
  readonly sheets: OdsSheet[] = [];
  readonly styles = new DateStyles();
  activeSheet = "";
  private place: "outside" | "active sheet" | "spreadsheet" | "sheet" | "cell" = "outside";
  /** How many elements are open inside one that holds no cell's text, such as a comment or a drawing. */
  private skipped = 0;
  /** How many elements are open inside the cell. */
  private depth = 0;
  private row = 0;
  private rows = 1;
  private column = 0;
  private rowStyle: string | undefined = undefined;
  private columnStyles: { end: number; style: string | undefined }[] = [];
  private run!: CellRun;
  private isText = false;
  private shown: string | undefined = undefined;

  open(name: string, attribute: AttributeReader): void {
    if (this.skipped > 0) this.skipped++;
    else if (this.place === "cell") this.openInCell(name, attribute);
    else if (this.place === "sheet") this.openInSheet(name, attribute);
    else if (this.place === "spreadsheet") this.openSheet(name, attribute);
    else if (name === "spreadsheet") this.place = "spreadsheet";
    else if (name === "config-item" && attribute(":name") === "ActiveTable") this.place = "active sheet";
    else this.styles.open(name, attribute);
  }

  text(text: string): void {
    if (this.place === "active sheet") this.activeSheet += text;
    // A line end in the XML is layout, and stands for one space.
    else if (this.depth > 0 && this.skipped === 0)
      this.shown += text.includes("\n") ? text.replace(/\n[ \t\n]*/g, " ") : text;
  }

  close(name: string): void {
    if (this.skipped > 0) this.skipped--;
    else if (this.depth > 0) this.depth--;
    else if (this.place === "cell") this.endCell();
    else if (this.place !== "sheet") this.place = "outside";
    else if (name === "table-row") this.row += this.rows;
    else if (name === "table") this.place = "spreadsheet";
  }

  private openSheet(name: string, attribute: AttributeReader): void {
    if (name !== "table") return void this.skipped++;
    this.sheets.push({ name: attribute(":name") ?? `Sheet${this.sheets.length + 1}`, runs: [] });
    [this.place, this.row, this.columnStyles] = ["sheet", 0, []];
  }

  private openInSheet(name: string, attribute: AttributeReader): void {
    if (name === "table-cell" || name === "covered-table-cell") this.startCell(attribute);
    else if (name === "table-row") {
      this.rows = countOf(attribute(":number-rows-repeated"));
      this.rowStyle = attribute(":default-cell-style-name");
      this.column = 0;
    } else if (name === "table-column") {
      const end = (this.columnStyles.at(-1)?.end ?? 0) + countOf(attribute(":number-columns-repeated"));
      this.columnStyles.push({ end, style: attribute(":default-cell-style-name") });
    } else if (!/^table-(header-)?(rows|columns)$|^table-(row|column)-group$/.test(name)) this.skipped++;
  }

  private openInCell(name: string, attribute: AttributeReader): void {
    const isParagraph = name === "p" || name === "h";
    if (this.depth === 0 ? !isParagraph : /^(annotation|frame|note|ruby-text)$/.test(name)) return void this.skipped++;
    if (this.depth++ === 0) this.shown = this.shown === undefined ? "" : `${this.shown}\n`;
    else if (Object.hasOwn(SPACING, name)) {
      const count = name === "s" ? countOf(attribute(":c")) : 1;
      claimText(checkSize("characters in a cell", this.shown!.length + count, MAX_TEXT_LENGTH));
      this.shown += SPACING[name].repeat(count);
    }
  }

  private startCell(attribute: AttributeReader): void {
    const { row, rows, column } = this;
    const columns = countOf(attribute(":number-columns-repeated"));
    const type = attribute("calcext:value-type") === "error" ? "error" : attribute(":value-type");
    const value = this.storedValue(type, attribute);
    const isDuration = typeof value === "number" && (type === "time" || type === "date");
    this.run = { row, column, rows, columns, value, isDuration, formula: attribute(":formula") };
    this.isText = type === "string";
    this.shown = undefined;
    this.column += columns;
    this.place = "cell";
  }

  /** Undefined where only the text that the cell shows says what it holds. */
  private storedValue(type: string | undefined, attribute: AttributeReader): string | number | undefined {
    if (type === "float" || type === "percentage" || type === "currency") return numberOf(attribute(":value"));
    const written = type === undefined ? undefined : attribute(`:${type}-value`);
    if (written === undefined) return undefined;
    if (type === "boolean") return String(/true|1/i.test(written));
    if (type === "time") return readIsoCell(written, "time");
    if (type !== "date") return withLineFeeds(written);
    const style =
      attribute(":style-name") ?? this.rowStyle ?? this.columnStyles.find(({ end }) => end > this.column)?.style;
    return readIsoCell(written, this.styles.hasTime(style) ? "date and time" : "date");
  }

  private endCell(): void {
    const { run } = this;
    this.place = "sheet";
    run.value ??= this.shown || (this.isText || this.shown === "" ? "" : undefined);
    if (run.formula === undefined && (run.value ?? "") === "") return;
    claimMemory(WEIGHT_OF_RUN);
    this.sheets.at(-1)!.runs.push(run);
  }
}
