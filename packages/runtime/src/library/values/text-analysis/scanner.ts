import { badCall } from "../../../errors/argument.js";

interface Symbols {
  readonly separators: readonly string[];
  /** Opening and closing marks in turn. A last, unpaired one is both. */
  readonly quotes: readonly string[];
  readonly tokens: readonly string[];
  readonly blockComments: readonly string[];
  readonly lineComments: readonly string[];
}

export type Piece =
  | { readonly kind: "separator" }
  | { readonly kind: "text" | "symbol"; readonly text: string }
  | { readonly kind: "quotation"; readonly text: string; readonly opening: string; readonly closing: string };

interface Mark {
  readonly kind: "separator" | "symbol" | "quotation" | "block comment" | "line comment";
  readonly opening: string;
  readonly closing?: string;
}

function pairs(kind: Mark["kind"], marks: readonly string[]): Mark[] {
  return marks.flatMap((opening, index) => (index % 2 ? [] : { kind, opening, closing: marks[index + 1] || opening }));
}

/** Longest first; among equally long ones, comments come before quotations, tokens and separators. */
function marksOf({ separators, quotes, tokens, blockComments, lineComments }: Symbols): Mark[] {
  return [
    ...pairs("block comment", blockComments),
    ...lineComments.map((opening): Mark => ({ kind: "line comment", opening, closing: "\n" })),
    ...pairs("quotation", quotes),
    ...tokens.map((opening): Mark => ({ kind: "symbol", opening })),
    ...separators.map((opening): Mark => ({ kind: "separator", opening })),
  ]
    .filter(({ opening }) => opening !== "")
    .sort((left, right) => right.opening.length - left.opening.length);
}

/** The marks by their first UTF-16 unit. */
export type Marks = readonly (readonly Mark[] | undefined)[];

export function prepareMarks(symbols: Symbols): Marks {
  const byUnit: Mark[][] = [];
  for (const mark of marksOf(symbols)) (byUnit[mark.opening.charCodeAt(0)] ??= []).push(mark);
  return byUnit;
}

function markAt(text: string, at: number, marks: Marks): Mark | undefined {
  const unit = text.charCodeAt(at);
  const candidates = unit < marks.length ? marks[unit] : undefined;
  for (let index = 0; candidates !== undefined && index < candidates.length; index++) {
    const { opening } = candidates[index];
    if (opening.length === 1 || text.startsWith(opening, at)) return candidates[index];
  }
  return undefined;
}

/** For marks that are all separators: the parts between them that are not empty. */
export function split(text: string, marks: Marks): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const mark = markAt(text, at, marks);
    if (!mark) continue;
    if (at > start) parts.push(text.slice(start, at));
    start = at + mark.opening.length;
    at = start - 1;
  }
  if (start < text.length) parts.push(text.slice(start));
  return parts;
}

/** `split` for one separator. */
export function splitAt(text: string, separator: string): string[] {
  let parts: string[] | undefined;
  for (let start = 0; start < text.length;) {
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    // An array that is pushed to takes room for 16 more, and most texts have two or three parts.
    if (end > start) {
      const part = text.slice(start, end);
      if (parts === undefined) parts = [part];
      else if (parts.length === 1) parts = [parts[0], part];
      else parts.push(part);
    }
    start = end + separator.length;
  }
  return parts ?? [];
}

/** Cuts a text at its marks and drops the comments. */
export function scan(text: string, marks: Marks): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const mark = markAt(text, at, marks);
    if (!mark) continue;
    if (at > start) pieces.push({ kind: "text", text: text.slice(start, at) });
    const { kind, opening, closing = "" } = mark;
    const inside = at + opening.length;
    const end = text.indexOf(closing, inside);
    if (end < 0 && kind !== "line comment")
      throw badCall(`The ${kind} that starts with ${opening} has no closing ${closing}.`);
    if (kind === "quotation") pieces.push({ kind, text: text.slice(inside, end), opening, closing });
    else if (kind === "separator" || kind === "symbol") pieces.push({ kind, text: opening });
    start = end < 0 ? text.length : kind === "line comment" ? end : end + closing.length;
    at = start - 1;
  }
  if (start < text.length) pieces.push({ kind: "text", text: text.slice(start) });
  return pieces;
}
