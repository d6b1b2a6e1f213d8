// Gives every expression its type. Within a unit, the types of variables follow the flow of control. What passes between
// units (arguments, results, globals, members) is the union of all that ever does.

import { parameterFor, type UserParameter } from "@b4pjs/runtime/declarations";
import { isOperation, typeOfConstant } from "../ir/build.js";
import { CONFIGURES_TABLES } from "../ir/flags.js";
import type * as ir from "../ir/nodes.js";
import type { Binding, Program, Unit } from "../ir/program.js";
import { isExpression, targetsOf } from "../ir/traverse.js";
import { ANY, NUMBER, NUMERAL, SET, SOFT, STRING, UNSET, VOID, WRITTEN, type Type } from "../ir/types.js";
import { CHANGES, CREATES, DELETES, ENTANGLES, FILLS, LENDS, SWAPS, WRITES } from "../ir/uses.js";
import { Flow } from "./flow.js";
import { fieldOf, MemberTypes } from "./members.js";
import { acceptedBy, builtinType, nativeType, operationType } from "./type-rules.js";

const MOST_PASSES = 20;
const UNKNOWN = ANY | UNSET;

/** Types that only ever grow, with a note of whether any has grown since it was last read. */
class Summaries {
  readonly members = new MemberTypes();
  readonly heads = new Map<ir.AnyNode, Map<Binding, Type>>();
  hasGrown = false;
  /** Inference has taken too long, and assumes the worst of all that passes between units. */
  hasGivenUp = false;
  private readonly types = new Map<object, Type>();
  private readonly foreignKeys = new Map<Binding, object>();
  private readonly asked = new Set<object>();

  constructor(readonly program: Program) {}

  of(key: object): Type {
    this.asked.add(key);
    return this.hasGivenUp ? ANY : (this.types.get(key) ?? 0);
  }

  add(key: object, type: Type): void {
    const known = this.types.get(key) ?? 0;
    if (!(type & ~known)) return;
    this.types.set(key, known | type);
    this.hasGrown ||= this.asked.has(key);
  }

  /** The key for what units other than the main program write to a global. */
  foreign(global: Binding): object {
    if (!this.foreignKeys.has(global)) this.foreignKeys.set(global, {});
    return this.foreignKeys.get(global)!;
  }

  receive(unit: Unit, parameter: UserParameter, index: number, given: Type): void {
    const type = unit.plainNumbers.has(index) ? NUMBER : parameter.rule.convert ? ANY : given & acceptedBy(parameter);
    this.add(unit.binding(parameter.name), type);
  }
}

class TypeFlow extends Flow<Binding, Type> {
  private readonly tempTypes = new Map<ir.Temp, Type>();
  /** For temps that hold a set that is written out. */
  private readonly elementTypes = new Map<ir.Temp, Type>();

  constructor(
    private readonly unit: Unit,
    private readonly shared: Summaries,
  ) {
    super(shared.heads);
  }

  run(): void {
    this.statements(this.unit.body);
    if (this.isReachable) this.addResult(VOID);
  }

  protected initial(binding: Binding): Type {
    if (binding.home === "global") return binding.storage === "node" || binding.isSupplied ? UNKNOWN : UNSET;
    return binding.home === "unit" && this.unit.isParameter(binding.name) ? this.shared.of(binding) : UNSET;
  }

  protected join(first: Type, second: Type): Type {
    return first | second;
  }

  protected override beforePieces(node: ir.Expression): void {
    for (const place of targetsOf(node)) if (place.use & CHANGES) this.change(place, this.typeOf(place.binding) | ANY);
  }

  protected leave(node: ir.AnyNode): void {
    if (isExpression(node)) {
      node.type |= this.evaluate(node);
      for (const place of targetsOf(node)) this.handOver(place, node);
    } else if (node.kind === "declare") {
      this.addToTemp(node.temp, node.value?.type ?? ANY);
      if (node.value) this.elementTypes.set(node.temp, elementType(node.value));
    } else if (node.kind === "bind") {
      this.set(node.binding, node.checked ?? node.value?.type ?? UNSET);
    } else if (node.kind === "return") {
      this.addResult(node.value?.type ?? VOID);
    }
  }

  /** A temp that is changed after its declaration keeps the type that it was declared with. */
  private addToTemp(temp: ir.Temp, type: Type): void {
    this.tempTypes.set(temp, (this.tempTypes.get(temp) ?? 0) | type);
  }

  private addResult(type: Type): void {
    this.shared.add(this.unit.kind === "function" ? (this.unit.original ?? this.unit) : this.unit, type);
  }

  private evaluate(node: ir.Expression): Type {
    switch (node.kind) {
      case "constant":
        return typeOfConstant(node.value);
      case "set":
      case "spread":
        return SET;
      case "temp":
        return node.temp.life === "run" ? ANY : (this.tempTypes.get(node.temp) ?? ANY);
      case "save":
        if (node.temp.life !== "block") this.addToTemp(node.temp, node.value.type);
        return node.value.type;
      case "sequence":
        return node.steps.at(-1)!.type;
      case "hold":
        return node.value.type;
      case "conditional":
        return node.ifTrue.type | node.ifFalse.type;
      case "read":
        return this.read(node);
      case "store":
        if (node.place.kind === "variable") this.store(node.place, node.value.type);
        return ANY;
      case "operate":
        return operationType(node);
      case "native": {
        const [set] = node.operands;
        return node.operator === "[]" && set.kind === "temp"
          ? (this.elementTypes.get(set.temp) ?? ANY)
          : nativeType(node);
      }
      case "ask":
        return node.gives;
      case "builtin":
        return builtinType(node);
      case "call":
        return this.call(node);
      default:
        return ANY;
    }
  }

  private typeOf(binding: Binding | undefined): Type {
    if (!binding?.isTracked) return UNKNOWN;
    if (binding.home !== "global") return this.get(binding);
    if (this.unit.kind !== "main") return binding.isAssured ? this.shared.of(binding) & ANY : UNKNOWN;
    const mayBeForeign = binding.isShared || binding.storage === "node";
    return (
      this.get(binding) |
      (mayBeForeign ? this.shared.of(this.shared.foreign(binding)) : 0) |
      (this.shared.hasGivenUp && binding.storage === "node" ? UNSET : 0)
    );
  }

  /** The global that a binding is or may turn out to be. */
  private globalFor(binding: Binding): Binding | undefined {
    if (binding.home === "global") return binding;
    const isOwn = binding.isTracked || this.unit.isParameter(binding.name);
    const { root } = this.shared.program;
    return isOwn || root.kind !== "main" ? undefined : root.bindings.get(binding.name);
  }

  private change({ binding }: ir.VariablePlace, type: Type): void {
    if (!binding) return;
    const global = this.globalFor(binding);
    const isHere = binding.home !== "global" || this.unit.kind === "main";
    if (binding.isTracked && isHere) this.set(binding, type);
    if (!global) return;
    this.shared.add(global, type);
    if (this.unit.kind !== "main") this.shared.add(this.shared.foreign(global), type);
  }

  /** Whose members a place reaches. The two forms of a function share their parameters. */
  private ownerOf({ binding }: ir.VariablePlace): Binding | undefined {
    if (!binding) return undefined;
    const { original } = this.unit;
    if (this.unit.isParameter(binding.name) && binding.home !== "global")
      return original?.binding(binding.name) ?? binding;
    return this.globalFor(binding) ?? binding;
  }

  private addMember(place: ir.VariablePlace, field: string | undefined, type: Type): void {
    const owner = this.ownerOf(place);
    if (owner && this.shared.members.add(owner, field, type)) this.shared.hasGrown = true;
  }

  private memberType({ binding }: ir.VariablePlace, field?: string): Type {
    if (!binding || this.shared.hasGivenUp || binding.storage !== "node" || binding.hasSuppliedMembers) return ANY;
    const isPassed = binding.home === "unit" && !binding.isTracked;
    return binding.isTracked || (isPassed && !this.shared.program.callsByName)
      ? this.shared.members.of(binding, field)
      : ANY;
  }

  private valueIn(place: ir.VariablePlace): Type {
    const type = this.typeOf(place.binding);
    if (place.keys.length === 0) return type;
    return mayBeWhole(place) ? UNKNOWN : this.memberType(place, fieldOf(place)) | UNSET;
  }

  private read({ place, how }: ir.Read): Type {
    if (place.kind === "found") return ANY;
    if (place.kind === "cells") {
      if (this.shared.program.flags & CONFIGURES_TABLES) return ANY;
      return NUMERAL | STRING | (place.parts.some(({ type }) => type & SET) ? SET : 0);
    }
    place.before |= this.typeOf(place.binding);
    const type = this.valueIn(place);
    return how === "current" ? type | (type & UNSET ? VOID : 0) : how === "raw" ? type : type & ANY;
  }

  private store(place: ir.VariablePlace, type: Type): void {
    const before = this.typeOf(place.binding);
    place.before |= before;
    // A parameter's own value may be a member of the caller's array.
    const isParameter =
      place.binding !== undefined && !place.binding.isTracked && this.unit.isParameter(place.binding.name);
    if (place.keys.length > 0 || isParameter) this.addMember(place, fieldOf(place), type);
    if (place.keys.length === 0) this.change(place, type);
    else this.change(place, this.kept(place) | (mayBeWhole(place) ? type : 0));
  }

  /** What a variable holds once it has been created, if need be, with its value left alone. */
  private kept({ binding }: ir.VariablePlace): Type {
    if (!binding?.isTracked) return VOID;
    const before = this.typeOf(binding);
    return (before & ANY) | (before & UNSET ? VOID : 0);
  }

  private handOver(place: ir.VariablePlace, node: ir.Expression): void {
    const { use, binding } = place;
    place.before |= this.typeOf(binding);
    if (!(use & CHANGES)) return;
    if (isOperation(node, "writeBack")) {
      const { type } = node.operands[1];
      return this.change(place, (type & ANY) | (type & UNSET && binding?.isTracked ? this.typeOf(binding) : 0));
    }
    const keepsValue =
      !(use & WRITES) || (use & FILLS && !(use & ENTANGLES)) || (place.keys.length > 0 && !mayBeWhole(place));
    const isAbsent = use & DELETES || (!(use & CREATES) && binding?.isTracked && this.typeOf(binding) & UNSET);
    this.change(place, (keepsValue ? this.kept(place) : ANY) | (isAbsent ? UNSET : 0));
    if (use & WRITES && !(use & LENDS && node.kind === "call" && node.callee?.isDirect)) {
      this.addMember(place, undefined, this.writtenMembers(place, node));
    }
  }

  private writtenMembers(place: ir.VariablePlace, node: ir.Expression): Type {
    const { use, filling } = place;
    if (node.kind !== "builtin") return use & FILLS ? VOID : ANY;
    if (use & SWAPS) {
      const typeIn = (one: ir.Expression): Type =>
        one.kind === "target" && one.place.kind === "variable" ? this.valueIn(one.place) : ANY;
      return node.args.reduce((all, one) => all | typeIn(one), 0) & ANY;
    }
    const source =
      filling && node.args[node.args.findIndex((one) => one.kind === "target" && one.place === place) + filling.offset];
    if (!source) return ANY;
    const type = filling.isSet ? elementType(source) : source.type;
    // A set among the elements holds the members of the one before it.
    return filling.isSet && type & SET ? ANY : type;
  }

  private call({ callee, args }: ir.Call): Type {
    if (!callee) return ANY;
    args.forEach((argument, index) => {
      if (!callee.isDirect) return;
      const parameter = parameterFor(callee.heading!, index);
      if (parameter.direction === "input") return this.shared.receive(callee, parameter, index, argument.type);
      if (parameter.direction !== "reference" || argument.kind !== "target") return;
      const { place } = argument;
      const own = callee.binding(parameter.name);
      const { members } = this.shared;
      if (members.add(own, undefined, place.kind === "variable" ? this.memberType(place) : ANY))
        this.shared.hasGrown = true;
      if (place.kind === "variable") this.addMember(place, undefined, this.shared.hasGivenUp ? ANY : members.of(own));
    });
    return this.shared.of(callee);
  }
}

/** A set as a key is a path, which may be empty and so lead to the variable's own value. */
const mayBeWhole = ({ keys }: ir.VariablePlace): boolean => keys.every(({ type }) => type & SET);

/** Known only for a set that is written out, such as `{1..n[]}`, and for the characters of a string. */
function elementType(node: ir.Expression): Type {
  if (isOperation(node, "charactersOf")) return STRING;
  if (isOperation(node, "elementsOf")) return elementType(node.operands[0]);
  if (isOperation(node, "copies")) return node.operands[1].type;
  if (isOperation(node, "range")) {
    const { type } = node.operands[0];
    return (type & NUMERAL ? NUMBER : 0) | (type & ~NUMERAL);
  }
  if (node.kind !== "set") return ANY;
  return node.elements.reduce((all, one) => all | (one.kind === "spread" ? elementType(one.value) : one.type), 0);
}

export function inferTypes(program: Program): void {
  const shared = new Summaries(program);
  // JavaScript may call any function, but has only primitives to give. B4P code that calls by name has everything.
  const fromOutside = program.callsByName ? ANY : ANY & ~(WRITTEN | SOFT);
  for (const unit of program.units.filter(({ isDirect }) => isDirect)) {
    unit.heading?.parameters.forEach((parameter, index) => shared.receive(unit, parameter, index, fromOutside));
  }
  // Most functions stand above the code that calls them.
  const [root, ...others] = program.units;
  for (let passes = 1; passes === 1 || shared.hasGrown; passes++) {
    shared.hasGrown = false;
    shared.hasGivenUp ||= passes === MOST_PASSES;
    for (const unit of [...others, root]) new TypeFlow(unit, shared).run();
  }
  for (const unit of others) unit.resultType = shared.of(unit);
  for (const global of root.bindings.values()) global.type = shared.of(global);
}
