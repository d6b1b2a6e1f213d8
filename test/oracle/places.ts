// Variables and cells for the evaluator: naming them, reading them and assigning to them.

import { increase, scale, startingValue } from "@b4pjs/runtime/operators/update.js";
import { expectNumber } from "@b4pjs/runtime/operators/expect.js";
import { elementAt, withElement } from "@b4pjs/runtime/operators/indexing.js";
import { namedVariable } from "@b4pjs/runtime/run/system-variables.js";
import { cellsIn, contextOf, namedTable, Pattern, WHOLE } from "@b4pjs/runtime/tables/access/cells.js";
import { withText } from "@b4pjs/runtime/values/literals.js";
import type { Value } from "@b4pjs/runtime/values/value.js";
import { holding } from "@b4pjs/runtime/variables/holds.js";
import { Place, type Target } from "@b4pjs/runtime/variables/place.js";
import { withoutParentheses, type Assignment, type Stepped } from "@b4pjs/transpiler/parse/syntax.js";
import type { Evaluator } from "./evaluator.js";

/** Works out a place's name and keys now. The variable itself is looked up each time that the result is called. */
export function named(given, ev: Evaluator, isWritten: boolean): () => Target {
  const node = withoutParentheses(given);
  const { rt } = ev;
  if (node.kind === "variable") {
    const name = node.name.kind === "text" ? node.name.text : ev.value(node.name);
    const keys = node.keys.map((key) => ev.value(key));
    return () => new Place(namedVariable(rt, name, isWritten), keys);
  }
  const table = node.table && namedTable(rt, ev.value(node.table));
  const context = table && node.carets === 0 ? rt.context : contextOf(rt, node.carets);
  const [column, row, lookup] = node.parts.map((part) =>
    part.kind === "blank" ? WHOLE : part.kind === "colon" ? new Pattern(ev.value(part.value)) : ev.spanOrValue(part),
  );
  return () => cellsIn(table ?? context.table, context, column, row, lookup);
}

/** A place as an operand: its variable is looked up first, and then its keys are worked out. */
export function located(given, ev: Evaluator, isWritten = false): Target {
  const node = withoutParentheses(given);
  if (node.kind !== "variable") return named(node, ev, isWritten)();
  const root = namedVariable(ev.rt, node.name.kind === "text" ? node.name.text : ev.value(node.name), isWritten);
  const keys = node.keys.map((key) => ev.value(key));
  return new Place(root, keys);
}

export const readFrom = (target: Target): Value => (target instanceof Place ? target.get() : withText(target.get()));

/** The variable, as far as constants name it, cannot be deleted while `action` runs. */
export function whileHeld<Result>(given, ev: Evaluator, isWritten: boolean, action: () => Result): Result {
  const node = withoutParentheses(given);
  if (node.kind !== "variable" || node.name.kind !== "text") return action();
  const computed = node.keys.findIndex(({ kind }) => kind !== "text" && kind !== "number");
  const keys = node.keys.slice(0, computed < 0 ? undefined : computed);
  return holding(located({ ...node, keys }, ev, isWritten) as Place, action);
}

function applySteps(steps, start: Value, ev: Evaluator): Value {
  return steps.reduce((value, { symbol, amount }) => {
    const size = amount ? expectNumber(ev.value(amount), "An amount") : 1;
    return symbol === "**" ? scale(value, size) : increase(value, symbol === "++" ? size : -size);
  }, start);
}

export function step({ target, before, after }: Stepped, ev: Evaluator): Value {
  const place = named(target, ev, true);
  const result = applySteps(before, readFrom(place()), ev);
  place().set(applySteps(after, result, ev));
  return result;
}

function assignElement(place: () => Target, keys: Value[], change: (old: () => Value) => Value): void {
  const replaced = (set: Value, [key, ...deeper]: Value[]): Value =>
    withElement(
      set,
      key,
      deeper.length > 0 ? replaced(elementAt(set, key), deeper) : change(() => elementAt(set, key)),
    );
  place().set(replaced(place().get(), keys));
}

export function assign({ target: whole, operator, value }: Assignment, ev: Evaluator): void {
  const items = [];
  let target = withoutParentheses(whole);
  for (; target.kind === "index"; target = withoutParentheses(target.target)) items.unshift(target.items[0]);
  const given = (): Value => whileHeld(target, ev, true, () => ev.value(value));

  if (!operator && items.length === 0) {
    if (target.kind === "cells" || (target.keys.length <= 1 && !ev.mayAct(value)))
      return located(target, ev, true).set(given());
    const first = given();
    return located(target, ev, true).set(first);
  }
  const place = named(target, ev, true);
  if (items.length > 0) {
    const keys = items.map((item) => ev.value(item));
    const operand = given();
    return assignElement(place, keys, (old) => (operator ? ev.operate(operator, old(), operand) : operand));
  }
  const parent = place();
  if (parent instanceof Place && parent.keys.length > 1) parent.root.ensure(parent.keys.slice(0, -1));
  const operand = given();
  const found = place();
  const old = found instanceof Place ? startingValue(found.root.currentAt(found.keys), operand) : found.get();
  found.set(ev.operate(operator, old, operand));
}
