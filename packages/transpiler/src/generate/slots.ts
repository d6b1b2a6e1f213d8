import type { Type } from "../analyze/types.js";
import { invalidTableAccess } from "@b4pjs/runtime/errors/catalogue/language.js";
import type { AdHoc, Assignable, CodeString, TargetArgument } from "../parse/ast.js";
import { isValueSpecifier } from "../parse/cells.js";
import { cachedCell, cellsTarget } from "./cells.js";
import { reusable, type Context } from "./context.js";
import { itemOf } from "./items.js";
import * as js from "./js.js";
import { compiledCode } from "./pieces.js";
import { assignTo, keyCode, parentOf, readVariable, valueOf } from "./variables.js";

/** The code to read and write one assignable place. */
export interface Slot {
  /** Works out names, keys and rows, once. */
  readonly setup: js.Expression[];
  /** Fails if there is no value. */
  read(): js.Expression;
  /** Void or undefined if there is no value yet. */
  current(): js.Expression;
  write(value: js.Expression, type: Type): js.Expression;
}

function objectSlot(setup: js.Expression[], target: js.Expression): Slot {
  return {
    setup,
    read: () => js.method(target, "get"),
    current: () => js.method(target, "current"),
    write: (value) => js.method(target, "set", value),
  };
}

/** `isReused` says that more than one of the slot's methods will be called. */
export function slotOf(target: Assignable, context: Context, isReused: boolean, keepsNames = false): Slot {
  const setup: js.Expression[] = [];
  const keep = (code: js.Expression): js.Expression => (isReused ? reusable(context, code, setup, keepsNames) : code);

  if (target.type === "cells") {
    const cached = cachedCell(target, context);
    if (!cached) return objectSlot(setup, keep(cellsTarget(target, context)));
    const where = cached.where.map(keep);
    const suffix = where.length === 2 ? "At" : "";
    const reader = (name: string) => (): js.Expression =>
      js.at(target.at, js.method(cached.header, suffix ? "readAt" : name, ...where));
    const write = (value: js.Expression): js.Expression => js.method(cached.header, `write${suffix}`, ...where, value);
    return { setup, read: reader("read"), current: reader("operand"), write };
  }

  const binding = context.plan.valueOf(target);
  if (binding) {
    const supplied = js.method(js.method(js.member(js.RT, "globals"), "slot", js.literal(binding.name)), "current");
    const mayBeSupplied = binding.isGlobal && context.plan.mayBeUnassigned(target);
    const isUnassigned = js.binary("===", js.id(binding.id), js.UNDEFINED);
    return {
      setup,
      read: () => readVariable(target, context),
      current: () => (mayBeSupplied ? js.conditional(isUnassigned, supplied, valueOf(binding)) : valueOf(binding)),
      write: (value, type) => assignTo(binding, value, type, context),
    };
  }

  const item = itemOf(target, context, keepsNames);
  if (item)
    return { setup: item.setup, read: () => item.read("at"), current: () => item.read("currentAt"), write: item.write };

  const parent = keep(parentOf(target, context, true));
  if (target.keys.length === 0) return objectSlot(setup, parent);
  const key = keep(keyCode(target.keys.at(-1)!, context));
  return {
    setup,
    read: () => js.method(parent, "at", key),
    current: () => js.method(parent, "currentAt", key),
    write: (value) => js.method(parent, "setAt", key, value),
  };
}

/** Writes to a loop's or a catch's variable. */
export function writeOutput(
  target: TargetArgument | CodeString,
  value: js.Expression,
  type: Type,
  context: Context,
): js.Expression {
  const slot =
    target.type === "code"
      ? objectSlot([], js.call(compiledCode(target, context), []))
      : slotOf(target.target, context, false);
  return js.at(target.at, js.sequence([...slot.setup, slot.write(value, type)]));
}

export function checkSingleCell({ target }: AdHoc, { module }: Context): void {
  if (target.type === "cells" && !target.parts.every((part) => isValueSpecifier(part) && part.type !== "set")) {
    module.diagnostics.report(invalidTableAccess("++, -- and ** work on a single cell only"), target.at);
  }
}
