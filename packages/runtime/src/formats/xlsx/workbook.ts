import { attempt } from "../../errors/attempt.js";
import { missingPart, unreadableFile } from "../../errors/catalogue/files.js";
import { claimText } from "../../errors/limits.js";
import { elementText } from "../markup/scan.js";
import { parseRange, type CellRange } from "./cell-address.js";
import { builtInDateFormat, dateFormatOf, type DateFormat } from "./number-formats.js";
import type { OfficePackage, Relationship } from "./package.js";
import { StringCollector, unescapeCellText } from "./strings.js";

const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>([^<]*)<\/t><\/si>/y;

interface Sheet {
  readonly name: string;
  /** Undefined for a chart sheet. */
  readonly part: string | undefined;
}

/** A whole sheet, a named table or a pivot table. */
export interface Area {
  readonly name: string;
  readonly sheet: Sheet;
  readonly range?: CellRange;
  readonly hasTotalsRow?: boolean;
}

/** A workbook's table of contents. Strings and formats are read once a sheet needs them. */
export class Workbook {
  readonly sheets: Sheet[] = [];
  is1904 = false;
  /** Its writer has asked for all formulas to be worked out when it is opened. */
  asksForCalculation = false;
  private readonly sheetsByName = new Map<string, Sheet>();
  private activeSheet: number | undefined = undefined;
  private readonly related: Relationship[];
  private strings: string[] | undefined = undefined;
  private formats: (DateFormat | undefined)[] | undefined = undefined;

  constructor(readonly office: OfficePackage) {
    const main = office.relationships("").find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
    const notAWorkbook = (kind: string): Error => unreadableFile(office.path, `it is ${kind}`);
    if (!office.has(main)) throw notAWorkbook("a zip archive without a workbook");
    this.related = office.relationships(main);
    const worksheets = new Map(
      this.related.flatMap(({ id, type, part }) => (type === "worksheet" ? [[id, part]] : [])),
    );
    office.scan(main, {
      open: (name, attribute) => {
        if (name === "workbookPr") this.is1904 ||= /^(1|true)$/.test(attribute("date1904") ?? "");
        else if (name === "workbookView") this.activeSheet ??= Number(attribute("activeTab") ?? 0);
        else if (name === "calcPr") this.asksForCalculation = /^(1|true)$/.test(attribute("fullCalcOnLoad") ?? "");
        else if (name === "sheet") {
          const sheet = {
            name: unescapeCellText(attribute("name") ?? ""),
            part: worksheets.get(attribute(":id") ?? ""),
          };
          this.sheets.push(sheet);
          if (!this.sheetsByName.has(sheet.name)) this.sheetsByName.set(sheet.name, sheet);
        }
      },
    });
    if (this.sheets.length === 0) throw notAWorkbook("an Office file without sheets");
  }

  areas(kind: "table" | "pivotTable", sheets = this.sheets): Area[] {
    return sheets.flatMap((sheet) => {
      const related = sheet.part ? this.office.relationships(sheet.part) : [];
      return related.filter(({ type }) => type === kind).map(({ part }) => this.readArea(sheet, part));
    });
  }

  hasTotalsRow(area: Area): boolean {
    // A sheet loads even if one of its named tables is damaged.
    const tables = area.range ? [area] : attempt(() => this.areas("table", [area.sheet]));
    return tables?.some(({ hasTotalsRow }) => hasTotalsRow) ?? false;
  }

  /** Sheets count from 1, and 0 is the active one. */
  find(wanted: string | number): Area {
    const { sheets } = this;
    const whole = (sheet: Sheet | undefined): Area | undefined => sheet && { name: sheet.name, sheet };
    let found: Area | undefined;
    if (typeof wanted === "number")
      found = whole(wanted === 0 ? (sheets[this.activeSheet!] ?? sheets[0]) : sheets[wanted - 1]);
    else {
      const [, kind, name] = /^(?:(sheet|table|pivot):\s*)?(.*)$/s.exec(wanted)!;
      const named = (area: Area): boolean => area.name === name || (!!area.range && qualifiedName(area) === name);
      if (!kind || kind === "sheet") found = whole(this.sheetsByName.get(name));
      if (!kind || kind === "table") found ??= this.areas("table").find(named);
      if (kind === "pivot" || (!kind && name.includes("/"))) found ??= this.areas("pivotTable").find(named);
    }
    if (found) return found;
    const known = [...sheets, ...this.areas("table")].map(({ name }) => name);
    throw missingPart(this.office.path, String(wanted), [...known, ...this.areas("pivotTable").map(qualifiedName)]);
  }

  sharedStrings(): readonly string[] {
    if (this.strings) return this.strings;
    const strings: string[] = [];
    const collector = new StringCollector();
    const part = this.partOfType("sharedStrings");
    if (!part) return (this.strings = strings);
    let isAfterString = false;
    const readPlainStrings = (xml: string, at: number): number => {
      PLAIN_STRING.lastIndex = at;
      if (!isAfterString) return at;
      for (let match; (match = PLAIN_STRING.exec(xml)); at = PLAIN_STRING.lastIndex) {
        claimText(match[0].length);
        strings.push(unescapeCellText(elementText(match[1])));
      }
      return at;
    };
    this.office.scan(part, {
      open(name) {
        isAfterString = false;
        collector.open(name);
      },
      text: (text) => collector.text(text),
      close(name) {
        isAfterString = name === "si";
        if (isAfterString) strings.push(collector.take());
        else collector.close(name);
      },
      shortcut: { after: "</si>", read: readPlainStrings },
    });
    return (this.strings = strings);
  }

  /** By cell style number. */
  dateFormats(): readonly (DateFormat | undefined)[] {
    if (this.formats) return this.formats;
    const codes = new Map<number, string>();
    const ids: number[] = [];
    let section = "";
    const part = this.partOfType("styles");
    if (!part) return (this.formats = []);
    this.office.scan(part, {
      open(name, attribute) {
        if (name === "numFmts" || name === "cellXfs") section = name;
        else if (name === "xf" && section === "cellXfs") ids.push(Number(attribute("numFmtId")));
        else if (name === "numFmt" && section) codes.set(Number(attribute("numFmtId")), attribute("formatCode") ?? "");
      },
      close: (name) => name === section && (section = ""),
    });
    return (this.formats = ids.map((id) => (codes.has(id) ? dateFormatOf(codes.get(id)!) : builtInDateFormat(id))));
  }

  private partOfType(wanted: string): string | undefined {
    return this.related.find(({ type, part }) => type === wanted && this.office.has(part))?.part;
  }

  private readArea(sheet: Sheet, part: string): Area {
    let name: string | undefined;
    let range: CellRange | undefined;
    let hasTotalsRow = false;
    this.office.scan(part, {
      open(element, attribute) {
        name ??= attribute("displayName") ?? attribute("name") ?? "";
        if (element === "table") hasTotalsRow = Number(attribute("totalsRowCount")) > 0;
        if (element === "table" || element === "location") range ??= parseRange(attribute("ref") ?? "");
      },
    });
    if (!range) throw unreadableFile(this.office.path, `'${part}' names no range of cells`);
    return { name: name ?? "", sheet, range, hasTotalsRow };
  }
}

export const qualifiedName = ({ sheet, name }: Area): string => `${sheet.name}/${name}`;
