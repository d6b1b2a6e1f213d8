// Where the cursor stands in a statement that may be unfinished. It goes by tokens alone, as there may be no tree.

import {
  acceptsCount,
  parameterAt,
  type ParameterSignature,
  type Signature,
} from "@b4pjs/runtime/library/declare/signature.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { tokenize, type Token } from "@b4pjs/transpiler/parse/lexer.js";

/** A bracket that is open at the cursor. The first frame is the file. */
export interface Frame {
  readonly kind: "block" | "call" | "group" | "set" | "cells" | "keys";
  /** For a call, its function. For a block, the function that steers it. */
  readonly name?: string;
  readonly signature?: Signature;
  commas: number;
  hasColon: boolean;
  /** Its current statement is past its `=`. */
  isInValue: boolean;
}

export interface Cursor {
  readonly tokens: readonly Token[];
  readonly frames: readonly Frame[];
  /** Where the word or string that is being typed starts. */
  readonly start: number;
  readonly quote: string | undefined;
  readonly isInComment: boolean;
  readonly isAtStatement: boolean;
}

const CLOSERS = { block: "}", set: "}", call: ")", group: ")", cells: "]", keys: "]" };
const ENDS_VALUE: readonly (string | undefined)[] = ["text", "number", "single", "double", "]"];
const MOST_ADDED = 12;

export const parameterOf = ({ signature, commas }: Frame): ParameterSignature | undefined =>
  signature && parameterAt(signature, commas);
const takesStatements = (frame: Frame): boolean =>
  frame.kind === "block" || (frame.kind === "call" && parameterOf(frame)?.kind === "statements");
const isBetweenStatements = (frame: Frame): boolean => takesStatements(frame) && !frame.isInValue;

function framesAfter(tokens: readonly Token[]): Frame[] {
  const frames: Frame[] = [];
  const open = (kind: Frame["kind"], name?: string): void => {
    frames.push({
      kind,
      name,
      signature: name ? builtinSignature(name) : undefined,
      commas: 0,
      hasColon: false,
      isInValue: false,
    });
  };
  open("block");
  let closed: Frame | undefined;
  tokens.forEach(({ kind }, index) => {
    const frame = frames.at(-1)!;
    const before = tokens[index - 1] as Token | undefined;
    const word = before?.kind === "text" ? before.text : undefined;
    if (kind === "(") open(word ? "call" : "group", word);
    else if (kind === "[") {
      const isAfterValue =
        before?.kind === ")" ? !closed?.signature?.steers : before?.kind === "}" && closed?.kind !== "block";
      open(isAfterValue || ENDS_VALUE.includes(before?.kind) ? "keys" : "cells");
    } else if (kind === "{") {
      const isBlock = isBetweenStatements(frame) && before?.kind !== "]";
      open(isBlock ? "block" : "set", isBlock ? (before?.kind === ")" ? closed?.name : word) : undefined);
    } else if (kind === ")" || kind === "]" || kind === "}") {
      const at = frames.findLastIndex((one) => CLOSERS[one.kind] === kind);
      if (at > 0) [closed] = frames.splice(at);
    } else if (kind === ";") {
      // A semicolon ends whatever an earlier unfinished statement has left open.
      while (!takesStatements(frames.at(-1)!)) frames.pop();
      frames.at(-1)!.isInValue = false;
    } else if (kind === "," && frame.kind !== "block")
      Object.assign(frame, { commas: frame.commas + 1, isInValue: false });
    else if (kind === ":") frame.hasColon = true;
    else if (kind === "=") frame.isInValue = true;
  });
  return frames;
}

export function cursorAt(text: string, offset: number): Cursor {
  const { tokens, comments } = tokenize(text, 0, () => {});
  const isInComment = comments.some(
    ({ start, end, text }) => start < offset && offset <= end - Number(text.endsWith("*/")),
  );
  let count = tokens.findLastIndex(({ start, kind }) => start < offset && kind !== "end") + 1;
  const last = tokens[count - 1] as Token | undefined;
  const isString =
    last && (last.kind === "broken" ? offset <= last.end : /^(single|double)$/.test(last.kind) && offset < last.end);
  const isWord =
    last && /^(text|number)$/.test(last.kind) && /^[ \t]*$/.test(text.slice(last.end, Math.max(offset, last.end)));
  if (isString || isWord) count--;
  const frames = framesAfter(tokens.slice(0, count));
  return {
    tokens,
    frames,
    start: isString || isWord ? last.start : offset,
    quote: isString ? text[last.start] : undefined,
    isInComment,
    isAtStatement: isBetweenStatements(frames.at(-1)!),
  };
}

function closing(frame: Frame, outer: Frame): string {
  const { kind, signature, commas } = frame;
  if (kind === "block") return `; } ${signature?.steers === "do" ? "while (true)" : ""}`;
  let added = "";
  for (
    let count = commas + 1;
    kind === "call" && signature && !acceptsCount(signature, count) && count < commas + MOST_ADDED;
    count++
  ) {
    const kind = parameterAt(signature, count)?.kind;
    added +=
      kind === "statements"
        ? ", "
        : kind === "input" || kind === "expression" || kind === "comparison"
          ? ", {}"
          : ", _[]";
  }
  const isTarget = (kind === "cells" || kind === "keys") && isBetweenStatements(outer);
  return added + CLOSERS[kind] + (isTarget ? " = 0" : signature?.steers ? " {}" : "");
}

/** The text up to the cursor, with `word` there and all that it takes to make a whole program of it. */
export function finished(text: string, { frames, start }: Cursor, word: string): string {
  const closers = frames.slice(1).map((frame, index) => closing(frame, frames[index]));
  // What a function's tables are, only its calls further down can tell.
  const isInFunction = frames[1]?.kind === "block" && frames[1].signature?.steers === "definition";
  const rest = isInFunction ? (/^\}([^]*)/m.exec(text.slice(start))?.[1] ?? "") : "";
  return `${text.slice(0, start)}${word}${closers.reverse().join("")};${rest}`;
}
