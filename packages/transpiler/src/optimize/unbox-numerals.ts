// A total that starts as 0.0 and is printed later may be a number or a numeral with text. Such a variable is split in two:
// the number, which is all that loops see, and the value as it was assigned, until arithmetic replaces it.

import * as build from "../ir/build.js";
import type { Expression, Read } from "../ir/nodes.js";
import type { Binding, Program } from "../ir/program.js";
import { clone, rewrite } from "../ir/traverse.js";
import { BOOLEAN, isOnly, NUMBER, NUMERAL, UNSET, VOID } from "../ir/types.js";

/** The `let` that a conversion reads, if it is certainly assigned. */
function convertedRead(node: Expression): Read | undefined {
  const read = build.isOperation(node, "numeric", "operand") ? node.operands[0] : undefined;
  const isLet = read?.kind === "read" && read.place.kind === "variable" && build.readBinding(read)?.storage === "let";
  return isLet && read.place.kind === "variable" && !(read.place.before & UNSET) ? read : undefined;
}

function chooseSplits({ units }: Program): void {
  const wanted = new Set<Binding>();
  // `text ?? number` could not tell void from no text. A parameter arrives in one piece.
  const unfit = new Set<Binding | undefined>();
  for (const unit of units) {
    for (const { name } of unit.heading?.parameters ?? []) unfit.add(unit.bindings.get(name));
    rewrite(unit, {
      statement(node) {
        if (node.kind === "bind" && (node.checked ?? node.value?.type ?? 0) & (VOID | UNSET)) unfit.add(node.binding);
      },
      expression(node, isHot) {
        if (node.kind === "store" && node.value.type & VOID) unfit.add(build.wholeBinding(node.place));
        const read = isHot ? convertedRead(node) : undefined;
        if (read && isOnly(read.type, NUMERAL)) wanted.add(build.readBinding(read)!);
      },
    });
  }
  for (const binding of wanted) binding.isSplit = !unfit.has(binding) && !binding.isSupplied;
}

/** Hot code tests for a plain number on the spot, as V8 may have no budget left to inline the helper. */
function testedOnTheSpot(conversion: Expression, read: Read): Expression {
  const { at } = conversion;
  if (read.type === (NUMBER | VOID)) return build.native("??", at, [clone(read), conversion], NUMBER);
  const isNumber = build.native(
    "===",
    at,
    [build.native("typeof", at, [clone(read)]), build.constant("number", at)],
    BOOLEAN,
  );
  return { ...build.conditional(isNumber, clone(read), conversion), type: NUMBER };
}

export function unboxNumerals(program: Program): void {
  chooseSplits(program);
  for (const unit of program.units) {
    rewrite(unit, {
      expression(node, isHot) {
        if (node.kind === "read" && node.type === NUMBER && node.how === "get" && build.readBinding(node)?.isSplit) {
          const isAssigned = node.place.kind === "variable" && !(node.place.before & UNSET);
          return isAssigned ? { ...node, how: "number" } : node;
        }
        const read = convertedRead(node);
        if (!read) return node;
        if (!build.readBinding(read)!.isSplit) return isHot && read.type & NUMBER ? testedOnTheSpot(node, read) : node;
        return isOnly(read.type, NUMERAL) ? { ...read, how: "number", type: NUMBER } : node;
      },
    });
  }
}
