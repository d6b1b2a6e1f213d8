import type { Builtin } from "../library/declare/builtin.js";
import type { Argument } from "../library/declare/parameters.js";
import { notAvailable } from "../errors/catalogue/language.js";
import { expectString } from "../operators/expect.js";
import type { Runtime } from "./runtime.js";
import type { Value } from "../values/value.js";

export type PieceKind = "expression" | "statements" | "comparison" | "variable" | "target";

/** A code piece as a built-in takes it; for a variable or target, a function that finds it. */
export type CompiledPiece = (subject?: Value) => Argument | undefined;

/** What a program that compiles text at run time hands to its run. The runtime never imports the compiler itself. */
export interface CarriedCompiler {
  piece(kind: PieceKind, text: string): CompiledPiece;
  runFile(how: "include" | "start", args: readonly Value[]): Value;
  /** Undefined if the name is not a built-in's. Fails for any function that the program may not use. */
  builtin(name: string, count: number): Builtin | undefined;
  /** Reads and runs statements until the person types `return` or input ends. */
  interact(): void;
}

export const compilerSlot = (): { compiler?: CarriedCompiler } => ({});

export function carriedCompiler(rt: Runtime): CarriedCompiler {
  const { compiler } = rt.state(compilerSlot);
  if (!compiler) throw notAvailable("the compiler");
  return compiler;
}

/** One `:text` in the source. A row loop asks for the same text again and again, so the last answer is kept. */
export function codeSite(rt: Runtime, kind: PieceKind): (text: Value) => CompiledPiece {
  let lastText: Value | undefined;
  let lastPiece: CompiledPiece;
  return (text) => {
    if (text !== lastText) {
      lastPiece = carriedCompiler(rt).piece(kind, expectString(text, "Code after ':'"));
      lastText = text;
    }
    return lastPiece;
  };
}
