import { effectsOf, type Effects } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import { Temp, type AnyNode, type Each, type Expression, type Loop, type Statement } from "../ir/nodes.js";
import type { Binding, Unit } from "../ir/program.js";
import { clone, isLoop, mapChildren, rewriteLoops } from "../ir/traverse.js";
import { NUMBER, STRING } from "../ir/types.js";

function hoistCharacters(loop: Loop | Each): Statement[] {
  const declarations: Statement[] = [];
  const hoisted = new Map<Binding, Temp>();
  let effects: Effects | undefined;

  const charactersOf = (text: Expression): Expression | undefined => {
    const binding = build.readBinding(text);
    if (binding?.storage !== "let" || !effectsOf(text).isHarmless || (effects ??= effectsOf(loop)).changes(binding))
      return undefined;
    if (!hoisted.has(binding)) {
      hoisted.set(binding, new Temp(`${binding.name} characters`, "block"));
      declarations.push(
        build.declare(hoisted.get(binding)!, loop.at, build.operate("codePoints", loop.at, [clone(text)])),
      );
    }
    return build.temp(hoisted.get(binding)!, text.at);
  };
  const descend = (node: AnyNode): AnyNode => {
    // An inner loop has had its turn.
    if (isLoop(node) && node !== loop) return node;
    mapChildren(node, descend);
    if (build.isOperation(node, "codePoints")) return charactersOf(node.operands[0]) ?? node;
    if (!build.isOperation(node, "characterAt")) return node;
    const [text, index] = node.operands;
    const characters = index.type === NUMBER && effectsOf(index).isHarmless && charactersOf(text);
    return characters
      ? build.native("??", node.at, [build.native("[]", node.at, [characters, clone(index)]), node], STRING)
      : node;
  };
  descend(loop);
  return [...declarations, loop];
}

/** A string that a loop indexes but does not change is split into characters once, before the loop. */
export function scanStrings(unit: Unit): void {
  rewriteLoops(unit, hoistCharacters);
}
