import { parameterAt, type Signature, type TableWalk } from "@b4pjs/runtime/declarations";
import * as build from "../ir/build.js";
import { constantString } from "../ir/constants.js";
import { FAILS, READS_TABLES } from "../ir/flags.js";
import { Label, Temp, type Each, type Expression, type Statement } from "../ir/nodes.js";
import type { Operation } from "../ir/operations.js";
import { ANY, BOOLEAN, NUMBER, STRING } from "../ir/types.js";
import * as syntax from "../parse/syntax.js";
import { checkCall, lowerArgument } from "./calls.js";
import { Cursor, type Context } from "./context.js";
import { asCondition } from "./expressions.js";
import { assignOutputs, insideLoop, type Outputs } from "./loops.js";
import { codeOf, lowerValue, pieceOfCode, statementsOfCode, valueOfCode, type Code } from "./pieces.js";
import { lowerBlock } from "./statements.js";

const ROW_OUTPUTS: Outputs = [
  ["text", STRING],
  ["row", NUMBER],
];
const CELL_OUTPUTS: Outputs = [
  ["text", STRING],
  ["index", NUMBER],
];
const HEADER_OUTPUTS: Outputs = [
  ["column", NUMBER],
  ["header", STRING],
  ["index", NUMBER],
];

/** What opens each loop, how many arguments that takes, and what the variables after them receive. */
const TABLE_LOOPS = new Map<string, readonly [Operation, number, Outputs]>([
  ["with table", ["withTable", 3, []]],
  ["for all table rows", ["rowsOf", 2, ROW_OUTPUTS]],
  ["for all table selected rows", ["rowsOf", 3, ROW_OUTPUTS]],
  ["for all table columns", ["cellsOf", 2, CELL_OUTPUTS]],
  ["for all table selected columns", ["selectedCellsOf", 3, HEADER_OUTPUTS]],
  ["for all current table columns", ["currentCellsOf", 0, CELL_OUTPUTS]],
  ["for all current table selected columns", ["currentCellsOf", 1, HEADER_OUTPUTS]],
]);

const ON_TABLE = { flags: FAILS | READS_TABLES, gives: ANY };

/** A cursor is named for its table, as in `salesRow`. */
function cursorFor(table: Expression | undefined, what: "row" | "cell"): Cursor {
  const name = constantString(table) ?? (table && build.readBinding(table)?.name.replace(/ ?\b(table|name)\b/g, ""));
  return new Cursor(`${name ?? ""} ${what}`, what === "cell");
}

const withCursor = (cursor: Cursor, context: Context): Context => ({
  ...context,
  cursors: [...context.cursors, cursor],
});

function each(label: Label, cursor: Temp, source: Expression, body: Statement[]): Each {
  return { kind: "each", at: source.at, label, cursor, source, body };
}

/** A selector that gives a boolean or fails, and so never row numbers. */
function isComparison(code: Code): boolean {
  if ("compiled" in code) return false;
  const node = syntax.withoutParentheses(code.written);
  if (node.kind === "comparison") return !node.test.operator?.carets;
  return node.kind === "chain" && "&|".includes(node.rest[0].operator.symbol) && isComparison({ written: node.first });
}

function rowTest(selector: Code, cursor: Temp, context: Context): Expression {
  const value = valueOfCode(selector, context);
  if (isComparison(selector)) return asCondition(value);
  const { at } = value;
  const named = build.ask(build.temp(cursor, at), "isNamed", ON_TABLE);
  return build.native("??", at, [
    named,
    build.ask(build.temp(cursor, at), "select", { ...ON_TABLE, gives: BOOLEAN }, [value]),
  ]);
}

/** A code string is compiled once, before the loop. */
function keptCode(code: Code, before: Statement[]): Code {
  if ("written" in code) return code;
  const { at } = code.compiled;
  const temp = new Temp("code", "block");
  before.push(build.declare(temp, at, code.compiled));
  return { compiled: build.temp(temp, at) };
}

export function lowerTableLoop({ head, body, start: at }: syntax.Control, outer: Context): Statement[] {
  const [operation, count, fields] = TABLE_LOOPS.get(head.name)!;
  const signature = outer.lowering.builtin(head.name)!;
  const before: Statement[] = [];
  const inputs: Expression[] = [];
  let selector: Code | undefined;
  head.args.slice(0, count).forEach((argument, index) => {
    const parameter = signature.parameters[index];
    if (parameter.kind === "expression") selector = keptCode(codeOf(argument, "expression", outer), before);
    else inputs.push(lowerArgument(argument, parameter, outer));
  });
  const table = operation === "currentCellsOf" ? undefined : inputs[0];
  if (table) outer.lowering.program.tableNames.push(table);
  const cursor = cursorFor(table, operation === "rowsOf" || operation === "withTable" ? "row" : "cell");
  const source = build.operate(operation, at, inputs);
  const context = withCursor(cursor, outer);

  if (operation === "withTable") {
    const cleanup = [build.evaluate(build.ask(build.temp(cursor, at), "leave", ON_TABLE, []))];
    return [build.declare(cursor, at, source), { kind: "finally", at, body: lowerBlock([body], context), cleanup }];
  }
  const test = selector && rowTest(selector, cursor, context);
  const label = new Label("loop");
  const outputs = assignOutputs(head.args.slice(count), fields, cursor, READS_TABLES, context);
  const round = [...outputs, ...lowerBlock([body], insideLoop(label, context))];
  return [...before, each(label, cursor, source, test ? [build.ifThen(test.at, test, round)] : round)];
}

/** The arguments of a `table process` function, told apart by their kinds. */
interface WalkArguments {
  readonly inputs: readonly Expression[];
  readonly selector: Code | undefined;
  readonly branches: readonly Code[];
}

function rowSource(
  { withHeaderRow, isUpward }: TableWalk,
  [table, columns]: readonly Expression[],
  at: number,
): Expression {
  const operation = withHeaderRow ? (isUpward ? "allRowsUpOf" : "allRowsOf") : isUpward ? "rowsUpOf" : "rowsOf";
  const source = build.operate(operation, at, [table]);
  return columns ? build.ask(source, "inColumns", ON_TABLE, [columns]) : source;
}

/** A selector that only starts or stops the statements is not asked again once it has held. */
function latched(test: Expression, latches: TableWalk["latches"], before: Statement[]): Expression {
  if (!latches) return test;
  const { at } = test;
  const latch = new Temp(latches === "start" ? "has started" : "has stopped", "block");
  before.push(build.declare(latch, at, build.constant(false, at), true));
  const holds = build.save(latch, build.native("||", at, [build.temp(latch, at), test]));
  return latches === "start" ? holds : build.not(holds);
}

function walkLoop(
  walk: TableWalk,
  { inputs, selector, branches }: WalkArguments,
  at: number,
  outer: Context,
): Statement[] {
  const before: Statement[] = [];
  const [choice, ...codes] = [selector, ...branches].map((code) => code && keptCode(code, before));
  const cursor = cursorFor(inputs[0], walk.over === "columns" ? "cell" : "row");
  const label = new Label("loop");
  const takesJumps = walk.takesJumps && (!choice || isComparison(choice));
  const context = takesJumps ? insideLoop(label, outer) : { ...outer, switchState: undefined };

  const lowerBranch = (code: Code | undefined): Statement[] => {
    if (!code) return [];
    if (walk.over !== "cells") return statementsOfCode(code, withCursor(cursor, context));
    const cell = cursorFor(inputs[0], "cell");
    const cells = build.ask(build.temp(cursor, at), "cells", ON_TABLE, []);
    return [each(new Label("loop"), cell, cells, statementsOfCode(code, withCursor(cell, context)))];
  };
  const test = choice && latched(rowTest(choice, cursor, withCursor(cursor, context)), walk.latches, before);
  const round = test
    ? [build.ifThen(test.at, test, lowerBranch(codes[0]), lowerBranch(codes[1]))]
    : lowerBranch(codes[0]);
  const source = walk.over === "columns" ? build.operate("columnsOf", at, [...inputs]) : rowSource(walk, inputs, at);
  return [...before, each(label, cursor, source, round)];
}

/** A statement of the `table process` family is a JavaScript loop, so that its code needs no call for each row. */
export function lowerTableWalk(call: syntax.Call, signature: Signature, context: Context): Statement[] {
  if (!checkCall(call, signature, true, context)) return [];
  const { name, start: at } = call;
  const walk = signature.walks!;
  const parts = call.args.map((argument, index) => {
    const { kind } = parameterAt(signature, index)!;
    const isCode = kind === "expression" || kind === "statements";
    return isCode ? { kind, code: codeOf(argument, kind, context) } : { value: lowerValue(argument, context) };
  });
  const inputs = parts.flatMap(({ value }) => value ?? []);
  const selector = parts.find(({ kind }) => kind === "expression")?.code;
  const branches = parts.flatMap(({ kind, code }) => (kind === "statements" ? [code] : []));
  context.lowering.program.mentions.push({ name, at, signature, args: inputs.slice(0, 1) });
  if (walk.over !== "columns" || !selector || isComparison(selector)) {
    return walkLoop(walk, { inputs, selector, branches }, at, context);
  }
  // Columns that are selected by name may lie past the last header, which only the built-in works out.
  const args = parts.map(({ kind, code, value }) => value ?? pieceOfCode(code, kind, context));
  return [build.evaluate({ kind: "builtin", at, type: 0, signature, args })];
}
