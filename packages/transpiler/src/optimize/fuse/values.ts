import { ownFlags } from "../../analyze/effects.js";
import { builtinType, nativeType, operationType } from "../../analyze/type-rules.js";
import * as build from "../../ir/build.js";
import { CONFIGURES_TABLES, FAILS, READS_SETTINGS, READS_TABLES, READS_VARIABLES } from "../../ir/flags.js";
import * as ir from "../../ir/nodes.js";
import type { Program } from "../../ir/program.js";
import { contains, mapChildren, walk } from "../../ir/traverse.js";
import { NUMBER, STRING, type Type } from "../../ir/types.js";
import { dropsText } from "../cell-access.js";
import type { Accesses } from "./accesses.js";
import { refuse, type Frame, type Subject } from "./frame.js";
import { Places } from "./places.js";
import { numericUses } from "./speculation.js";
import type { FusedVariables } from "./variables.js";

const ONLY_READING = FAILS | READS_SETTINGS | READS_VARIABLES;

/** What a node does beyond reading variables and settings. A fused loop cannot change which table has a name. */
const otherFlags = (node: ir.AnyNode): number =>
  build.isOperation(node, "namedTable") ? 0 : ownFlags(node) & ~ONLY_READING;

/** The type of a node whose children may have become narrower. */
function narrowed(node: ir.Expression): Type {
  if (node.kind === "operate") return operationType(node);
  if (node.kind === "builtin") return builtinType(node);
  if (node.kind === "conditional") return node.ifTrue.type | node.ifFalse.type;
  if (node.kind === "sequence") return node.steps.at(-1)!.type;
  return node.kind === "native" && node.operator !== "+" ? nativeType(node) : node.type;
}

/** Translates expressions for a fused loop. They may do nothing but read and fail. */
export class Values {
  readonly places: Places;
  private readonly numeric: ReadonlySet<ir.Expression>;
  /** What stands for each temp of the general loop. */
  private readonly temps = new Map<ir.Temp, (at: number) => ir.Expression>();
  /** Temps that hold what no round changes, which is used in their place. */
  private readonly aliases = new Map<ir.Temp, ir.Expression>();
  /** Temps that a statement makes on its way, and that nothing ahead of it can use. */
  private readonly inner = new Set<ir.Temp>();
  /** The temps that the general loop sets. */
  private readonly own = new Set<ir.Temp>();

  constructor(
    private readonly subject: Subject,
    private readonly program: Program,
    private readonly frame: Frame,
    private readonly accesses: Accesses,
    private readonly variables: FusedVariables,
  ) {
    walk([...subject.body, ...subject.head], (node) => {
      if (node.kind === "declare" || node.kind === "save") this.own.add(node.temp);
    });
    this.places = new Places(subject, frame, accesses, this);
    this.numeric = numericUses(subject.body);
  }

  of(node: ir.Expression, isNumeric = this.numeric.has(node)): ir.Expression {
    switch (node.kind) {
      case "constant":
        return { ...node };
      case "temp":
        return this.aliases.has(node.temp) ? this.of(this.resolved(node), isNumeric) : this.temp(node);
      case "read":
        return this.read(node, isNumeric);
      case "ask":
        return this.ask(node);
      case "save":
        return this.save(node);
      case "given":
        return node.what === "context" ? refuse() : { ...node };
      case "call":
        return node.callee ? this.calculation(node) : refuse();
      case "operate":
        return this.places.textTest(node) ?? this.calculation(node);
      case "builtin":
        return this.places.series(node) ?? this.calculation(node);
      case "native":
        return this.recalled(node) ?? this.calculation(node);
      case "set":
      case "spread":
      case "sequence":
      case "conditional":
        return this.calculation(node);
      default:
        return refuse();
    }
  }

  /** Gives a temp its value, for the statements that follow. */
  declare(temp: ir.Temp, value: ir.Expression): ir.Statement[] {
    const isName = value.kind === "read" || build.isOperation(value, "namedTable");
    if (temp.life === "step" && isName && this.isSteady(value)) {
      this.aliases.set(temp, value);
      return [];
    }
    if (temp.isSpecifier) refuse();
    const [code, translated] = this.frame.prepared(() => this.of(value));
    this.temps.set(temp, this.frame.hold(temp.hint, translated, code));
    return code;
  }

  resolved(node: ir.Expression): ir.Expression {
    return (node.kind === "temp" && this.aliases.get(node.temp)) || node;
  }

  /** Whether it is the same in every round, and may be worked out ahead of the loop. */
  isSteady(node: ir.Expression): boolean {
    return !contains(this.resolved(node), (one) => {
      if (one.kind === "variable") return !one.binding || !this.variables.isSteady(one.binding);
      return one.kind === "temp" || one.kind === "cells" || one.kind === "ask" || otherFlags(one) !== 0;
    });
  }

  private calculation(node: ir.Expression): ir.Expression {
    const flags = otherFlags(node);
    // A counted loop leaves the current row where it is, so a built-in may ask for it. A user function that reads tables
    // might come to this very loop, whose `Fusion` is taken.
    if (flags === READS_TABLES && this.subject.direction === "counted" && node.kind !== "call") this.noteOtherRead();
    else if (flags) refuse();
    const copy: ir.Expression = { ...node };
    for (const [key, list] of Object.entries(copy)) if (Array.isArray(list)) Object.assign(copy, { [key]: [...list] });
    mapChildren(copy, (child) => this.of(child as ir.Expression));
    copy.type = node.type & narrowed(copy) || node.type;
    return copy;
  }

  private save({ temp: { hint, life, isSpecifier }, temp: old, value: given }: ir.Save): ir.Expression {
    if (life === "block" || life === "run") refuse();
    const value = this.of(given);
    const temp = Object.assign(new ir.Temp(hint, life), { isSpecifier });
    this.temps.set(old, (at) => build.temp(temp, at, value.type));
    this.inner.add(temp);
    return build.save(temp, value);
  }

  /** One from outside the loop becomes a parameter. */
  private temp({ temp, at, type }: ir.TempValue): ir.Expression {
    if (!this.temps.has(temp)) {
      const isMoving = this.subject.direction !== "counted" && this.subject.isHome(build.temp(temp, at));
      if (isMoving || temp.life !== "block" || this.own.has(temp)) refuse();
      const parameter = new ir.Temp(temp.hint, "block");
      this.frame.inputs.set(parameter, build.temp(temp, this.frame.at, type));
      this.temps.set(temp, (where) => build.temp(parameter, where, type));
    }
    return this.temps.get(temp)!(at);
  }

  private ask(node: ir.Ask): ir.Expression {
    const { object, member, args, at } = node;
    const { accesses, frame, subject } = this;
    if (subject.isHome(object) && subject.direction !== "counted") {
      if (member === "row") return accesses.currentRow(at);
      if (member === "column") return accesses.currentColumn(at);
      if (member === "index") return build.temp(accesses.counter, at, NUMBER);
      if (member !== "text" && member !== "header") refuse();
      accesses.noteAnyRead();
      const row = member === "text" ? accesses.currentRow(at) : build.constant(0, at);
      return frame.read("text", at, [accesses.currentColumn(at), row], STRING);
    }
    if (object.kind !== "temp" || (args && member !== "keep" && member !== "find")) refuse();
    if (member === "text") accesses.noteAnyRead();
    return { ...node, object: this.temp(object), args: args?.map((argument) => this.of(argument)) };
  }

  /** `memory.find(cursor) ?? memory.keep(value)`, as "remember results" leaves it. */
  private recalled(node: ir.Native): ir.Expression | undefined {
    const [found, kept] = node.operands;
    if (found.kind !== "ask" || found.member !== "find" || !this.subject.isHome(found.args![0])) return undefined;
    let place: ir.CellsPlace | undefined;
    walk(kept, (one) => void (place = one.kind === "cells" && !one.table ? one : place));
    const { column, row } = (place && this.places.addressOf(place)) ?? refuse();
    const recall = build.ask(this.of(found.object), "findIn", found, [this.frame.field("table"), column(), row()]);
    return { ...node, operands: [recall, this.of(kept)] };
  }

  private read(node: ir.Read, isNumeric: boolean): ir.Expression {
    const { place } = node;
    const { accesses, variables } = this;
    if (place.kind === "found") refuse();
    if (place.kind === "variable")
      return place.keys.length === 1 ? variables.member(node, this.of(place.keys[0])) : variables.read(node, isNumeric);
    const address = this.places.addressOf(place);
    if (!address) {
      this.noteOtherRead();
      return { ...node, place: this.places.other(place) };
    }
    const isInner = (part: ir.AnyNode): boolean => part.kind === "temp" && this.inner.has(part.temp);
    const isComputed = address.rowShift === undefined || !address.specifier;
    return isNumeric && !(isComputed && contains([address.column(), address.row()], isInner))
      ? accesses.number(address, !dropsText(node), this.frame.depth === 0)
      : accesses.value(address, dropsText(node));
  }

  private noteOtherRead(): void {
    // In a configured table, reading may add a row or a column.
    if (this.program.flags & CONFIGURES_TABLES) refuse();
    this.accesses.noteAnyRead();
  }
}
