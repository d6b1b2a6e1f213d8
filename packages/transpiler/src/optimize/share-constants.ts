import type { Value } from "@b4pjs/runtime/declarations";
import * as build from "../ir/build.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";

/** A set of constants is a constant. In hot code it is made once; elsewhere it reads best where it stands. */
export function shareConstants(unit: Unit): void {
  rewrite(unit, {
    expression(node, isHot) {
      if (node.kind !== "set") return node;
      const values = node.elements.map((element) => (element.kind === "constant" ? element.value : undefined));
      if (values.includes(undefined)) return node;
      return { ...build.constant(values as Value[], node.at), isShared: isHot && values.length > 0 };
    },
  });
}
