import type { B4PError } from "@b4pjs/runtime/errors/error.js";
import { decodeEntities } from "@b4pjs/runtime/formats/entities.js";
import { unclosed } from "../diagnostics/catalogue.js";

/** "text" is plain text, and "broken" a string that has been reported as unclosed. A symbol's kind is itself. */
export type TokenKind = "text" | "number" | "softquoted" | "quoted" | "else" | "end" | (string & {});

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly at: number;
  readonly end: number;
}

const BLANKS = /(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y;
const SYMBOL = /<==|<<=|<=>|<=|>=|==|!=|<>|\+\+|--|\*\*|\.\.|[{}()[\],;:+\-*/&|!<>=~^]/y;
/** Plain text runs up to a symbol, a quote or the end of the line. One point is text, and two are a range. */
const PLAIN = /(?:[^{}()[\],;:+\-*/&|!<>=~^'"\r\n.]+|\.(?!\.))+/y;
const NUMBER = /^(\d+\.?\d*|\.\d+)$/;
/** Words in quotes inside a quoted string, as in "the "Unit price" column", which could not be anything else. */
const INNER_QUOTES = /(?:[^"\r\n]* "(?!else\b)\p{L}[\p{L}\d ]*"(?=[^"\r\n]*"))*/uy;
const LINE_END = /[\r\n]/g;

function matchAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** A line break just inside either delimiter is layout, not content. */
const multiLineContent = (raw: string): string => raw.replace(/\r\n?/g, "\n").replace(/^\n|\n$/g, "");

export function tokenize(text: string, base: number, report: (error: B4PError, at: number) => void): Token[] {
  const tokens: Token[] = [];
  let at = text.startsWith("#!") ? matchAt(/[^\r\n]*/y, text, 0) : 0;
  const push = (kind: TokenKind, content: string, end: number, next = end): void => {
    tokens.push({ kind, text: content, at: base + at, end: base + end });
    at = next;
  };

  const readString = (quote: string): void => {
    const delimiter = text.startsWith(quote.repeat(3), at) ? quote.repeat(3) : quote;
    const start = at + delimiter.length;
    LINE_END.lastIndex = start;
    let close = text.indexOf(delimiter, delimiter === '"' ? matchAt(INNER_QUOTES, text, start) : start);
    const raw = text.slice(start, close < 0 ? undefined : close);
    if (close < 0 || (delimiter === quote && /[\r\n]/.test(raw))) {
      report(unclosed("string"), base + at);
      close = delimiter === quote ? (LINE_END.exec(text)?.index ?? text.length) : text.length;
      return push("broken", "", close);
    }
    const content = delimiter === quote ? raw : multiLineContent(raw);
    if (quote === '"') push("quoted", content, close + delimiter.length);
    else push("softquoted", content.includes("&") ? decodeEntities(content) : content, close + delimiter.length);
  };

  while ((at = matchAt(BLANKS, text, at)) < text.length) {
    const first = text[at];
    if (first === '"' || first === "'") {
      readString(first);
    } else if (first === "/" && text[at + 1] === "*") {
      report(unclosed("comment"), base + at);
      at = text.length;
    } else {
      const symbolEnd = matchAt(SYMBOL, text, at);
      const end = symbolEnd > at ? symbolEnd : matchAt(PLAIN, text, at);
      const raw = text.slice(at, end).trimEnd();
      if (symbolEnd > at || raw === "else") push(raw, raw, at + raw.length);
      else if (first <= "9" && NUMBER.test(raw)) push("number", raw, at + raw.length);
      else push("text", /\s\s|[^\S ]/.test(raw) ? raw.replace(/\s+/g, " ") : raw, at + raw.length);
    }
  }
  push("end", "", text.length);
  return tokens;
}

/** Blanks out all but the fenced code blocks of a Markdown program, so that positions stay as they are. */
export function markdownCode(text: string): string {
  let isCode = false;
  return text.replace(/[^\r\n]+/g, (line) => {
    const isFence = line.trimStart().startsWith("```");
    if (isFence) isCode = !isCode;
    return isCode && !isFence ? line : " ".repeat(line.length);
  });
}
