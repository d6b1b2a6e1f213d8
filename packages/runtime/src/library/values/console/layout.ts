import { isCode, LAST_TAB, TAB, withoutCodes } from "../../../host/console/codes.js";

/** Positions count from 0, and `right` is the first one that stays empty. */
export interface Layout {
  align: "left" | "center" | "right" | "full";
  wrap: "no" | "yes" | "word";
  left: number;
  right: number;
  indent: number;
  tabInterval: number;
  /** From the left margin. */
  firstTab: number | undefined;
}

/** A run of spaces, a tab or tab entity, or a word. */
const PIECES = / +|[\t\u{103001}-\u{10312c}]|[^ \t\u{103001}-\u{10312c}]+/gu;

const widthOf = (text: string): number => [...withoutCodes(text)].length;
const spaces = (count: number): string => " ".repeat(Math.max(0, count));

/** Spreads the spare room evenly over the gaps between words. */
function justify(text: string, spare: number): string {
  const words = text.split(/(?<=[^ ]) /);
  const gaps = words.length - 1;
  const widened = (gap: number): number => Math.floor((spare * gap) / gaps);
  return words.map((word, gap) => (gap === 0 ? word : spaces(1 + widened(gap) - widened(gap - 1)) + word)).join("");
}

/** Fills rows from left to right. Only what follows a row's last tab is aligned. */
class RowBuilder {
  readonly rows: string[] = [];
  private fixed: string;
  private flowing = "";
  private column: number;
  private hasTabbed = false;

  constructor(private readonly layout: Layout) {
    this.column = layout.left;
    this.fixed = spaces(layout.left);
  }

  add(piece: string): void {
    const stop = piece.codePointAt(0)! - TAB;
    if (piece === "\t") this.advanceTo(this.nextTab());
    else if (stop > 0 && stop <= LAST_TAB) this.advanceTo(stop - 1);
    else if (piece[0] === " ") this.append(piece);
    else this.addWord(piece);
  }

  endRow(isLast: boolean): void {
    const { align, left, right, indent } = this.layout;
    const text = this.flowing.trimEnd();
    const spare = right - widthOf(this.fixed + text);
    const shift = align === "right" ? spare : align === "center" ? spare >> 1 : 0;
    this.rows.push(
      (this.fixed + spaces(shift) + (align === "full" && !isLast ? justify(text, spare) : text)).trimEnd(),
    );
    this.column = Math.max(0, left + indent);
    this.fixed = spaces(this.column);
    this.flowing = "";
  }

  private nextTab(): number {
    const { left, firstTab, tabInterval } = this.layout;
    const first = this.hasTabbed ? undefined : (firstTab ?? (tabInterval === 0 ? 8 : undefined));
    this.hasTabbed = true;
    if (first !== undefined && this.column < left + first) return left + first;
    return this.column + (tabInterval === 0 ? 1 : tabInterval - ((this.column - left) % tabInterval || 0));
  }

  private advanceTo(column: number): void {
    this.append(spaces(Math.min(column, this.layout.right) - this.column));
    this.fixed += this.flowing;
    this.flowing = "";
  }

  private addWord(word: string): void {
    const { wrap, left, right, indent } = this.layout;
    const width = widthOf(word);
    if (this.column + width <= right) return this.append(word);
    if (wrap === "word" && Math.max(0, left + indent) + width <= right) this.endRow(false);
    for (const character of word) {
      const overflows = this.column >= right && !isCode(character);
      if (overflows && wrap !== "no") this.endRow(false);
      if (!overflows || wrap !== "no") this.append(character);
    }
  }

  private append(text: string): void {
    this.flowing += text;
    this.column += widthOf(text);
  }
}

export function layOut(paragraph: string, layout: Layout): string[] {
  const builder = new RowBuilder(layout);
  for (const [piece] of paragraph.matchAll(PIECES)) builder.add(piece);
  builder.endRow(true);
  return builder.rows;
}
