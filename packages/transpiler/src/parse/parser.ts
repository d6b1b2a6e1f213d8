import { MAX_ARGUMENTS, MAX_NESTING, tooLarge, type B4PError } from "@b4pjs/runtime/declarations";
import { nestedTooDeeply, spellingHint, stillOpen, unclosed, unexpected } from "../diagnostics/catalogue.js";
import type { Report, Token, TokenKind } from "./lexer.js";
import type { Call } from "./syntax.js";

/** Unwinds to the enclosing statement once an error has been reported. */
export class Abandoned {}

/** Longer runs of operators or of `else: if` are laid flat, since JavaScript engines parse nested code recursively. */
export const LONGEST_NESTED_RUN = 50;

const NEARBY_TOKENS = 200;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the code";
  const shown = text.length > 30 ? `${text.slice(0, 27)}...` : text;
  return kind === "double" ? `"${shown}"` : `'${shown}'`;
}

/** A position in a list of tokens. The grammar is in the functions of the files beside this one. */
export class Parser {
  token: Token;
  index = 0;
  /** How deeply the current token is nested. */
  depth = 0;
  /** An `else` after the current statement could be that of a `switch`. */
  isInSwitch = false;
  /** An `else` after the current statement would belong to an enclosing one. */
  awaitsElse = false;
  /** The first token of the innermost statement. */
  first: Token;
  readonly calls: Call[] = [];

  constructor(
    private readonly tokens: readonly Token[],
    readonly report: Report,
    /** Gives the text between two offsets. */
    private readonly slice: (start: number, end: number) => string,
  ) {
    this.first = this.token = tokens[0];
  }

  get isOnNewLine(): boolean {
    return /[\r\n]/.test(this.slice(this.end, this.token.start));
  }

  /** Where the last token that was read ends. */
  get end(): number {
    return this.index > 0 ? this.tokens[this.index - 1].end : this.token.start;
  }

  peek(distance = 1): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  is(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  next(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.tokens[this.index];
  }

  eat(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  /** How many of these tokens follow. */
  count(kind: TokenKind): number {
    let count = 0;
    while (this.eat(kind)) count++;
    return count;
  }

  expect(kind: TokenKind, hint?: string): Token {
    return this.is(kind) ? this.next() : this.expected(`'${kind}'`, hint);
  }

  /** Where nothing closes a bracket, it is the opener that needs pointing at. */
  close(kind: ")" | "]" | "}", opener: Token, what = `'${kind}'`, hint?: string): void {
    if (this.eat(kind)) return;
    const endsSomething = this.is(";") || Object.hasOwn(OPENERS, this.token.kind) || this.isOnNewLine;
    if (this.is("end")) this.fail(unclosed(`'${OPENERS[kind]}'`), opener.start);
    if (endsSomething && !this.is("broken") && !this.closesSoon(kind)) {
      this.fail(stillOpen(opener.kind, kind, describe(this.token)), opener.start);
    }
    this.expected(what, hint);
  }

  /** How B4P spells what the current token or its statement seems to mean. */
  get spellingHint(): string | undefined {
    const word = this.is("text") ? /^(and|or)( |$)/i.exec(this.token.text)?.[1] : undefined;
    if (word) return `Write ${word.length === 3 ? "&" : "|"} for '${word}'.`;
    return this.first.kind === "text" ? spellingHint(this.first.text) : undefined;
  }

  expected(what: string, hint?: string): never {
    const { start, end } = this.token;
    const error = unexpected(what, describe(this.token), this.spellingHint ?? hint);
    if (!this.is("broken")) this.report(error, start, Math.max(1, end - start));
    throw new Abandoned();
  }

  /** Points at the gap. If the next statement has a line of its own, parsing simply goes on with it. */
  missingSemicolon(): void {
    if (this.is("broken") || this.spellingHint) this.expected("';'");
    this.report(unexpected("';'", describe(this.token)), this.end, 1);
    if (!this.isOnNewLine || !(this.is("text") || this.is("else"))) throw new Abandoned();
  }

  fail(error: B4PError, at: number, length?: number): never {
    this.report(error, at, length);
    throw new Abandoned();
  }

  /** Counts a level of nesting. The caller restores `depth` when it is done. */
  descend(levels = 1): void {
    if ((this.depth += levels) <= MAX_NESTING) return;
    const { start } = this.token;
    this.moveTo(Infinity);
    this.fail(nestedTooDeeply(MAX_NESTING), start);
  }

  checkCount(what: string, items: readonly unknown[], at: number): void {
    if (items.length > MAX_ARGUMENTS) this.fail(tooLarge(what, items.length, MAX_ARGUMENTS), at);
  }

  /** Whether an enclosing bracket is closed within the next few lines' worth of tokens. */
  closesSoon(closer = ")"): boolean {
    let open = 1;
    for (let distance = 0; distance < NEARBY_TOKENS && open > 0; distance++) {
      const { kind } = this.peek(distance);
      open += kind === OPENERS[closer] ? 1 : kind === closer ? -1 : 0;
    }
    return open === 0;
  }

  /** The distance to the bracket that closes the current one. */
  distanceToClose(): number {
    let open = 0;
    for (let distance = 0; ; distance++) {
      const { kind } = this.peek(distance);
      if (kind === "(" || kind === "[" || kind === "{") open++;
      if (kind === "end" || (Object.hasOwn(OPENERS, kind) && --open === 0)) return distance;
    }
  }
}
