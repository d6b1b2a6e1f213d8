import type { Runtime } from "../../../run/runtime.js";
import type { Table } from "../../../tables/storage/table.js";
import { element, escapeMarkup } from "../../markup/escape.js";
import { sheetStyleOf } from "../../style/style.js";
import { columnLetters } from "../cell-address.js";
import { CellTyper, checkCellLength } from "../cell-content.js";
import { withPrefixes } from "../formula-prefixes.js";
import { textElement } from "../strings.js";
import type { Book } from "./book.js";
import * as xml from "./xml-text.js";

const [GENERAL, TEXT] = ["0", "49"];
const FIRST_CUSTOM_FORMAT = 164;
const MOST_KNOWN_TEXTS = 1 << 12;
const DAYS_BEFORE_1904 = 1462;

/** The `c` element for a table's cell, at a row and column of the sheet and in a style of the workbook. */
export type CellSource = (from: number, fromColumn: number, row: number, column: number, style: number) => string;

/**
 * Makes the cells of one update. Texts are inline, so that the workbook's shared strings need not be read or changed.
 * Its styles change only for a value that the format General would show wrongly, such as a date.
 */
export class CellMaker {
  readonly stylesPart: string | undefined;
  private readonly typer: CellTyper;
  private readonly letters: string[] = [];
  private readonly formatted: Map<string, number>[] = [];

  constructor(
    private readonly rt: Runtime,
    private readonly book: Book,
    private readonly path: string,
  ) {
    this.typer = new CellTyper(rt, path);
    [this.stylesPart] = book.partsOf(book.mainPart, "styles");
  }

  start(prefix: string, row: number, column: number, style: number): string {
    const address = `<${prefix}c r="${(this.letters[column] ??= columnLetters(column))}${row + 1}`;
    return style === 0 ? `${address}"` : `${address}" s="${style}"`;
  }

  source(table: Table, prefix: string): CellSource {
    const sheetStyle = sheetStyleOf(this.rt, table);
    const styleAt = sheetStyle.resolve(table);
    const [open, close] = [`><${prefix}v>`, `</${prefix}v></${prefix}c>`];
    const [openText, closeText] = [` t="inlineStr"><${prefix}is>`, `</${prefix}is></${prefix}c>`];
    const known = new Map<string, string>();
    const inline = (text: string, from: number): string => {
      let made = known.get(text);
      if (made !== undefined) return made;
      const written = textElement(checkCellLength(this.path, table, from, text));
      // Joining gives a flat string, which is cheaper to copy again and again.
      made = [openText, prefix ? written.replace(/<\/?/g, `$&${prefix}`) : written, closeText].join("");
      if (known.size < MOST_KNOWN_TEXTS) known.set(text, made);
      return made;
    };
    return (from, fromColumn, row, column, style) => {
      const content = this.typer.content(table, from, fromColumn, sheetStyle.styles[styleAt(from, fromColumn)].type);
      const shown = content.format && content.kind !== "boolean" ? this.showing(style, content.format) : style;
      const start = this.start(prefix, row, column, shown);
      switch (content.kind) {
        case "blank":
          return `${start}/>`;
        case "number":
          return start + open + content.value + close;
        case "boolean":
          return `${start} t="b"${open}${Number(content.value)}${close}`;
        case "formula":
          return `${start}><${prefix}f>${escapeMarkup(withPrefixes(content.value))}</${prefix}f></${prefix}c>`;
        case "text":
          return start + inline(content.value, from);
        case "date": {
          const isShifted = this.book.contents.is1904 && content.date.day !== undefined;
          const serial = content.value - (isShifted ? DAYS_BEFORE_1904 : 0);
          return (
            start + (serial < 0 || !this.stylesPart ? inline(content.date.toString(), from) : open + serial + close)
          );
        }
      }
    };
  }

  /** The style itself if it has a number format, or else its twin with this one. */
  private showing(style: number, code: string): number {
    const known = (this.formatted[style] ??= new Map());
    let found = known.get(code);
    if (found === undefined) known.set(code, (found = this.twin(style, code)));
    return found;
  }

  private twin(style: number, formatCode: string): number {
    const { office } = this.book;
    if (!this.stylesPart) return style;
    const text = office.text(this.stylesPart);
    const styles = xml.elementsIn(xml.firstElement(text, "cellXfs") ?? "", "xf");
    const formats = xml.elementsIn(xml.firstElement(text, "numFmts") ?? "", "numFmt");
    const idOf = (one: string): string => xml.attributeOf(one, "numFmtId") ?? GENERAL;
    const codeOf = (one = ""): string | undefined => xml.attributeOf(one, "formatCode");
    if (!styles[style]) return style;
    const own = idOf(styles[style]);
    const ownCode = codeOf(formats.find((one) => idOf(one) === own));
    if (ownCode ? !/^(general|@)$/i.test(ownCode) : own !== GENERAL && own !== TEXT) return style;

    const existing = formats.find((one) => codeOf(one) === formatCode);
    // The formats of conditions draw on the same numbers.
    const unused = xml
      .elementsIn(text, "numFmt")
      .reduce((next, one) => Math.max(next, Number(idOf(one)) + 1 || 0), FIRST_CUSTOM_FORMAT);
    const numFmtId = existing ? idOf(existing) : unused;
    const twin = xml.withAttributes(styles[style], { numFmtId, applyNumberFormat: 1 });
    if (styles.includes(twin)) return styles.indexOf(twin);

    const prefix = xml.prefixOf(twin);
    const appended = (all: string, name: string, count: number, child: string): string =>
      xml.replaceElements(all, name, (list) => xml.withAttributes(xml.withChild(list, child), { count: count + 1 }));
    office.edit(this.stylesPart, (old) => {
      let all = appended(old, "cellXfs", styles.length, twin);
      if (existing) return all;
      if (!xml.firstElement(all, "numFmts")) {
        all = xml.replaceElements(all, "styleSheet", (root) =>
          xml.withContent(root, `<${prefix}numFmts/>${xml.contentOf(root)}`),
        );
      }
      return appended(all, "numFmts", formats.length, element(`${prefix}numFmt`, { numFmtId, formatCode }));
    });
    return styles.length;
  }
}
