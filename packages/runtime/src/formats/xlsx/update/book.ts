import { unreadableFile } from "../../../errors/catalogue/files.js";
import { element } from "../../markup/escape.js";
import { parseRange, type CellRange } from "../cell-address.js";
import { RELATIONSHIP, SPREADSHEET, XML_DECLARATION } from "../namespaces.js";
import type { Relationship } from "../package.js";
import { unescapeCellText } from "../strings.js";
import { Workbook } from "../workbook.js";
import { CONTENT_TYPES, relationshipsPart, type EditedPackage } from "./edited-package.js";
import { formulasOf, HAS_FORMULA, mayReadOtherSheets, type Formula } from "./formulas.js";
import { EditedSheet } from "./sheet.js";
import * as xml from "./xml-text.js";

const STRICT = "http://purl.oclc.org/ooxml";
const WORKSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";

export interface NamedTable {
  readonly name: string;
  readonly sheetName: string;
  readonly part: string;
  /** With the header and totals rows. */
  readonly range: CellRange;
  readonly headerRows: number;
  readonly totalsRows: number;
  readonly headers: readonly string[];
}

export interface DefinedName {
  readonly name: string;
  /** Undefined for a name of the whole workbook. */
  readonly sheetName: string | undefined;
  readonly formula: string;
}

export const isSameName = (one: string | undefined, other: string | undefined): boolean =>
  one?.toLowerCase() === other?.toLowerCase();

/** A workbook that is being updated. A sheet is read when it is first needed. */
export class Book {
  readonly contents: Workbook;
  readonly mainPart: string;
  readonly related: readonly Relationship[];
  readonly tables: readonly NamedTable[];
  /** By name. Chart sheets have no part. */
  readonly sheetParts: Map<string, string | undefined>;
  private readonly opened = new Map<string, EditedSheet>();
  private readonly formulas = new Map<string, Formula[]>();

  constructor(readonly office: EditedPackage) {
    if (office.has("content.xml") || office.has("xl/workbook.bin") || !office.has(CONTENT_TYPES)) {
      throw unreadableFile(office.path, "only .xlsx and .xlsm workbooks can be updated", "Save it as one of these.");
    }
    this.contents = new Workbook(office);
    this.mainPart = office.relationships("").find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
    this.related = office.relationships(this.mainPart);
    this.sheetParts = new Map(this.contents.sheets.map(({ name, part }) => [name, part]));
    this.tables = [...this.sheetParts].flatMap(([name, part]) =>
      this.partsOf(part, "table").map((tablePart) => this.readTable(name, tablePart)),
    );
  }

  get definedNames(): DefinedName[] {
    return xml.elementsIn(this.office.text(this.mainPart), "definedName").map((one) => ({
      name: xml.attributeOf(one, "name") ?? "",
      sheetName: this.contents.sheets[Number(xml.attributeOf(one, "localSheetId"))]?.name,
      formula: xml.textOf(one),
    }));
  }

  get openSheets(): EditedSheet[] {
    return [...this.opened.values()];
  }

  partsOf(source: string | undefined, wanted: string): string[] {
    const related = source ? this.office.relationships(source) : [];
    return related.filter(({ type, part }) => type === wanted && this.office.has(part)).map(({ part }) => part);
  }

  /** The name as the workbook spells it. */
  findSheet(name: string | undefined): string | undefined {
    return [...this.sheetParts.keys()].find((known) => isSameName(known, name));
  }

  sheet(name: string, text?: string): EditedSheet {
    let sheet = this.opened.get(name);
    if (sheet) return sheet;
    const part = this.sheetParts.get(name);
    if (!part) throw unreadableFile(this.office.path, `'${name}' is not a worksheet`);
    sheet = new EditedSheet(name, text ?? this.office.text(part), () => this.office.damaged(part));
    this.opened.set(name, sheet);
    return sheet;
  }

  formulasOf(sheet: EditedSheet): Formula[] {
    if (!this.formulas.has(sheet.name)) this.formulas.set(sheet.name, formulasOf(sheet));
    return this.formulas.get(sheet.name)!;
  }

  /** Opens the sheets that a change to another may affect, and says whether the workbook has formulas. */
  openDependentSheets(): boolean {
    const { office, definedNames, tables } = this;
    let hasFormulas = false;
    for (const [name, part] of this.sheetParts) {
      if (!part || this.opened.has(name) || !office.has(part) || !office.mayHaveFormula(part)) continue;
      const text = office.text(part);
      const names = [...definedNames, ...tables.filter(({ sheetName }) => sheetName !== name)].map((one) => one.name);
      if (mayReadOtherSheets(text, names)) this.sheet(name, text);
      else hasFormulas ||= HAS_FORMULA.test(text);
    }
    return hasFormulas || this.openSheets.some((sheet) => this.formulasOf(sheet).length > 0);
  }

  /** Adds an empty sheet at the end, with columns of these widths. */
  addSheet(name: string, widths: readonly number[]): EditedSheet {
    const { office, mainPart } = this;
    const folder = mainPart.replace(/[^/]*$/, "");
    let number = this.sheetParts.size + 1;
    while (office.isTaken(`${folder}worksheets/sheet${number}.xml`)) number++;
    const Target = `worksheets/sheet${number}.xml`;
    const Id = office.unusedRelationshipId(mainPart);
    const isStrict = office.text(mainPart).includes(`${STRICT}/spreadsheetml/main`);
    const Type = `${isStrict ? `${STRICT}/officeDocument/relationships` : RELATIONSHIP}/worksheet`;
    const append = (part: string, parent: string, child: (list: string) => string): void =>
      office.edit(part, (text) => {
        if (!xml.firstElement(text, parent)) throw office.damaged(part);
        return xml.replaceElements(text, parent, (list) => xml.withChild(list, child(list)));
      });

    append(relationshipsPart(mainPart), "Relationships", (list) =>
      element(`${xml.prefixOf(list)}Relationship`, { Id, Type, Target }),
    );
    append(CONTENT_TYPES, "Types", (list) =>
      element(`${xml.prefixOf(list)}Override`, { PartName: `/${folder}${Target}`, ContentType: WORKSHEET_TYPE }),
    );
    append(mainPart, "sheets", (list) => {
      const sheets = xml.elementsIn(list, "sheet");
      const sheetId = 1 + sheets.reduce((most, one) => Math.max(most, Number(xml.attributeOf(one, "sheetId")) || 0), 0);
      // A copy of another sheet's element has the right prefixes.
      return xml.withAttributes(sheets[0] ?? "", { name, sheetId, state: undefined, ":id": Id });
    });

    const columns = widths.map((width, at) => element("col", { min: at + 1, max: at + 1, width, customWidth: true }));
    const content = `<dimension ref="A1"/>${columns.length > 0 ? element("cols", {}, columns.join("")) : ""}<sheetData/>`;
    const text =
      XML_DECLARATION +
      element("worksheet", { xmlns: isStrict ? `${STRICT}/spreadsheetml/main` : SPREADSHEET }, content);
    office.put(folder + Target, [text]);
    this.sheetParts.set(name, folder + Target);
    return this.sheet(name, text);
  }

  private readTable(sheetName: string, part: string): NamedTable {
    const table = xml.firstElement(this.office.text(part), "table") ?? "";
    const range = parseRange(xml.attributeOf(table, "ref") ?? "");
    const headers = xml
      .elementsIn(table, "tableColumn")
      .map((one) => unescapeCellText(xml.attributeOf(one, "name") ?? ""));
    if (!range) throw this.office.damaged(part);
    return {
      name: xml.attributeOf(table, "displayName") ?? xml.attributeOf(table, "name") ?? "",
      sheetName,
      part,
      range,
      headerRows: xml.attributeOf(table, "headerRowCount") === "0" ? 0 : 1,
      totalsRows: Number(xml.attributeOf(table, "totalsRowCount")) > 0 ? 1 : 0,
      headers,
    };
  }
}
