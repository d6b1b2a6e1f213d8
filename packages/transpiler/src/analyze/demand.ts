import {
  SEES_ALL,
  SEES_NOTHING,
  SEES_NUMERAL_TEXT,
  SEES_SOFTNESS,
  SEES_SUBTYPE,
  SEES_VALUE,
} from "@b4pjs/runtime/library/declare/parameters.js";
import { parameterAt } from "@b4pjs/runtime/library/declare/signature.js";
import { parameterFor } from "@b4pjs/runtime/run/functions/heading.js";
import { Numeral, parseNumeral } from "@b4pjs/runtime/values/numeral.js";
import { Soft, type Value } from "@b4pjs/runtime/values/value.js";
import type { AnyNode, Assignable, Call, Comparison, Each, Literal, Specifier } from "../parse/ast.js";
import { isFiller } from "../parse/calls.js";
import { childrenOf } from "../parse/children.js";
import { ownName } from "./collect-usage.js";
import type { Program, Unit } from "./units.js";

// A literal such as 1.50 or 'abc' is an object, but most code cannot tell it from 1.5 or "abc". This pass works
// backwards from the places that can (printing, wildcards, `subtype`) and lets every other literal be a primitive.
// A demand has three bits for the value itself, and the same three above them for the elements of a set.

const ELEMENTS = SEES_ALL << 3;
const MOST_PASSES = 12;

const throughout = (sees: number): number => sees | (sees << 3);
const forElements = (demand: number): number => throughout(demand >> 3);
const asElement = (demand: number): number => ((demand | (demand >> 3)) & SEES_ALL) << 3;
/** Operators drop a numeral's text, but keep softness and pass elements on. */
const forOperands = (demand: number): number => demand & (SEES_SOFTNESS | ELEMENTS);
const TEXT = throughout(SEES_NUMERAL_TEXT);
const VALUE = throughout(SEES_VALUE);
const SUBTYPE = throughout(SEES_SUBTYPE);
const EVERYTHING = throughout(SEES_ALL);

/** The plainest value that the program cannot tell from the literal. */
export function literalValue({ value, sees }: Literal): Value {
  if (value instanceof Soft) return sees & SEES_SOFTNESS ? value : value.text;
  if (!(value instanceof Numeral) || sees & SEES_SUBTYPE) return value;
  return sees & SEES_NUMERAL_TEXT ? (parseNumeral(value.text) ?? value) : value.value;
}

/** Demands are kept by name, whatever the scope: coarse, but a name usually means one thing. */
export class Demands {
  private readonly byName = new Map<string, number>();
  private onEveryName = SEES_NOTHING;
  private hasChanged = false;
  private unit!: Unit;

  constructor(private readonly program: Program) {
    if (!program.optimizes) this.onEveryName = EVERYTHING;
    if (program.isDynamic) {
      for (const unit of program.units) {
        for (const name of unit.usage.names.keys())
          if (!unit.direct || !unit.isParameter(name)) this.raise(name, VALUE);
      }
    }
    let passes = 0;
    do {
      // A long chain of copies, written against the direction of the walk, is not worth following to its end.
      if (++passes === MOST_PASSES) this.onEveryName = EVERYTHING;
      this.hasChanged = false;
      for (const unit of program.units) this.visitUnit(unit);
    } while (this.hasChanged);
  }

  of(name: string): number {
    return (this.byName.get(name) ?? SEES_NOTHING) | this.onEveryName;
  }

  private raise(name: string | undefined, demand: number): void {
    if ((demand & ~(name === undefined ? this.onEveryName : this.of(name))) === 0) return;
    if (name === undefined) this.onEveryName |= demand;
    else this.byName.set(name, this.of(name) | demand);
    this.hasChanged = true;
  }

  private visitUnit(unit: Unit): void {
    this.unit = unit;
    const isCalledByName = this.program.isDynamic || !unit.isHoisted;
    if (isCalledByName) unit.resultSees |= VALUE | (this.onEveryName & SUBTYPE);
    this.all(unit.body, SEES_NOTHING);
  }

  private all(nodes: readonly (AnyNode | undefined)[], demand: number): void {
    for (let index = nodes.length - 1; index >= 0; index--) if (nodes[index]) this.visit(nodes[index]!, demand);
  }

  /** The demand on what is written to a target. */
  private stored(target: Assignable): number {
    this.visit(target, SEES_NOTHING);
    if (target.type === "cells") return TEXT;
    const name = ownName(target);
    return name === undefined ? VALUE | this.onEveryName : this.of(name);
  }

  private visit(node: AnyNode, demand: number): void {
    switch (node.type) {
      case "literal":
        if (this.program.optimizes) node.sees = demand;
        return;
      case "variable":
        if (typeof node.name === "string") this.raise(node.name, demand);
        else this.raise(undefined, demand & SUBTYPE && EVERYTHING);
        return this.all(childrenOf(node), SEES_NOTHING);
      case "cells":
        node.sees |= demand;
        this.all([node.table], SEES_NOTHING);
        return node.parts.forEach((part, index) => this.specifier(part, index === 1));
      case "set":
        return this.all(node.elements, forElements(demand));
      case "range":
        return this.all(node.ends, demand & SEES_SOFTNESS);
      case "repetition":
        this.visit(node.count, SEES_NOTHING);
        return this.visit(node.value, demand);
      case "index":
        this.all(node.items, SEES_NOTHING);
        return this.visit(
          node.target,
          node.items.length === 0 ? SEES_NOTHING : forOperands(demand) | asElement(demand),
        );
      case "unary":
      case "binary":
        return this.all(
          childrenOf(node),
          forOperands(demand) | (node.depth > 0 ? forElements(demand) & SEES_SOFTNESS : 0),
        );
      case "chain":
        return this.all(node.parts, demand | SEES_SOFTNESS);
      case "comparison":
        return this.comparison(node);
      case "ad hoc":
        this.all([...node.before, ...node.after], SEES_NOTHING);
        return this.visit(node.target, demand);
      case "conditional":
        this.visit(node.test, SEES_NOTHING);
        return this.all([node.ifTrue, node.ifFalse], demand);
      case "piece":
      case "target":
        return this.all(childrenOf(node), demand);
      case "call":
        return this.call(node, demand);
      case "assignment": {
        const stored = this.stored(node.target);
        this.all(node.indexes, SEES_NOTHING);
        const needed = node.indexes.length > 0 ? forElements(stored) : stored;
        return this.visit(node.update ?? node.value, needed);
      }
      case "reference":
        return this.share(node.from, node.to);
      case "transaction":
        return this.share(node.left, node.right);
      case "each":
        return this.walk(node);
      case "switch":
        this.all(node.body, SEES_NOTHING);
        return this.visit(node.subject, SEES_NUMERAL_TEXT);
      case "return":
        return this.all([node.value], this.unit.resultSees);
      case "definition":
        return this.all(node.heading, SEES_NOTHING);
      default:
        return this.all(childrenOf(node), SEES_NOTHING);
    }
  }

  /** A column's softness matters only if it holds a shift or is the point; a row's text is searched for. */
  private specifier(part: Specifier, isRow: boolean): void {
    if (part.type === "range") return part.ends.forEach((end) => end && this.specifier(end, isRow));
    if (part.type === "pattern") return this.visit(part.value, VALUE);
    const isOrdinary = part.type === "literal" && !(part.value instanceof Soft && /^[<>]|^\.$/.test(part.value.text));
    this.visit(part, isRow || isOrdinary ? SEES_NOTHING : throughout(SEES_SOFTNESS));
  }

  private comparison({ operator, left, choices }: Comparison): void {
    if (operator !== "=" && operator !== "<>") return this.all([left, ...choices], SEES_NOTHING);
    // `=` compares a numeral with a string by its text, and takes wildcards on its right.
    const isNumeral = (node: AnyNode): boolean =>
      node.type === "range" || (node.type === "literal" && typeof literalValue({ ...node, sees: 0 }) === "number");
    this.visit(left, choices.every(isNumeral) ? SEES_NOTHING : TEXT);
    for (const choice of choices) {
      const isLiteralText =
        choice.type === "literal" && choice.value instanceof Soft && !/[*?~^&#,]/.test(choice.value.text);
      this.visit(choice, choice.type === "range" || isLiteralText ? SEES_NOTHING : VALUE);
    }
  }

  /** What is written through one may be read through the other. */
  private share(first: Assignable, second: Assignable): void {
    const demand = this.stored(first) | this.stored(second);
    this.all([first, second], demand);
  }

  private walk(node: Each): void {
    this.all([...node.body, ...(node.otherwise ?? [])], SEES_NOTHING);
    const demands = node.outputs.map(({ target }) =>
      target.type === "target" ? this.stored(target.target) : (this.visit(target, SEES_NOTHING), VALUE),
    );
    const [first, ...rest] = node.inputs;
    const demand = demands[0] ?? SEES_NOTHING;
    if (node.walk === "elementsOf") this.visit(first, demand | asElement(demand));
    else if (first) this.visit(first, first.type === "target" ? demand : SEES_NOTHING);
    for (const input of rest) this.visit(input, input.type === "piece" ? SEES_NOTHING : SEES_SOFTNESS);
  }

  private call(node: Call, demand: number): void {
    const { builtin, callee, args } = node;
    if (builtin) return this.builtinCall(node, demand);
    const heading = callee?.heading;
    if (!heading) return this.all(args, VALUE | (this.onEveryName & SUBTYPE) | (demand & SUBTYPE));
    if (demand & ~callee.resultSees) [callee.resultSees, this.hasChanged] = [callee.resultSees | demand, true];
    args.forEach((argument, index) => {
      const { name, direction, rule } = parameterFor(heading, index);
      if (direction !== "input") this.raise(name, this.stored(argument as Assignable));
      const isLookedUp = !callee.direct && this.program.isDynamic;
      const own = this.of(name);
      this.visit(argument, rule.convert || isLookedUp ? VALUE | own | forElements(own) : own);
    });
  }

  private builtinCall({ builtin, args, name }: Call, demand: number): void {
    const targets = args.flatMap((argument) => (argument.type === "target" ? [this.stored(argument.target)] : []));
    const stored = targets.reduce((all, one) => all | one, SEES_NOTHING);
    const mayReturnArgument = builtin!.returns === "any" || builtin!.returns === "set";
    const passedOn = (stored | (mayReturnArgument ? demand : 0)) & SUBTYPE && EVERYTHING;
    const fills = isFiller(name) && name !== "assign" && !args.some((argument) => argument.type === "code");
    if (builtin!.reaches === "variables" && name.startsWith("list")) this.raise(undefined, EVERYTHING);
    args.forEach((argument, index) => {
      const sees =
        builtin!.indirect && args.length === 1 ? SEES_VALUE : (parameterAt(builtin!, index)?.sees ?? SEES_VALUE);
      if (sees === SEES_NOTHING) this.visit(argument, SEES_NOTHING);
      else this.visit(argument, fills ? stored | asElement(stored) : throughout(sees) | passedOn);
    });
  }
}
