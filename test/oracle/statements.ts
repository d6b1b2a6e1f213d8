// The evaluator's statements. Every jump is a JavaScript exception.

import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { condition } from "@b4pjs/runtime/operators/expect.js";
import { defineAlias, defineFunction } from "@b4pjs/runtime/run/functions/user-function.js";
import { allMembers, charactersOf, elementsOf, existingMembers, rounds } from "@b4pjs/runtime/run/loops.js";
import { Thrown } from "@b4pjs/runtime/run/signals.js";
import { transact } from "@b4pjs/runtime/run/transaction.js";
import { namedTable } from "@b4pjs/runtime/tables/access/cells.js";
import { forEachRow, rowTest, withContext } from "@b4pjs/runtime/tables/access/selection.js";
import { resolveColumn, rowNumber } from "@b4pjs/runtime/tables/access/specifiers.js";
import { numberIn, type Value } from "@b4pjs/runtime/values/value.js";
import { refer } from "@b4pjs/runtime/variables/references.js";
import { withoutParentheses, type Control, type Statement } from "@b4pjs/transpiler/parse/syntax.js";
import type { Evaluator } from "./evaluator.js";
import { assign, located, step } from "./places.js";

class Leaving {
  constructor(
    readonly name: string,
    readonly value?: Value,
  ) {}
}

/** Gives the jump, if one of these names leaves `action`. */
function catching(names: string[], action: () => void): Leaving | undefined {
  try {
    action();
  } catch (signal) {
    if (signal instanceof Leaving && names.includes(signal.name)) return signal;
    throw signal;
  }
}

const round = (action: () => void) => catching(["continue", "continue loop"], action);
const looping = (action: () => void) => void catching(["break", "break loop"], action);

/** The code of a function or a file. */
export const runBody = (body: readonly Statement[], ev: Evaluator): Value =>
  catching(["return"], () => runBlock(body, ev))?.value;

function isComparison(given): boolean {
  const node = withoutParentheses(given);
  return (
    node.kind === "comparison" ||
    (node.kind === "chain" && "&|".includes(node.rest[0].operator.symbol) && isComparison(node.first))
  );
}

/** `break` and `continue` apply to the rows of `table process`, and of its selected rows if a comparison selects them. */
export function takingJumps({ args: written }, args, run: (args) => Value): Value {
  const first = written.length === 2 ? 1 : 2;
  if (first === 2 && !isComparison(written[1])) return run(args);
  looping(() => run(args.map((argument, index) => (index < first ? argument : () => round(argument)))));
  return null;
}

function flattened(nodes: readonly Statement[]): Statement[] {
  return nodes.flatMap((node) => (node.kind === "block" ? flattened(node.body) : [node]));
}

const isCatch = (node: Statement): node is Control => node.kind === "control" && node.head.name.startsWith("catch");

/** A `throw` skips to the next `catch` of the block, if there is one. */
export function runBlock(nodes: readonly Statement[], ev: Evaluator): void {
  const statements = flattened(nodes.filter(Boolean));
  let thrown: Thrown | undefined;
  statements.forEach((node, index) => {
    if (thrown && !isCatch(node)) return;
    const received = thrown;
    thrown = undefined;
    try {
      if (isCatch(node)) runCatch(node, received, ev);
      else run(node, ev);
    } catch (signal) {
      if (!(signal instanceof Thrown) || !statements.slice(index + 1).some(isCatch)) throw signal;
      thrown = signal;
    }
  });
}

function runCatch({ head, body, otherwise }: Control, thrown: Thrown | undefined, ev: Evaluator): void {
  if (!thrown) return runBlock([otherwise], ev);
  if (head.args[1] && !ev.test(head.args[1], thrown.value)) throw thrown;
  located(head.args[0], ev, true).set(thrown.value);
  runBlock([body], ev);
}

function runCase(test, body: Statement, ev: Evaluator): void {
  const state = ev.switchState;
  const enter = () => {
    const jump = catching(["continue", "continue case", "continue with next case"], () => runBlock([body], ev));
    if (jump?.name === "continue with next case") state.forced = true;
  };
  if (!test) {
    if (!state.matched) enter();
    state.matched = false;
  } else if (state.forced || ((state.runsAll || !state.matched) && ev.test(test, state.subject))) {
    Object.assign(state, { matched: true, forced: false });
    enter();
  }
}

/** Runs `action` with a field of `owner` changed. */
function withField(owner, field: string, value: unknown, action: () => void): void {
  const outer = owner[field];
  owner[field] = value;
  try {
    action();
  } finally {
    owner[field] = outer;
  }
}

function runTableLoop(
  { head: { name, args }, body }: Control,
  ev: Evaluator,
  visit: (variables, ...values: Value[]) => void,
): void {
  const { rt } = ev;
  const table = namedTable(rt, ev.value(args[0]));
  const columnIn = (argument) => argument && resolveColumn(table, ev.value(argument));
  const rowIn = (argument) => (argument ? rowNumber(table, numberIn(ev.value(argument))) : 0);
  if (name === "with table")
    return withContext(rt, table, rowIn(args[1]), columnIn(args[2]), () => runBlock([body], ev));
  if (name === "for all table columns") {
    const row = rowIn(args[1]);
    const width = table.width(row);
    return withContext(rt, table, row, 0, (context) =>
      looping(() => {
        for (let column = 0; column < width; column++)
          visit(args.slice(2), table.text(row, (context.column = column)), column);
      }),
    );
  }
  const [column, ...variables] = args.slice(name.includes("selected") ? 2 : 1);
  withContext(rt, table, 1, columnIn(column), (context) => {
    const isSelected = name.includes("selected") ? rowTest(context, () => ev.value(args[1])) : () => true;
    looping(() =>
      forEachRow(rt, context, 1, (row) => isSelected() && visit(variables, table.text(row, context.column ?? 0), row)),
    );
  });
}

function runControl(node: Control, ev: Evaluator): void {
  const { head, body, otherwise, tail } = node;
  const { name, args } = head;
  const { rt } = ev;
  const holds = (call) => condition(ev.value(call.args[0])) !== (call.name === "until");
  const visit = (variables, ...values: Value[]) => {
    variables.forEach((variable, index) => located(variable, ev, true).set(values[index]));
    round(() => runBlock([body], ev));
  };
  if (name.startsWith("define ")) {
    const style = name.replace(/^define (additional )?/, "") as "function";
    const heading = args.map((argument) => ev.value(argument));
    const toDate = chapters.dates.date;
    return body
      ? void defineFunction(rt, style, heading, { general: () => runBody([body], ev), toDate })
      : defineAlias(rt, style, heading, toDate);
  }
  if (/^(break|continue|return)/.test(name)) throw new Leaving(name, args[0] && ev.value(args[0]));
  if (/table/.test(name)) return runTableLoop(node, ev, visit);
  switch (name) {
    case "once": {
      const isFirst = !ev.seen.has(node);
      ev.seen.add(node);
      return runBlock([isFirst ? body : otherwise], ev);
    }
    case "switch":
    case "check": {
      const state = { subject: ev.value(args[0]), runsAll: name === "check", matched: false, forced: false };
      return withField(ev, "switchState", state, () => catching(["break", "break case"], () => runBlock([body], ev)));
    }
    case "case":
      return runCase(args[0], body, ev);
    case "global":
    case "local":
    case "regional":
      if (rt.scope === rt.globals) return runBlock([body], ev);
      return withField(rt.scope, name === "regional" ? "sharesLocals" : "mode", name === "regional" || name, () =>
        runBlock([body], ev),
      );
    case "while":
    case "until":
      return looping(() => {
        while (holds(head)) visit([]);
      });
    case "do":
      return looping(() => {
        do visit([]);
        while (holds(tail));
      });
    case "for":
      return looping(() => {
        for (runBlock(args[0].body, ev); condition(ev.value(args[1])); runBlock(args[2].body, ev)) visit([]);
      });
    case "repeat": {
      const count = rounds(ev.value(args[0]));
      looping(() => {
        for (let index = 0; index < count; index++) visit(args.slice(1), index);
      });
      return count <= 0 ? runBlock([otherwise], ev) : undefined;
    }
    case "for all":
    case "for all characters": {
      const elements = (name === "for all" ? elementsOf : charactersOf)(ev.value(args[0]));
      return looping(() => [...elements].forEach((element, index) => visit(args.slice(1), element, index)));
    }
    case "for all variables":
    case "for all variables if existing": {
      const member = (name.endsWith("existing") ? existingMembers : allMembers)(located(args[0], ev));
      return looping(() => {
        while (member.next()) visit(args.slice(1), member.value, member.index, member.name);
      });
    }
    default:
      throw new Error(`The evaluator does not know '${name}'.`);
  }
}

function run(node: Statement, ev: Evaluator): void {
  switch (node.kind) {
    case "evaluation":
      return void (node.expression.kind === "call" ? ev.call(node.expression, "procedure") : step(node.expression, ev));
    case "assignment":
      return assign(node, ev);
    case "reference":
      return refer(located(node.from, ev, true), located(node.to, ev), node.carets > 1);
    case "transaction":
      return transact(located(node.left, ev, true), node.operator, located(node.right, ev));
    case "if": {
      const taken = node.branches.find(({ head }) => condition(ev.value(head.args[0])) === (head.name === "if"));
      return runBlock([taken ? taken.body : node.otherwise], ev);
    }
    case "else":
      return runCase(undefined, node.body, ev);
    case "control":
      return runControl(node, ev);
  }
}
