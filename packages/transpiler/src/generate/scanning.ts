import { collectUsage } from "../analyze/collect-usage.js";
import type { Usage } from "../analyze/usage.js";
import type { Each, Expression, Loop } from "../parse/ast.js";
import { helper, type Context, type Frame } from "./context.js";
import * as js from "./js.js";

/** The strings that a loop indexes but does not change. Each is split into characters once, before the loop. */
export class ScannedStrings {
  readonly declarations: js.Statement[] = [];
  private readonly characters = new Map<string, js.Identifier>();
  private usage: Usage | undefined;

  constructor(
    private readonly loop: Loop | Each,
    private readonly frame: Frame,
  ) {}

  /** `text` is known to be a quoted string. */
  charactersOf(text: Expression, context: Context): js.Identifier | undefined {
    const { plan, frame } = context;
    const binding = text.type === "variable" && !plan.mayBeUnassigned(text) ? plan.valueOf(text) : undefined;
    if (!binding || frame !== this.frame) return undefined;
    this.usage ??= collectUsage([this.loop], [], plan.program.hostFunctions);
    const { calls, isDynamic } = this.usage;
    if (this.usage.of(binding.name).isWritten || (binding.isShared && (calls.length > 0 || isDynamic)))
      return undefined;
    let characters = this.characters.get(binding.id);
    if (!characters) {
      this.characters.set(binding.id, (characters = js.id(frame.names.take(`${binding.id}Characters`))));
      this.declarations.push(js.declare("const", [characters.name, helper(context, "codePoints", js.id(binding.id))]));
    }
    return characters;
  }
}

export function withScannedStrings(
  loop: Loop | Each,
  outer: Context,
  generate: (context: Context) => js.Statement[],
): js.Statement[] {
  const scanned = new ScannedStrings(loop, outer.frame);
  const code = generate({ ...outer, scanned });
  return [...scanned.declarations, ...code];
}
