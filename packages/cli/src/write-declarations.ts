import fs from "node:fs";
import { nodeSystem } from "@b4pjs/runtime/host/node/system.js";
import { declarationsFor } from "@b4pjs/transpiler/declarations.js";
import { interfaceOf } from "@b4pjs/transpiler/interface.js";
import type { CompileOptions } from "@b4pjs/transpiler/options.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import { readSource } from "./source-files.js";

/** For a script that compiles. A file that is up to date is left alone, so that no watcher wakes for it. */
export function writeDeclarations(script: string, target: string, options: CompileOptions, isStrict: boolean): void {
  // Only the optimiser works out types.
  const translation = translate(readSource(script), "module", { ...options, optimize: true });
  const text = declarationsFor(interfaceOf(translation), isStrict);
  if (!fs.existsSync(target) || fs.readFileSync(target, "utf8") !== text)
    nodeSystem().files!.write(target, [Buffer.from(text)]);
}
