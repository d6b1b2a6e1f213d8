// Checks that stand once before a statement, for the columns that it compares or sums. Its own loop stays as it is.

import type { Signature } from "@b4pjs/runtime/declarations";
import * as build from "../../ir/build.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import * as syntax from "../../parse/syntax.js";
import { childrenOf, walkSyntax, type SyntaxNode } from "../../parse/walk.js";
import type { Context } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { codeOf, pieceOfCode } from "../pieces.js";
import { checkColumn, checkColumnByCode, checkColumns, checkConverted, checkTotals } from "./checks.js";
import {
  addedColumn,
  currentCell,
  headerOf,
  isFigureInText,
  isFixedCell,
  isLiteral,
  isLongNumber,
  plainOperator,
  plainVariable,
  variablesOfSteady,
} from "./shapes.js";

const MIRRORED: Readonly<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** Statements that run for each row, and so have been checked with the statement around them. */
const inRows = new WeakSet<SyntaxNode>();

/** Whether its code runs in the rows of the table that it names first. */
const goesThroughRows = ({ name, steers, parameters }: Signature): boolean =>
  /\brows?\b|^table (process$|spread)|calculated columns$/.test(name) &&
  (steers
    ? steers === "table loop"
    : parameters[0]?.type === "a table name" &&
      parameters.some(({ kind }) => kind === "expression" || kind === "statements"));

/** A literal or a variable, which is blank here if it does not exist. Reading never fails. */
function valueAhead(node: syntax.Expression, context: Context): Expression | undefined {
  if (!isLiteral(node) && plainVariable(node) === undefined) return undefined;
  const value = lowerExpression(node, context);
  if (value.kind !== "read") return value;
  return build.operate("startingValue", value.at, [build.read(value.place, "current"), build.constant("", value.at)]);
}

/** The headers and variables that some code may write to, each with the end of the first code that does. */
type Written = ReadonlyMap<string, number>;

function targetsOf(node: SyntaxNode, context: Context): readonly SyntaxNode[] {
  if (node.kind === "assignment" || node.kind === "stepped") return [node.target];
  if (node.kind === "transaction") return [node.left, node.right];
  if (node.kind !== "call") return [];
  const signature = context.lowering.builtin(node.name);
  return node.args.filter((_, index) => !signature || /^(io|output|variable)$/.test(signature.parameters[index]?.kind));
}

function writtenIn(nodes: readonly (SyntaxNode | undefined)[], context: Context): Written {
  const written = new Map<string, number>();
  walkSyntax(nodes, (node) => {
    for (const target of targetsOf(node, context)) {
      const name = target.kind === "variable" && target.name.kind === "text" ? target.name.text : currentCell(target);
      if (name !== undefined) written.set(name, Math.min(node.end, written.get(name) ?? Infinity));
    }
  });
  return written;
}

class StatementChecks {
  readonly checks: Expression[] = [];

  constructor(private readonly context: Context) {}

  /** `table` is that of the rows which the node runs in. */
  visit(node: SyntaxNode | undefined, table?: syntax.Expression, written?: Written): void {
    if (!node) return;
    if (written) inRows.add(node);
    const call = node.kind === "control" ? node.head : node.kind === "call" ? node : undefined;
    const signature = call && this.context.lowering.builtin(call.name);
    if (call && signature && goesThroughRows(signature)) {
      const [name, ...code] = [...call.args, ...(node.kind === "control" ? [node.body] : [])];
      const isNamed = !written && name && (name.kind === "text" || plainVariable(name) !== undefined);
      const changed = writtenIn(code, this.context);
      if (isNamed && /^(table process|for all table rows)$/.test(signature.name))
        this.checkRunningSums(code, name as syntax.Expression, changed);
      return code.forEach((part) => this.visit(part, isNamed ? (name as syntax.Expression) : undefined, changed));
    }
    if (node.kind === "call" && /^(sum|average)$/.test(node.name)) this.checkSum(node, table);
    if (node.kind === "call" && node.name === "num" && table) this.checkConversion(node, table, written!);
    if (node.kind === "comparison" && table) this.checkCompared(node, table, written!);
    // The statements inside any other have their own turn, and may be in another table.
    if (
      written &&
      (signature?.steers === "table block" || (signature?.chapter.startsWith("table") && !signature.steers))
    )
      table = undefined;
    if (
      written ||
      (node.kind !== "if" && node.kind !== "control" && node.kind !== "else" && node.kind !== "statements")
    )
      for (const child of childrenOf(node)) this.visit(child, table, written);
    else if (node.kind === "if") this.visit(node.branches[0].head);
  }

  /** Only where every row is added, so nothing before the addition may be able to pass one over. */
  private checkRunningSums(
    code: readonly (SyntaxNode | undefined)[],
    table: syntax.Expression,
    written: Written,
  ): void {
    const statementsIn = (node: SyntaxNode | undefined): SyntaxNode[] =>
      !node ? [] : /^(block|statements)$/.test(node.kind) ? childrenOf(node).flatMap(statementsIn) : [node];
    for (const statement of code.flatMap(statementsIn)) {
      if (statement.kind !== "assignment") return;
      const { start, target } = statement;
      const header = addedColumn(statement);
      // A loop that reads its sum as it goes may be looking for the totals.
      let uses = 0;
      walkSyntax(code, (node) => void (uses += Number(plainVariable(node) === plainVariable(target))));
      if (header !== undefined && !written.has(header) && uses === (statement.operator ? 1 : 2))
        this.checks.push(checkTotals(start, valueAhead(table, this.context)!, build.constant(header, start)));
    }
  }

  private checkConversion({ args, start }: syntax.Call, table: syntax.Expression, written: Written): void {
    const header = args.length === 1 ? currentCell(args[0]) : undefined;
    if (header !== undefined && (written.get(header) ?? Infinity) > start)
      this.checks.push(checkConverted(start, valueAhead(table, this.context)!, build.constant(header, start)));
  }

  private checkSum({ args, start }: syntax.Call, current: syntax.Expression | undefined): void {
    const [cells] = args;
    if (args.length !== 1 || cells.kind !== "cells" || cells.parts.length !== 2 || cells.carets > 0) return;
    const [column, rows] = cells.parts;
    const isOne = (node: SyntaxNode): boolean => node.kind === "number" && node.text === "1";
    const isLast = (node: SyntaxNode): boolean => node.kind === "unary" && node.symbol === "-" && isOne(node.operand);
    const isWhole =
      rows.kind === "range" && rows.ends.every((end, at) => !end || (at === 0 ? isOne(end) : isLast(end)));
    const [header, name] = [headerOf(column), cells.table ?? current];
    const table = isWhole && name && valueAhead(name, this.context);
    if (!table) return;
    if (header !== undefined) this.checks.push(checkTotals(start, table, build.constant(header, start)));
    else if (column.kind === "variable" && plainVariable(column) !== undefined)
      this.checks.push(checkTotals(start, table, valueAhead(column, this.context)!));
  }

  private checkCompared({ left, test }: syntax.Comparison, table: syntax.Expression, written: Written): void {
    const operator = plainOperator(test);
    if (!operator) return;
    const check = (cell: SyntaxNode, symbol: string, other: syntax.Expression | undefined): void => {
      const header = currentCell(cell);
      if (header === undefined || !other || written.has(header)) return;
      const otherHeader = currentCell(other);
      if (otherHeader !== undefined && cell === left && !written.has(otherHeader)) {
        const words = [header, symbol, otherHeader].map((word) => build.constant(word, cell.start));
        this.checks.push(checkColumns(cell.start, valueAhead(table, this.context)!, ...words));
      }
      if (variablesOfSteady(other)?.some((name) => written.has(name)) ?? true) return;
      const isHarmless =
        other.kind === "text" ? !isFigureInText(other) : symbol[0] === "=" && isLiteral(other) && !isLongNumber(other);
      if (!isHarmless) this.checkColumn(table, header, symbol, other, cell.start);
    };
    for (const choice of test.choices) {
      if (choice.kind === "range") choice.ends.forEach((end, at) => check(left, at === 0 ? ">=" : "<=", end));
      else {
        check(left, operator, syntax.withoutParentheses(choice));
        check(choice, MIRRORED[operator] ?? operator, syntax.withoutParentheses(left));
      }
    }
  }

  private checkColumn(
    table: syntax.Expression,
    header: string,
    symbol: string,
    other: syntax.Expression,
    at: number,
  ): void {
    const { context } = this;
    const isPlain = isLiteral(other) || plainVariable(other) !== undefined;
    // `[Id] == keys[i[]]` is a search, which takes less time than its check would.
    const byCode = !isPlain && (symbol[0] !== "=" || other.kind === "call" || isFixedCell(other));
    const value = byCode
      ? pieceOfCode(codeOf(other, "expression", context), "expression", context)
      : valueAhead(other, context);
    if (!value) return;
    const words = [header, symbol].map((word) => build.constant(word, at));
    this.checks.push((byCode ? checkColumnByCode : checkColumn)(at, valueAhead(table, context)!, ...words, value));
  }
}

export function checksBefore(node: syntax.Statement, context: Context): Statement[] {
  if (inRows.has(node)) return [];
  const found = new StatementChecks(context);
  found.visit(node);
  return found.checks.map((check) => build.evaluate(check));
}
