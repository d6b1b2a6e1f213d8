// Checks that stand once before a statement, for the columns that it compares or sums. Its own loop stays as it is.

import type { Signature } from "@b4pjs/runtime/declarations";
import * as build from "../../ir/build.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import * as syntax from "../../parse/syntax.js";
import { childrenOf, walkSyntax, type SyntaxNode } from "../../parse/walk.js";
import type { Context } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { codeOf, pieceOfCode } from "../pieces.js";
import { checkColumn, checkColumnByCode, checkTotals } from "./checks.js";
import {
  currentCell,
  headerOf,
  isFigureInText,
  isFixedCell,
  isLiteral,
  isLongNumber,
  plainOperator,
  plainVariable,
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

/** The headers and variables that some code may write to. */
function writtenIn(nodes: readonly (SyntaxNode | undefined)[], context: Context): Set<string | undefined> {
  const targets: SyntaxNode[] = [];
  walkSyntax(nodes, (node) => {
    if (node.kind === "assignment" || node.kind === "stepped") targets.push(node.target);
    else if (node.kind === "transaction") targets.push(node.left, node.right);
    else if (node.kind === "call") {
      const signature = context.lowering.builtin(node.name);
      targets.push(
        ...node.args.filter(
          (_, index) => !signature || /^(io|output|variable)$/.test(signature.parameters[index]?.kind),
        ),
      );
    }
  });
  return new Set(targets.flatMap((target) => currentCell(target) ?? plainVariable(target) ?? []));
}

class StatementChecks {
  readonly checks: Expression[] = [];

  constructor(private readonly context: Context) {}

  /** `table` is that of the rows which the node runs in. */
  visit(node: SyntaxNode | undefined, table?: syntax.Expression, written?: ReadonlySet<string | undefined>): void {
    if (!node) return;
    if (written) inRows.add(node);
    const call = node.kind === "control" ? node.head : node.kind === "call" ? node : undefined;
    const signature = call && this.context.lowering.builtin(call.name);
    if (call && signature && goesThroughRows(signature)) {
      const [name, ...code] = [...call.args, ...(node.kind === "control" ? [node.body] : [])];
      const isNamed = !written && name && (name.kind === "text" || plainVariable(name) !== undefined);
      const changed = writtenIn(code, this.context);
      return code.forEach((part) => this.visit(part, isNamed ? (name as syntax.Expression) : undefined, changed));
    }
    if (node.kind === "call" && /^(sum|average)$/.test(node.name)) this.checkSum(node, table);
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

  private checkSum({ args, start }: syntax.Call, current: syntax.Expression | undefined): void {
    const [cells] = args;
    if (args.length !== 1 || cells.kind !== "cells" || cells.parts.length !== 2 || cells.carets > 0) return;
    const [column, rows] = cells.parts;
    const isWhole =
      rows.kind === "range" &&
      rows.ends.every((end, at) => !end || (at === 0 && end.kind === "number" && end.text === "1"));
    const [header, name] = [headerOf(column), cells.table ?? current];
    const table = isWhole && header !== undefined && name && valueAhead(name, this.context);
    if (table) this.checks.push(checkTotals(start, table, build.constant(header, start)));
  }

  private checkCompared(
    { left, test }: syntax.Comparison,
    table: syntax.Expression,
    written: ReadonlySet<string | undefined>,
  ): void {
    const operator = plainOperator(test);
    if (!operator) return;
    const check = (cell: SyntaxNode, symbol: string, other: syntax.Expression | undefined): void => {
      const header = currentCell(cell);
      if (header === undefined || !other || written.has(header) || written.has(plainVariable(other))) return;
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
    const isDate =
      other.kind === "call" &&
      /^(pure )?date$/.test(other.name) &&
      other.args.every((one) => isLiteral(one) || plainVariable(one) !== undefined);
    const byCode = isDate || isFixedCell(other);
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
