// An evaluator of the plain syntax tree. It shares the parser and the runtime with the compiler, and nothing else, so
// it can judge both forms of the compiled code. It is written to be obviously right, not fast.

import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { accessOf, assigns, parameterAt } from "@b4pjs/runtime/library/declare/signature.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { add, and, divide, multiply, or, subtract } from "@b4pjs/runtime/operators/arithmetic.js";
import { between, equal, order, same } from "@b4pjs/runtime/operators/compare.js";
import { deep, deepUnary } from "@b4pjs/runtime/operators/deep.js";
import { expectString } from "@b4pjs/runtime/operators/expect.js";
import { elementAt, lengthOf, slice, Span } from "@b4pjs/runtime/operators/indexing.js";
import { copies, range } from "@b4pjs/runtime/operators/ranges.js";
import { minus, not, plus, squeeze } from "@b4pjs/runtime/operators/unary.js";
import { compilerSlot } from "@b4pjs/runtime/run/carried-compiler.js";
import { parameterFor } from "@b4pjs/runtime/run/functions/heading.js";
import { callFunction, findFunction } from "@b4pjs/runtime/run/functions/user-function.js";
import { includeProgram, startProgram } from "@b4pjs/runtime/run/other-programs.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { written } from "@b4pjs/runtime/values/literals.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import { Soft, type Value } from "@b4pjs/runtime/values/value.js";
import { parseCodeString, parseProgram } from "@b4pjs/transpiler/parse/parse.js";
import { isPlace, withoutParentheses, type Call, type Expression } from "@b4pjs/transpiler/parse/syntax.js";
import { located, readFrom, step, whileHeld } from "./places.js";
import { runBlock, runBody, takingJumps } from "./statements.js";

const UNARY = { "+": plus, "-": minus, "!": not, "~": squeeze };
const BINARY = { "+": add, "-": subtract, "*": multiply, "/": divide, "&": and, "|": or };
const KEYWORDS = { true: true, false: false, tab: new Soft("\t"), "new line": new Soft("\n") };

function fail(error: Error): never {
  throw error;
}

function compare(symbol: string, left: Value, right: Value, options?): boolean {
  if (symbol === "=" || symbol === "<>") return equal(left, right, options) === (symbol === "=");
  if (symbol === "==" || symbol === "!=") return same(left, right, options) === (symbol === "==");
  const sign = order(left, right, options);
  return { "<": sign < 0, "<=": sign <= 0, ">": sign > 0, ">=": sign >= 0 }[symbol];
}

export class Evaluator {
  /** The `once` statements that have run. */
  seen = new Set<object>();
  /** The innermost `switch`. */
  switchState: { subject: Value; runsAll: boolean; matched: boolean; forced: boolean };
  private readonly programs = new Map<string, () => Value>();

  constructor(
    readonly rt: Runtime,
    files: Record<string, string>,
  ) {
    rt.state(compilerSlot).compiler = {
      piece: (kind, text) => this.piece(parseCodeString(text, kind, 0, fail).root, kind, false),
      builtin(name) {
        const signature = builtinSignature(name);
        return signature && chapters[signature.chapter][signature.exportName];
      },
      runFile: (how, args) => {
        const name = toText(args[0]);
        const { root } = parseProgram(files[name], 0, fail);
        if (how === "start") return startProgram(rt, () => runBody(root, this), ...args);
        if (!this.programs.has(name)) this.programs.set(name, () => runBody(root, this));
        return includeProgram(rt, this.programs.get(name), ...args);
      },
      interact() {},
    };
  }

  run(source: string): Value {
    return runBody(parseProgram(source, 0, fail).root, this);
  }

  operate({ symbol, carets, repeats }, left: Value, right: Value): Value {
    return deep(BINARY[symbol] ?? ((one, other) => compare(symbol, one, other)), carets, left, right, repeats);
  }

  spanOrValue(node) {
    return node.kind === "range"
      ? new Span(...(node.ends.map((end) => end && this.value(end)) as [Value, Value]))
      : this.value(node);
  }

  /** Whether an expression holds anything that could be noticed, other than by its value or an error. */
  mayAct(node): boolean {
    if (node?.kind === "stepped" || node?.kind === "colon") return true;
    const signature = node?.kind === "call" && builtinSignature(node.name);
    if (node?.kind === "call" && (!signature || signature.reaches === "code" || assigns(signature, node.args.length)))
      return true;
    return typeof node === "object" && node !== null && Object.values(node).some((child) => this.mayAct(child));
  }

  test(node, left: Value): Value {
    if (node.kind === "grouped test") return this.test(node.inner, left);
    const { symbol = "=", carets = 0, repeats } = node.operator ?? {};
    const epsilon = node.isTolerant ? this.rt.settings.epsilon : undefined;
    const options = node.ignoresCase || node.isTolerant ? { ignoreCase: node.ignoresCase, epsilon } : undefined;
    if (carets > 0 || (symbol !== "=" && symbol !== "<>")) {
      return deep(
        (one, other) => compare(symbol, one, other, options),
        carets,
        left,
        this.value(node.choices[0]),
        repeats,
      );
    }
    const fits = node.choices.some((choice) =>
      choice.kind === "range"
        ? between(left, this.value(choice.ends[0]), this.value(choice.ends[1]), options)
        : equal(left, this.value(choice), options),
    );
    return fits === (symbol === "=");
  }

  value(node: Expression): Value {
    switch (node.kind) {
      case "number":
        return written(node.text);
      case "text":
        return node.quotes === "double"
          ? node.text
          : ((node.quotes === "none" ? KEYWORDS[node.text] : undefined) ?? new Soft(node.text));
      case "group":
        return this.value(node.inner);
      case "set":
        return node.elements.flatMap((element) => {
          if (element.kind === "range") return range(...element.ends.map((end) => this.value(end)));
          return element.kind === "repetition"
            ? copies(this.value(element.count), this.value(element.value))
            : [this.value(element)];
        });
      case "variable":
      case "cells":
        return readFrom(located(node, this));
      case "index": {
        const whole = this.value(node.target);
        const items = node.items.map((item) => this.spanOrValue(item));
        if (items.length === 0) return lengthOf(whole);
        return items.length === 1 && !(items[0] instanceof Span) ? elementAt(whole, items[0]) : slice(whole, ...items);
      }
      case "unary":
        return deepUnary(UNARY[node.symbol], node.carets, this.value(node.operand));
      case "chain":
        return node.rest.reduce(
          (left, { operator, operand }) => this.operate(operator, left, this.value(operand)),
          this.value(node.first),
        );
      case "comparison":
        return this.test(node.test, this.value(node.left));
      case "stepped":
        return step(node, this);
      case "call":
        return this.call(node, "function");
    }
  }

  /** An argument that is code, as a function. */
  piece(node, kind: string, isWritten: boolean) {
    if (node.kind === "colon") {
      const text = expectString(this.value(node.value), "Code");
      return this.piece(parseCodeString(text, kind as "expression", 0, fail).root, kind, isWritten);
    }
    if (kind === "comparison") return (subject) => this.test(node, subject);
    if (kind === "statements") return () => runBlock(node.body, this);
    return kind === "expression" ? () => this.value(node) : () => located(node, this, isWritten);
  }

  call(node: Call, style: "procedure" | "function"): Value {
    const signature = builtinSignature(node.name);
    if (!signature) return this.callUser(node, style);
    const passed = [];
    const args = node.args.map((argument, index) => {
      const parameter = parameterAt(signature, index);
      if (parameter.kind === "input") return this.value(argument as Expression);
      const access = accessOf(parameter);
      if (!access) return this.piece(argument, parameter.kind, false);
      if (parameter.kind === "io") passed.push(argument);
      return this.piece(
        argument,
        "target",
        parameter.kind === "output" || ["sets", "rebuilds", "resizes", "replaces"].includes(access),
      )();
    });
    const run = (given) => chapters[signature.chapter][signature.exportName](this.rt, ...given);
    if (style === "procedure" && signature.walks?.takesJumps) return takingJumps(node, args, run);
    return passed.reduce(
      (action, one) => () => whileHeld(one, this, false, action),
      () => run(args),
    )();
  }

  private callUser({ name, args }: Call, style: "procedure" | "function"): Value {
    const given = args.map((argument, index) => {
      if (!isPlace(withoutParentheses(argument))) return this.value(argument as Expression);
      const { direction } = parameterFor(findFunction(this.rt, name), index);
      return direction === "input"
        ? this.value(argument as Expression)
        : located(argument, this, direction === "output");
    });
    return callFunction(this.rt, name, given, style);
  }
}
