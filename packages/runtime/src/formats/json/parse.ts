import { unreadableFile } from "../../errors/catalogue/files.js";
import { unescapedQuote } from "../../errors/catalogue/warnings.js";
import { claimMemory, MAX_NESTING } from "../../errors/limits.js";
import type { Runtime } from "../../run/runtime.js";
import { Numeral } from "../../values/numeral.js";

export type JsonScalar = null | boolean | string | Numeral;
export type Json = JsonScalar | JsonContainer;

export class JsonContainer {
  readonly values: Json[] = [];

  constructor(
    /** An object's names, in the file's order and with any repeats. Undefined for an array. */
    readonly names: string[] | undefined,
    /** A line ends right after the opening bracket. */
    readonly opensBlock: boolean,
  ) {}
}

/** With its name and its place in a container, in the units of `claimMemory`. */
const WEIGHT_OF_VALUE = 8;
const NUMBER = /^-?\d+(\.\d+)?([eE][-+]?\d+)?$/;
const END_OF_VALUE = /[ \t]*(?:[,:\]}\r\n]|$)/y;
/** A comment may follow too. Another string after a space is a missing comma, and an error. */
const AFTER_STRING = /[ \t]*(?:[,:\]}\r\n]|(?<!=")\/[/*]|$)|[ \t]+"/y;
/** Inside a quoted phrase, a comma alone is not enough: "say "hi", please". */
const BEFORE_NEXT_VALUE = /[ \t]*(?:[\]}\r\n]|$|,\s*(?:["[\]{}]|(?:-?[\d.]+|true|false|null)\s*[,\]]))/y;

function isAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}

const KEYWORDS = new Map<string, JsonScalar>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/**
 * `JSON.parse` would lose the order of names, repeated names and the digits of long numbers. It also refuses the
 * comments and the missing comma after a table that files saved by the original B4P have.
 */
export class JsonParser {
  /** The token at hand as it is written; empty at the end. */
  token = "";
  private start = 0;
  private hasWarned = false;
  private readonly word = /[^\s,:[\]{}"]+/y;

  constructor(
    private readonly rt: Runtime,
    private readonly source: string,
    private readonly text: string,
  ) {
    this.advance();
  }

  /** Where the token at hand ends. */
  get end(): number {
    return this.start + this.token.length;
  }

  /** Moves to the first token that starts at or after `from`. */
  advance(from: number = this.end): void {
    const { text, word } = this;
    const start = (this.start = this.skipBlanks(from));
    word.lastIndex = start;
    if (text[start] === '"') this.token = text.slice(start, this.stringEnd(start));
    else this.token = word.exec(text)?.[0] ?? text.charAt(start);
  }

  document(): Json {
    const value = this.value();
    if (this.token !== "") throw this.unexpected("the end after one value");
    return value;
  }

  /** All values up to the end, as JSON Lines has them. */
  sequence(): JsonContainer {
    const container = new JsonContainer(undefined, false);
    while (this.token !== "") container.values.push(this.value());
    return container;
  }

  value(depth = 0): Json {
    const { token } = this;
    claimMemory(WEIGHT_OF_VALUE);
    if (token === "[" || token === "{") return this.container(token === "{", depth);
    if (token[0] === '"') return this.string();
    const value = NUMBER.test(token) ? new Numeral(Number(token), token) : KEYWORDS.get(token);
    if (value === undefined) throw this.unexpected("a value");
    if (value instanceof Numeral && !Number.isFinite(value.value)) throw this.failure("a number is too large");
    this.advance();
    return value;
  }

  private container(isObject: boolean, depth: number): JsonContainer {
    if (depth >= MAX_NESTING) throw this.failure(`the data is nested more than ${MAX_NESTING} levels deep`);
    const closing = isObject ? "}" : "]";
    const next = this.text[this.end];
    const container = new JsonContainer(isObject ? [] : undefined, next === "\n" || next === "\r");
    this.advance();
    while (!this.skip(closing)) {
      if (isObject) {
        if (this.token[0] !== '"') throw this.unexpected("a name in double quotes");
        container.names!.push(this.string());
        if (!this.skip(":")) throw this.unexpected("':'");
      }
      const mayLackComma = container.names?.at(-1) === "table";
      container.values.push(this.value(depth + 1));
      if (!this.skip(",") && this.token !== closing && !mayLackComma) throw this.unexpected(`',' or '${closing}'`);
    }
    return container;
  }

  private skip(token: string): boolean {
    const isThere = this.token === token;
    if (isThere) this.advance();
    return isThere;
  }

  private string(): string {
    let text = this.token.slice(1, -1);
    if (text.includes("\\")) {
      text = text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (escape, letter: string) => {
        if (letter.length === 1 && !'"\\/bfnrt'.includes(letter)) throw this.failure(`'${escape}' is not an escape`);
        return JSON.parse(`"${escape}"`) as string;
      });
    }
    this.advance();
    return text;
  }

  private stringEnd(start: number): number {
    const { text } = this;
    for (let at = start + 1; at < text.length; at++) {
      if (text[at] === '"') {
        const isPlain = text[at + 1] === "," || text[at + 1] === ":" || isAt(AFTER_STRING, text, at + 1);
        return isPlain ? at + 1 : this.endAfterInnerQuotes(at);
      }
      if (text[at] === "\\") at++;
    }
    throw this.failure("a string is not closed");
  }

  /** The original takes a quote that cannot end a string for text, as in "<p id="top">". */
  private endAfterInnerQuotes(first: number): number {
    const { text } = this;
    let isInPhrase = true;
    for (let at = first + 1; at < text.length && text[at] !== "\n"; at++) {
      if (text[at] === "\\") at++;
      else if (text[at] !== '"') continue;
      else if (!isAt(isInPhrase ? BEFORE_NEXT_VALUE : END_OF_VALUE, text, at + 1)) isInPhrase = !isInPhrase;
      else {
        if (!this.hasWarned) this.rt.warn(unescapedQuote(this.source, this.line, text.slice(this.start + 1, at)));
        this.hasWarned = true;
        return at + 1;
      }
    }
    return first + 1;
  }

  private skipBlanks(from: number): number {
    const { text } = this;
    let at = from;
    for (;;) {
      while (text.charCodeAt(at) <= 32) at++;
      const closing = text.startsWith("//", at) ? "\n" : text.startsWith("/*", at) ? "*/" : undefined;
      if (!closing) return at;
      const found = text.indexOf(closing, at + 2);
      at = found < 0 ? text.length : found + closing.length;
    }
  }

  private unexpected(expected: string): Error {
    return this.failure(`expected ${expected}, but found ${this.token ? `'${this.token.slice(0, 30)}'` : "the end"}`);
  }

  private get line(): number {
    return this.text.slice(0, this.start).split(/\r\n?|\n/).length;
  }

  private failure(problem: string): Error {
    return unreadableFile(this.source, `invalid JSON on line ${this.line}: ${problem}`);
  }
}
