import { decodeEntities, type B4PError } from "@b4pjs/runtime/declarations";
import { COMMENT_HINT, foreignSpelling, unclosed } from "../diagnostics/catalogue.js";
import { closingQuote } from "./quotes.js";
import type { Comment, Extent } from "./syntax.js";

/** "text" is bare text, and "broken" a string that has been reported as unclosed. A symbol's kind is itself. */
export type TokenKind = "text" | "number" | "single" | "double" | "else" | "end" | "broken" | (string & {});

export interface Token extends Extent {
  readonly kind: TokenKind;
  readonly text: string;
}

export type Report = (error: B4PError, offset: number, length?: number) => void;

const BLANKS = /\s*/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const REST_OF_LINE = /[^\r\n]*/y;
const SYMBOL = /<==|<<=|<=>|<=|>=|==|!=|<>|\+\+|--|\*\*|\.\.|[{}()[\],;:+\-*/&|!<>=~^]/y;
/** Bare text runs up to a symbol, a quote or the end of the line. One point is text, and two are a range. */
const BARE = /(?:[^{}()[\],;:+\-*/&|!<>=~^'"\r\n.]+|\.(?!\.))+/y;
const NUMBER = /^(\d+\.?\d*|\.\d+)$/;
const ELSE_IF = /else[ \t]+(if|unless)\s*\(/y;
/** A name may start with #, but then it is used in a statement. */
const HASH_AS_NAME = /#[^\r\n'"]*?([[(][^\r\n]*[;,({+=]|;)[ \t]*(\/\/|\r|\n|$)/y;
const ENDS_PARAMETER = /[ \t]*[,;)\]}]/y;

function matchAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** A line break just inside either delimiter is layout, not content. */
const multiLineContent = (raw: string): string => raw.replace(/\r\n?/g, "\n").replace(/^\n|\n$/g, "");

/** The quote that closes a string on its line, or -1. */
function endOfString(text: string, start: number, quote: string): number {
  const first = text.indexOf(quote, start);
  if (first < 0 || /[\r\n]/.test(text.slice(start, first))) return -1;
  if (matchAt(ENDS_PARAMETER, text, first + 1) > first + 1) return first;
  return start + closingQuote(text.slice(start, matchAt(REST_OF_LINE, text, start)), quote);
}

/** `base` is added to every offset. */
export function tokenize(text: string, base: number, report: Report): { tokens: Token[]; comments: Comment[] } {
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  let at = 0;
  const push = (kind: TokenKind, content: string, end: number): void => {
    tokens.push({ kind, text: content, start: base + at, end: base + end });
    at = end;
  };
  const comment = (end: number): void => {
    comments.push({ text: text.slice(at, end), start: base + at, end: base + end });
    at = end;
  };

  const readString = (quote: string): void => {
    const isLong = text.startsWith(quote.repeat(3), at);
    const start = at + (isLong ? 3 : 1);
    const close = isLong ? text.indexOf(quote.repeat(3), start) : endOfString(text, start, quote);
    if (close < 0) {
      report(unclosed("string"), base + at);
      return push("broken", "", isLong ? text.length : matchAt(REST_OF_LINE, text, start));
    }
    const content = isLong ? multiLineContent(text.slice(start, close)) : text.slice(start, close);
    const end = close + start - at;
    if (quote === '"') push("double", content, end);
    else push("single", content.includes("&") ? decodeEntities(content) : content, end);
  };

  const readWord = (): void => {
    const symbolEnd = matchAt(SYMBOL, text, at);
    const raw = text.slice(at, symbolEnd > at ? symbolEnd : matchAt(BARE, text, at)).trimEnd();
    const end = at + raw.length;
    if (symbolEnd > at || raw === "else") push(raw, raw, end);
    else if (raw[0] <= "9" && NUMBER.test(raw)) push("number", raw, end);
    else push("text", /\s\s|[^\S ]/.test(raw) ? raw.replace(/\s+/g, " ") : raw, end);
  };

  if (text.startsWith("#!")) comment(matchAt(REST_OF_LINE, text, 0));
  while ((at = matchAt(BLANKS, text, at)) < text.length) {
    const first = text[at];
    const commentEnd = first === "/" ? matchAt(COMMENT, text, at) : at;
    if (commentEnd > at) comment(commentEnd);
    else if (first === '"' || first === "'") readString(first);
    else if (first === "e" && matchAt(ELSE_IF, text, at) > at) {
      const words = text.slice(at, matchAt(BARE, text, at)).trimEnd();
      report(foreignSpelling("else if", "Put a colon after else: 'else: if'."), base + at, words.length);
      push("else", "else", at + "else".length);
    } else if (first === "#" && /^[;}]$/.test(tokens.at(-1)?.kind ?? ";") && matchAt(HASH_AS_NAME, text, at) === at) {
      const end = matchAt(REST_OF_LINE, text, at);
      report(foreignSpelling("# comment", COMMENT_HINT), base + at, end - at);
      comment(end);
    } else if (first !== "/" || text[at + 1] !== "*") readWord();
    else {
      report(unclosed("comment"), base + at);
      comment(text.length);
    }
  }
  push("end", "", text.length);
  return { tokens, comments };
}

const LONGEST_TOKEN = 500;

/** The token that starts at an offset, as far as it lies on that line. */
export function tokenAt(text: string, at: number): Token {
  const rest = text.slice(at, at + LONGEST_TOKEN);
  const [token] = tokenize(rest.slice(0, matchAt(REST_OF_LINE, rest, 0)), at, () => {}).tokens;
  return token.start === at ? token : { kind: "broken", text: "", start: at, end: at + 1 };
}

/** Blanks out what is not code, so that positions stay as they are: a byte-order mark, and the prose of Markdown. */
export function codeIn(filename: string, text: string): string {
  const unmarked = text.replace(/^\ufeff+/, (marks) => " ".repeat(marks.length));
  if (!/\.md$/i.test(filename)) return unmarked;
  let isCode = false;
  return unmarked.replace(/[^\r\n]+/g, (line) => {
    const isFence = line.trimStart().startsWith("```");
    if (isFence) isCode = !isCode;
    return isCode && !isFence ? line : " ".repeat(line.length);
  });
}
