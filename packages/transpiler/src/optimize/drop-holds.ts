import { effectsOf } from "../analyze/effects.js";
import { REMOVES_VARIABLES } from "../ir/flags.js";
import type { Hold, VariablePlace } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { LENDS, REMOVES } from "../ir/uses.js";

function mayBeDeleted({ target, value }: Hold): boolean {
  const binding = (target.place as VariablePlace).binding!;
  if (binding.storage === "let") return false;
  const effects = effectsOf(value);
  if (!(effects.flags & REMOVES_VARIABLES)) return false;
  if (!binding.isTracked || (effects.uses.get(binding) ?? 0) & (REMOVES | LENDS)) return true;
  return binding.home === "global" && (effects.calleeUse(binding.name) & (REMOVES | LENDS)) !== 0;
}

/** An assignment need not hold a variable that its value cannot delete. */
export function dropHolds(unit: Unit): void {
  rewrite(unit, { expression: (node) => (node.kind === "hold" && !mayBeDeleted(node) ? node.value : node) });
}
