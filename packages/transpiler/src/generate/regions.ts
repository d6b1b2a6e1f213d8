import { planRegion, type Held } from "../analyze/regions.js";
import { NUMERAL } from "../analyze/types.js";
import type { Each, Loop } from "../parse/ast.js";
import { helper, type Context } from "./context.js";
import * as js from "./js.js";
import { camelCase } from "./names.js";
import { assignTo, nameBinding, valueOf } from "./variables.js";

interface Parts {
  readonly lookups: js.Statement[];
  readonly guards: js.Expression[];
  readonly copies: js.Statement[];
  readonly writeBacks: js.Statement[];
}

function hold({ binding, use }: Held, context: Context, parts: Parts): void {
  const { frame, plan, scope } = context;
  const { name } = binding;
  const outer = plan.find(name);
  const isCopied = binding.storage === "value";
  const node = js.id(outer?.id ?? frame.names.take(camelCase(isCopied ? `${name} variable` : name)));
  if (!outer) {
    const lookUp = (how: string): js.Expression => js.method(scope!, how, js.literal(name));
    parts.lookups.push(js.declare("const", [node.name, lookUp(use.isWritten ? "target" : "variable")]));
    // In a `local` block, reading and writing may mean two variables.
    const mayDiffer = context.unit.usage.hasLocalBlock || context.unit.kind === "fragment";
    if (mayDiffer && use.isWritten && use.isLiveIn) parts.guards.push(js.binary("===", lookUp("variable"), node));
  }
  if (!isCopied) return void (binding.id = node.name);

  nameBinding(binding, frame.names);
  parts.guards.push(helper(context, use.isLiveIn ? "holdsNumeral" : "isUnshared", node));
  const names = binding.textId === undefined ? [binding.id] : [binding.id, binding.textId];
  parts.copies.push(js.declare("let", ...names.map((id) => [id] as const)));
  if (use.isLiveIn) parts.copies.push(js.statement(assignTo(binding, js.method(node, "get"), NUMERAL, context)));
  if (use.isWritten) parts.writeBacks.push(js.statement(helper(context, "writeBack", node, valueOf(binding))));
}

/** A loop, on copies of its variables where that is safe. See analyze/regions.ts. */
export function regionCode(
  loop: Loop | Each,
  context: Context,
  generate: (context: Context) => js.Statement[],
): js.Statement[] {
  const region = context.isFallback
    ? undefined
    : planRegion(loop, context.plan, context.unit, context.scope !== undefined);
  if (!region) return generate(context);
  const parts: Parts = { lookups: [], guards: [], copies: [], writeBacks: [] };
  for (const held of region.held) hold(held, context, parts);
  const { lookups, guards, copies, writeBacks } = parts;
  const body = generate({ ...context, plan: region.plan });
  const isGuarded = region.mayBeLeft && writeBacks.length > 0;
  const fast = [...copies, ...(isGuarded ? [js.tryFinally(body, writeBacks)] : [...body, ...writeBacks])];
  if (guards.length === 0) return [...lookups, ...fast];
  return [...lookups, js.ifThen(js.logical("&&", ...guards), fast, generate({ ...context, isFallback: true }))];
}
