import { element } from "../markup/escape.js";
import { SIDES, type CellStyle } from "../style/style.js";

const FIRST_CUSTOM_FORMAT = 164;

/** Numbers distinct texts in the order of their first use. */
export class Numbering {
  readonly numbers = new Map<string, number>();

  constructor(...initial: string[]) {
    for (const text of initial) this.numberOf(text);
  }

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }

  listAs(name: string): string {
    return element(name, { count: this.numbers.size }, [...this.numbers.keys()].join(""));
  }
}

const color = (name: string, hex: string | undefined): string => (hex ? element(name, { rgb: `FF${hex}` }) : "");
const patternFill = (patternType: string, content = ""): string =>
  element("fill", {}, element("patternFill", { patternType }, content));

function font({ boldface, italic, underscore, fontSize = 11, textColor, fontName = "Calibri" }: CellStyle): string {
  const effects = (boldface ? "<b/>" : "") + (italic ? "<i/>" : "") + (underscore ? "<u/>" : "");
  const face = element("sz", { val: fontSize }) + color("color", textColor) + element("name", { val: fontName });
  return element("font", {}, effects + face);
}

function border(style: CellStyle): string {
  const sides = SIDES.map((side) =>
    element(side, { style: style[side]?.thickness.replace("hairline", "hair") }, color("color", style[side]?.color)),
  );
  return element("border", {}, `${sides.join("")}<diagonal/>`);
}

/** A workbook's styles part. */
export class StyleSheet {
  private readonly fonts = new Numbering();
  // Excel takes the first two fills for these, whatever the file says.
  private readonly fills = new Numbering(patternFill("none"), patternFill("gray125"));
  private readonly borders = new Numbering();
  private readonly numberFormats = new Numbering();
  private readonly cellFormats = new Numbering();
  private readonly conditionalFormats = new Numbering();

  constructor() {
    this.numberOf({});
  }

  numberOf(style: CellStyle): number {
    const { numberFormat, fillColor, horizontal, vertical, wrap } = style;
    const alignment = element("alignment", {
      horizontal: horizontal !== "automatic" && horizontal,
      vertical: vertical !== "automatic" && vertical,
      wrapText: wrap,
    });
    const attributes = {
      numFmtId: numberFormat ? FIRST_CUSTOM_FORMAT + this.numberFormats.numberOf(numberFormat) : 0,
      fontId: this.fonts.numberOf(font(style)),
      fillId: fillColor ? this.fills.numberOf(patternFill("solid", color("fgColor", fillColor))) : 0,
      borderId: this.borders.numberOf(border(style)),
      xfId: 0,
    };
    const applied = {
      applyNumberFormat: !!numberFormat,
      applyFont: true,
      applyFill: true,
      applyBorder: true,
      applyAlignment: true,
    };
    return this.cellFormats.numberOf(element("xf", { ...attributes, ...applied }, alignment));
  }

  /** A conditional format says only what it changes. */
  conditionalNumberOf({ boldface, italic, underscore, textColor, fillColor }: CellStyle): number {
    const effect = (name: string, isOn: boolean | undefined, off: string): string =>
      isOn === undefined ? "" : element(name, { val: !isOn && off });
    const face =
      effect("b", boldface, "0") +
      effect("i", italic, "0") +
      effect("u", underscore, "none") +
      color("color", textColor);
    const fill = fillColor ? patternFill("solid", color("fgColor", fillColor) + color("bgColor", fillColor)) : "";
    return this.conditionalFormats.numberOf(element("dxf", {}, (face && element("font", {}, face)) + fill));
  }

  get size(): number {
    return this.cellFormats.numbers.size;
  }

  content(): string {
    const formats = Array.from(this.numberFormats.numbers, ([formatCode, index]) =>
      element("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + index, formatCode }),
    );
    return [
      formats.length > 0 ? element("numFmts", { count: formats.length }, formats.join("")) : "",
      this.fonts.listAs("fonts"),
      this.fills.listAs("fills"),
      this.borders.listAs("borders"),
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      this.cellFormats.listAs("cellXfs"),
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
      this.conditionalFormats.numbers.size > 0 ? this.conditionalFormats.listAs("dxfs") : "",
    ].join("");
  }
}
