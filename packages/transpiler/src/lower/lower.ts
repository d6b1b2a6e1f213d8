import type { PieceKind } from "@b4pjs/runtime/declarations";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Sources } from "../diagnostics/sources.js";
import * as build from "../ir/build.js";
import { Temp, type Expression } from "../ir/nodes.js";
import { Program, Unit } from "../ir/program.js";
import type { CompileOptions } from "../options.js";
import type { Argument } from "../parse/syntax.js";
import { Lowering, unitContext, type Context } from "./context.js";
import { Files } from "./files.js";
import { resolveFunctions } from "./functions.js";
import { inlinedTest, inlinedValue, lowerTarget } from "./pieces.js";
import { withRecordedSteps } from "./recorded-steps.js";
import { lowerBlock } from "./statements.js";

/** A whole program; a file that runs in the scope of a running program; or a code string. */
export type SourceKind = "program" | "file" | PieceKind;

export interface Source {
  readonly text: string;
  readonly kind: SourceKind;
  /** The user functions of the running program. */
  readonly definedNames?: Iterable<string>;
  readonly recordsSteps?: boolean;
}

function fragmentValue(argument: Argument, kind: PieceKind, context: Context): Expression {
  if (kind === "expression") return inlinedValue(argument, context);
  if (kind !== "comparison") return lowerTarget(argument, "changes", kind === "target", context);
  const subject = new Temp("subject", "block");
  context.unit.parameters = [subject];
  return inlinedTest(argument, () => build.temp(subject, argument.start), context);
}

/** Parses a source with all that it includes, and gives it its meaning as IR. */
export function lower(source: Source, sources: Sources, diagnostics: Diagnostics, options: CompileOptions): Lowering {
  const { text, kind } = source;
  const name = options.filename ?? "program.b4p";
  const root = new Unit(kind === "program" ? "main" : "fragment", name, 0);
  const files = new Files(sources, diagnostics, options, source.definedNames);
  const lowering = new Lowering(new Program(root), files, diagnostics, options);
  const context = unitContext(lowering, root);

  if (kind === "program" || kind === "file" || kind === "statements") {
    const statements = files.program(name, text).root;
    root.body = lowerBlock(source.recordsSteps ? withRecordedSteps(statements, sources) : statements, context);
  } else {
    const argument = files.codeString(text, kind, sources.add(name, text).base);
    if (argument) root.body = [{ kind: "return", at: argument.start, value: fragmentValue(argument, kind, context) }];
  }
  resolveFunctions(lowering);
  if (options.eval === false) lowering.program.carriesCompiler = false;
  return lowering;
}
