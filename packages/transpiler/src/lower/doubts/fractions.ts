import { withoutParentheses, type Expression, type SourceTree } from "../../parse/syntax.js";
import { walkSyntax, type SyntaxNode } from "../../parse/walk.js";

const SERIES = /^(sum|average)( if( any)?| ignore zero)?$/;

const nameOf = (node: SyntaxNode): string =>
  node.kind === "variable" && node.name.kind === "text" ? node.name.text : "";

/**
 * Finds the values that may be sums or products of fractions, whose last bits are a matter of chance. It goes by the
 * variables' names and the order of the text. A wrong guess costs only a check or a warning.
 */
export class Fractions {
  private readonly calculated = new Set<string>();
  private readonly given = new Set<string>();

  constructor(trees: readonly SourceTree[]) {
    walkSyntax(
      trees.flatMap(({ root }) => root),
      (node) => {
        const name = node.kind === "assignment" && nameOf(node.target);
        if (!name || !this.mayBeFraction(node.value)) return;
        (node.operator || this.isCalculated(node.value) ? this.calculated : this.given).add(name);
      },
    );
  }

  isCalculated(written: Expression): boolean {
    const node = withoutParentheses(written);
    if (node.kind === "call") return SERIES.test(node.name);
    if (node.kind !== "chain") return this.calculated.has(nameOf(node));
    const operands = [node.first, ...node.rest.map(({ operand }) => operand)];
    const isArithmetic = !"&|".includes(node.rest[0].operator.symbol) && !operands.some(({ kind }) => kind === "text");
    return isArithmetic && operands.some((operand) => this.mayBeFraction(operand));
  }

  private mayBeFraction(node: Expression): boolean {
    if (node.kind === "number") return /\.\d*[1-9]/.test(node.text);
    return node.kind === "cells" || this.given.has(nameOf(node)) || this.isCalculated(node);
  }
}
