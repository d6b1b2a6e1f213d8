import type { Builtin } from "../library/declare/builtin.js";
import type { Argument } from "../library/declare/parameters.js";
import { compilerLeftOut } from "../errors/catalogue/language.js";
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

/** `wanted` is the code, file or function that it is needed for. */
export function carriedCompiler(rt: Runtime, wanted?: string): CarriedCompiler {
  const { compiler } = rt.state(compilerSlot);
  if (!compiler) throw compilerLeftOut(wanted);
  return compiler;
}

/** One `:text` in the source. A row loop asks for the same text again and again, so the last answer is kept. */
export function codeSite(rt: Runtime, kind: PieceKind): (text: Value) => CompiledPiece {
  let lastText: Value | undefined;
  let lastPiece: CompiledPiece;
  return (text) => {
    if (text !== lastText) {
      const code = expectString(text, "Code after ':'");
      lastPiece = carriedCompiler(rt, code).piece(kind, code);
      lastText = text;
    }
    return lastPiece;
  };
}
