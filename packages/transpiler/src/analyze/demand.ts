// A literal such as 1.50 or 'abc' is an object, but most code cannot tell it from 1.5 or "abc". This works backwards
// from the places that can (printing, wildcards, `subtype`), and notes on each expression what may be seen of it.
// A demand has three bits for the value itself, and the same three above them for the elements of a set.

import {
  hasWildcards,
  mayBeColumnSymbol,
  numberIn,
  ONLY_SYMBOLS,
  parameterAt,
  parameterFor,
  SEES_ALL,
  SEES_NOTHING,
  SEES_NUMERAL_TEXT,
  SEES_SOFTNESS,
  SEES_SUBTYPE,
  SEES_VALUE,
  Soft,
} from "@b4pjs/runtime/declarations";
import { IS_DYNAMIC } from "../ir/flags.js";
import type { AnyNode, BuiltinCall, Call, Expression, Operate, Place, Temp } from "../ir/nodes.js";
import type { Binding, Program, Unit } from "../ir/program.js";
import { forEachChild, isExpression } from "../ir/traverse.js";
import { CHANGES, READS } from "../ir/uses.js";

const ELEMENTS = SEES_ALL << 3;
const MOST_PASSES = 12;

const throughout = (sees: number): number => sees | (sees << 3);
const forElements = (demand: number): number => throughout(demand >> 3);
const asElement = (demand: number): number => ((demand | (demand >> 3)) & SEES_ALL) << 3;
/** Operators drop a numeral's text, but keep softness and pass elements on. */
const forOperands = (demand: number): number => demand & (SEES_SOFTNESS | ELEMENTS);
const TEXT = throughout(SEES_NUMERAL_TEXT);
const SOFTNESS = throughout(SEES_SOFTNESS);
const VALUE = throughout(SEES_VALUE);
const EVERYTHING = throughout(SEES_ALL);
export const SUBTYPE = throughout(SEES_SUBTYPE);

/** What demands are kept for. A variable that is looked up goes by its name, whatever the scope. */
type Holder = Binding | Temp | Unit | string;

export class Demands {
  private readonly demands = new Map<Holder, number>();
  /** On values that travel in ways that this does not follow: calls by name, `throw`, references, computed names. */
  private elsewhere = VALUE;
  private isEverythingSeen = false;
  private hasChanged = false;
  private unit!: Unit;
  private readonly isDynamic: boolean;

  constructor(private readonly program: Program) {
    this.isDynamic = (program.flags & IS_DYNAMIC) !== 0;
    for (let passes = 1; passes === 1 || this.hasChanged; passes++) {
      // A long chain of copies, written against the direction of the walk, is not worth following to its end.
      this.isEverythingSeen ||= passes === MOST_PASSES;
      this.hasChanged = false;
      for (const unit of program.units) this.visitUnit(unit);
    }
  }

  ofParameter(unit: Unit, name: string): number {
    return this.of(unit.isDirect ? unit.binding(name) : name);
  }

  private of(holder: Holder): number {
    if (this.isEverythingSeen) return EVERYTHING;
    return (
      (this.demands.get(holder) ?? SEES_NOTHING) | (this.isDynamic && typeof holder === "string" ? this.elsewhere : 0)
    );
  }

  /** Without a holder, the demand is on whatever comes from elsewhere. */
  private raise(holder: Holder | undefined, demand: number): void {
    if (holder === undefined || (this.isDynamic && typeof holder === "string")) {
      this.hasChanged ||= (demand & ~this.elsewhere) !== 0;
      this.elsewhere |= demand;
    } else if (demand & ~this.of(holder)) {
      this.demands.set(holder, this.of(holder) | demand);
      this.hasChanged = true;
    }
  }

  private holderOf(binding: Binding): Holder {
    const { original } = this.unit;
    if (original && this.unit.isParameter(binding.name)) return original.binding(binding.name);
    return binding.home === "unit" && binding.storage !== "lookup" ? binding : binding.name;
  }

  private visitUnit(unit: Unit): void {
    this.unit = unit;
    if (unit.kind === "fragment" || (unit.kind === "function" && this.program.callsByName)) {
      this.raise(unit, this.elsewhere);
      for (const binding of unit.bindings.values()) {
        const direction = unit.heading?.parameters.find(({ name }) => name === binding.name)?.direction;
        const isSettled = (unit.original ?? unit).isDirect;
        if (!isSettled || direction) this.raise(undefined, this.of(this.holderOf(binding)));
        if (!isSettled || (direction && direction !== "input")) this.raise(this.holderOf(binding), this.elsewhere);
      }
    }
    this.all(unit.body, SEES_NOTHING);
  }

  private all(nodes: readonly AnyNode[], demand: number): void {
    for (let index = nodes.length - 1; index >= 0; index--) this.visit(nodes[index], demand);
  }

  private children(node: AnyNode, demand: number): void {
    const children: AnyNode[] = [];
    forEachChild(node, (child) => children.push(child));
    this.all(children, demand);
  }

  /** The demand on what is written to a place. */
  private stored(place: Place): number {
    if (place.kind === "cells") return TEXT;
    return place.kind === "variable" && place.binding ? this.of(this.holderOf(place.binding)) : this.elsewhere;
  }

  /** `demand` is on what is read from the place. */
  private place(place: Place, demand: number): void {
    if (place.kind !== "cells") {
      this.raise(place.kind === "variable" && place.binding ? this.holderOf(place.binding) : undefined, demand);
      return this.children(place, SEES_NOTHING);
    }
    if (place.table) this.visit(place.table, SEES_NOTHING);
    place.parts.forEach((part, index) =>
      index === 1 ? this.visit(part, SEES_NOTHING) : this.symbolic(part, SOFTNESS),
    );
  }

  /** For a use that tells softquoted text from quoted only if it is special. */
  private symbolic(node: Expression, demand: number, isSpecial = mayBeColumnSymbol): void {
    const parts =
      node.kind === "set"
        ? node.elements
        : node.kind === "operate" && node.operation === "Span"
          ? node.operands
          : undefined;
    if (parts) return parts.forEach((part) => this.symbolic(part, demand, isSpecial));
    const isOrdinary = node.kind === "constant" && node.value instanceof Soft && !isSpecial(node.value.text);
    this.visit(node, isOrdinary ? demand & ~SOFTNESS : demand);
  }

  private visit(node: AnyNode, demand: number): void {
    if (isExpression(node)) node.demand = demand;
    switch (node.kind) {
      case "constant":
        return;
      case "temp":
        return this.raise(node.temp, demand);
      case "save":
        return this.visit(node.value, demand | this.of(node.temp));
      case "declare":
        return node.value && this.visit(node.value, this.of(node.temp));
      case "sequence":
        this.visit(node.steps.at(-1)!, demand);
        return this.all(node.steps.slice(0, -1), SEES_NOTHING);
      case "set":
        return node.elements.forEach((one) => this.visit(one, one.kind === "spread" ? demand : forElements(demand)));
      case "spread":
      case "hold":
        return this.visit(node.value, demand);
      case "read":
        return this.place(node.place, demand);
      case "store":
        this.visit(node.value, this.stored(node.place));
        return this.place(node.place, SEES_NOTHING);
      case "target":
        if (node.as === "place" && node.place.use & CHANGES && demand) this.raise(undefined, this.stored(node.place));
        return this.place(node.place, demand);
      case "conditional":
        this.all([node.ifTrue, node.ifFalse], demand);
        return this.visit(node.test, SEES_NOTHING);
      case "native":
        return this.all(node.operands, node.operator === "[]" ? asElement(demand) : SEES_NOTHING);
      case "operate":
        return this.operation(node, demand);
      case "builtin":
        return this.builtin(node, demand);
      case "call":
        return this.call(node, demand);
      case "piece":
        if (node.result) this.visit(node.result, demand);
        return this.all(node.body, SEES_NOTHING);
      case "return":
        return node.value && this.visit(node.value, this.of(this.unit.original ?? this.unit));
      case "invoke":
        this.raise(node.unit, demand);
        return this.all(node.args, this.elsewhere);
      case "ask":
      case "run":
        this.raise(undefined, demand);
        if (node.kind === "ask") this.visit(node.object, SEES_NOTHING);
        else this.visit(node.code, SEES_NOTHING);
        return node.args?.forEach((argument) =>
          node.kind === "ask" ? this.symbolic(argument, VALUE) : this.visit(argument, this.elsewhere),
        );
      default:
        return this.children(node, SEES_NOTHING);
    }
  }

  private operation({ operation, operands }: Operate, demand: number): void {
    const each = (...demands: number[]): void =>
      operands.forEach((operand, index) => this.visit(operand, demands[index] ?? SEES_NOTHING));
    switch (operation) {
      case "add":
      case "subtract":
      case "multiply":
      case "divide":
      case "and":
      case "or":
      case "plus":
      case "minus":
      case "not":
      case "squeeze":
        return this.all(operands, forOperands(demand));
      case "deep":
      case "deepUnary": {
        const [piece, , ...sides] = operands;
        this.visit(piece, SEES_NOTHING);
        const compared = piece.kind === "piece" ? piece.parameters.reduce((all, one) => all | this.of(one), 0) : demand;
        operands[1].demand = SEES_NOTHING;
        return this.all(sides, compared | forElements(compared) | asElement(compared));
      }
      case "increase":
      case "scale":
        return each(forOperands(demand));
      case "startingValue":
        return each(demand, demand & SEES_SOFTNESS);
      case "equal": {
        // `=` compares a numeral with a string by its text, and takes wildcards on its right.
        const [left, right] = operands;
        const isNumeral = right.kind === "constant" && numberIn(right.value ?? null) !== undefined;
        this.visit(left, isNumeral ? SEES_NOTHING : TEXT);
        return this.symbolic(right, VALUE, hasWildcards);
      }
      case "choose":
        return each(SEES_NOTHING, demand, demand);
      case "withText":
        return each(demand);
      case "range":
        return this.all(operands, forElements(demand) & SOFTNESS);
      case "copies":
        return each(SEES_NOTHING, forElements(demand));
      case "elementAt":
      case "slice":
        return each(forOperands(demand) | asElement(demand));
      case "elementsOf":
        return each(demand | forElements(demand));
      case "withElement":
        return each(demand, SEES_NOTHING, forElements(demand));
      case "setElement":
        return each(
          SEES_NOTHING,
          SEES_NOTHING,
          forElements(operands[0].kind === "target" ? this.stored(operands[0].place) : EVERYTHING),
        );
      case "Span":
        return this.all(operands, demand);
      case "same":
      case "order":
      case "between":
      case "condition":
      case "expectNumber":
      case "lengthOf":
      case "rounds":
      case "charactersOf":
      case "namedTable":
      case "step":
        return each();
      case "withTable":
      case "rowsOf":
      case "allRowsOf":
      case "rowsUpOf":
      case "allRowsUpOf":
      case "columnsOf":
      case "cellsOf":
      case "selectedCellsOf":
        return operands.forEach((operand, index) => this.symbolic(operand, index > 0 ? SOFTNESS : SEES_NOTHING));
      default:
        this.raise(undefined, demand);
        return this.all(operands, this.elsewhere);
    }
  }

  private call({ callee, args }: Call, demand: number): void {
    this.raise(callee, demand);
    if (!callee) return this.all(args, this.elsewhere);
    args.forEach((argument, index) => {
      const { name, rule, type } = parameterFor(callee.heading!, index);
      const own = this.ofParameter(callee, name);
      const converted = rule.convert || type === "to date" ? VALUE | forElements(own) : SEES_NOTHING;
      if (argument.kind !== "target") return this.visit(argument, own | converted);
      this.raise(callee.isDirect ? callee.binding(name) : name, this.stored(argument.place));
      this.place(argument.place, own | converted);
    });
  }

  private builtin({ signature, args }: BuiltinCall, demand: number): void {
    if (signature.reaches === "variables" || !signature.effects) this.raise(undefined, EVERYTHING);
    const written = args.reduce(
      (all, one) => (one.kind === "target" && one.place.use & CHANGES ? all | this.stored(one.place) : all),
      0,
    );
    const givesArguments = signature.returns === "any" || signature.returns === "set";
    if (givesArguments && signature.reaches) this.raise(undefined, demand);
    const passedOn = (written | (givesArguments ? demand : 0) | this.elsewhere) & SUBTYPE ? EVERYTHING : SEES_NOTHING;

    const filled = new Map<number, number>();
    args.forEach((argument, index) => {
      const parameter = parameterAt(signature, index);
      const sees = !parameter || (signature.indirect && args.length === 1) ? SEES_VALUE : parameter.sees;
      const seen = sees & SEES_ALL && throughout(sees & SEES_ALL) | passedOn;
      if (argument.kind === "target") {
        const stored = this.stored(argument.place);
        if (parameter?.filling) filled.set(index + parameter.filling.offset, stored | asElement(stored));
        return this.place(argument.place, argument.place.use & READS ? seen : SEES_NOTHING);
      }
      if (sees & ONLY_SYMBOLS) this.symbolic(argument, seen);
      else this.visit(argument, filled.get(index) ?? seen);
    });
  }
}
