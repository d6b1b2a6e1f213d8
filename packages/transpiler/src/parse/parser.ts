import type { PieceKind } from "@b4pjs/runtime/run/carried-compiler.js";
import { mayBeRedefined, type Signature } from "@b4pjs/runtime/library/declare/signature.js";
import { tooLarge } from "@b4pjs/runtime/errors/catalogue/language.js";
import type { B4PError } from "@b4pjs/runtime/errors/error.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { MAX_ARGUMENTS, MAX_NESTING } from "@b4pjs/runtime/errors/limits.js";
import { denied, nestedTooDeeply, unclosed, unexpected } from "../diagnostics/catalogue.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Restrictions } from "../options.js";
import type { Call, Definition } from "./ast.js";
import { tokenize, type Token, type TokenKind } from "./lexer.js";

/** What all the files of one compilation share while they are parsed. */
export interface ParseState {
  readonly diagnostics: Diagnostics;
  readonly deny: Restrictions;
  readonly folds: boolean;
  /** The opt-in libraries included so far. */
  readonly libraries: Set<string>;
  /** Names that the program defines, which hide opt-in built-ins. */
  readonly ownNames: Set<string>;
  readonly calls: Call[];
  readonly definitions: Definition[];
  /** The kinds of code that the program compiles at run time. */
  readonly codeStrings: Set<PieceKind>;
  /** Parses a file that a call includes or starts, so that what it includes is known to the rest of this one. */
  onProgramCall(call: Call): void;
}

/** Unwinds to the enclosing statement once an error has been reported. */
export class Abandoned {}

const NEARBY_TOKENS = 200;
/** Longer runs of operators or of `else: if` are laid flat, since JavaScript engines parse nested code recursively. */
export const LONGEST_NESTED_RUN = 50;

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the code";
  const shown = text.length > 30 ? `${text.slice(0, 27)}...` : text;
  return kind === "quoted" ? `"${shown}"` : `'${shown}'`;
}

/** A position in a list of tokens. The grammar is in the functions of the files beside this one. */
export class Parser {
  token: Token;
  index = 0;
  /** How many `switch` or `check` blocks enclose the current statement. */
  switchDepth = 0;
  /** An `else` after the current statement would belong to an enclosing one. */
  awaitsElse = false;
  /** How many `=` or `<>` have taken over further parameters. */
  takeovers = 0;
  private readonly tokens: readonly Token[];

  constructor(
    readonly state: ParseState,
    text: string,
    base: number,
    public depth = 0,
    /** Keeps positions in decoded text inside the string that holds it. */
    limit = Infinity,
  ) {
    const tokens = tokenize(text, base, (error, at) => state.diagnostics.report(error, Math.min(at, limit)));
    this.tokens = limit < Infinity ? tokens.map((token) => ({ ...token, at: Math.min(token.at, limit) })) : tokens;
    this.token = this.tokens[0];
    tokens.forEach(({ kind, text }, index) => {
      if (kind === "text" && text.startsWith("define ") && tokens[index + 2])
        state.ownNames.add(tokens[index + 2].text);
    });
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

  /** At the end of the code, it is the opening bracket that needs pointing at. */
  close(kind: ")" | "]" | "}", opener: Token, hint?: string): void {
    if (this.is("end")) this.fail(unclosed(`'${OPENERS[kind]}'`), opener.at);
    this.expect(kind, hint);
  }

  expected(what: string, hint?: string): never {
    const { at, end } = this.token;
    if (!this.is("broken")) this.report(unexpected(what, describe(this.token), hint), at, Math.max(1, end - at));
    throw new Abandoned();
  }

  report(error: B4PError, at: number, length?: number): void {
    this.state.diagnostics.report(error, at, length);
  }

  fail(error: B4PError, at: number): never {
    this.report(error, at);
    throw new Abandoned();
  }

  /** Counts a level of nesting. The caller restores `depth` when it is done. */
  descend(levels = 1): void {
    if ((this.depth += levels) <= MAX_NESTING) return;
    const { at } = this.token;
    this.moveTo(Infinity);
    this.fail(nestedTooDeeply(MAX_NESTING), at);
  }

  checkCount(what: string, items: readonly unknown[], at: number): void {
    if (items.length > MAX_ARGUMENTS) this.fail(tooLarge(what, items.length, MAX_ARGUMENTS), at);
  }

  checkAllowed(feature: "loops" | "assignments", at: number): void {
    if (this.state.deny[feature]) this.report(denied(feature === "loops" ? "Loops are" : "Assignments are"), at);
  }

  builtin(name: string): Signature | undefined {
    const signature = builtinSignature(name);
    if (!signature || (mayBeRedefined(signature) && this.state.ownNames.has(name))) return undefined;
    return !signature.library || this.state.libraries.has(signature.library) ? signature : undefined;
  }

  /** Whether an enclosing parenthesis is closed within the next few lines' worth of tokens. */
  closesSoon(): boolean {
    let open = 1;
    for (let distance = 0; distance < NEARBY_TOKENS && open > 0; distance++) {
      const { kind } = this.peek(distance);
      open += kind === "(" ? 1 : kind === ")" ? -1 : 0;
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
