// In hot code a numbered member, or one with a constant name, is read and written on the spot, as
// `a.bare[i] ?? a.at(i)`. V8 then learns each array's own kind of element, where one shared method would make it box
// the numbers of all of them.

import type { Member as MemberName } from "@b4pjs/runtime/contract";
import { effectsOf } from "../analyze/effects.js";
import { fieldOf } from "../analyze/members.js";
import { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import { READS_VARIABLES } from "../ir/flags.js";
import type { Expression, Native, Operate, Place, Read, Store, Target, VariablePlace } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { clone, contains, rewrite } from "../ir/traverse.js";
import { ANY, isOnly, NUMBER, SET, VOID } from "../ir/types.js";

function isInlinable(place: Place): place is VariablePlace {
  if (place.kind !== "variable" || place.binding?.storage !== "node" || ![1, 2].includes(place.keys.length))
    return false;
  const indexes = fieldOf(place) === undefined ? place.keys : place.keys.slice(0, -1);
  return indexes.every(({ type }) => isOnly(type, NUMBER | VOID));
}

const isEnsuring = (node: Expression): node is Target =>
  node.kind === "target" &&
  node.place.kind === "variable" &&
  node.place.keys.length === 1 &&
  node.place.keys[0].type === NUMBER;

class Member {
  readonly ahead = new Ahead();
  private readonly keys: (() => Expression)[];

  /** `value` is worked out after the keys. */
  constructor(
    private readonly place: VariablePlace,
    value?: Expression,
  ) {
    const later = effectsOf([...place.keys, ...(value ? [value] : [])]);
    const mayChange = (key: Expression): boolean =>
      contains(
        key,
        (node) => node.kind === "variable" && (node.binding?.storage !== "let" || later.changes(node.binding)),
      );
    this.keys = place.keys.map((key) =>
      effectsOf(key).isHarmless && !mayChange(key) ? () => clone(key) : this.ahead.keep(key, "index"),
    );
  }

  get key(): Expression {
    return this.keys.at(-1)!();
  }

  /** The place again, for the node's own methods. */
  get general(): VariablePlace {
    return { ...this.place, keys: this.keys.map((key) => key()) };
  }

  private get node(): Expression {
    return build.target(build.variable(this.place.binding, this.place.at, 0), "lookup");
  }

  field(name: MemberName): Expression {
    return build.ask(this.node, name, { flags: READS_VARIABLES, gives: ANY });
  }

  /** The array or record that holds the member if it is a bare value. */
  get holder(): Expression {
    const { at } = this.place;
    const index = this.keys.length > 1 ? this.keys[0] : undefined;
    const listed = (name: MemberName): Expression => build.native("[]", at, [this.field(name), index!()]);
    if (fieldOf(this.place) === undefined) {
      return index
        ? build.native("??", at, [listed("rows"), { kind: "set", at, type: SET, elements: [] }])
        : this.field("bare");
    }
    const made = build.operate("recordOf", at, index ? [this.node, index()] : [this.node]);
    return build.native("??", at, [index ? listed("records") : this.field("record"), made]);
  }
}

function inlineRead(read: Read, place: VariablePlace): Expression {
  const member = new Member(place);
  const bare = build.native("[]", read.at, [member.holder, member.key]);
  return member.ahead.then(build.native("??", read.at, [bare, { ...read, place: member.general }], read.type));
}

function inlineStore(store: Store, place: VariablePlace): Expression {
  const { at } = store;
  const member = new Member(place, store.value);
  const { ahead } = member;
  const isSimple = build.readBinding(store.value)?.storage === "let" && effectsOf(store.value).isHarmless;
  const value = isSimple ? () => clone(store.value) : ahead.keep(store.value, `new ${fieldOf(place) ?? "member"}`);
  const holder =
    member.holder.kind === "ask"
      ? () => member.holder
      : ahead.keep(member.holder, fieldOf(place) === undefined ? "row" : "record");
  const isThere =
    fieldOf(place) === undefined
      ? build.native("in", at, [member.key, holder()])
      : build.native("!==", at, [build.native("[]", at, [holder(), member.key]), build.constant(undefined, at)]);
  const inPlace = build.native("[]=", at, [holder(), member.key, value()]);
  return ahead.then(build.conditional(isThere, inPlace, build.store(member.general, value(), at)));
}

/** A member that is already a node need not be made one. */
function inlineEnsure(target: Target, place: VariablePlace): Expression {
  const member = new Member(place);
  const row = build.native("[]", target.at, [member.field("rows"), member.key]);
  return member.ahead.then(build.native("??", target.at, [row, { ...target, place: member.general }]));
}

/** A member that can only be a number or void needs converting only if it is not there as a bare value. */
function withConversionInside(conversion: Operate | Native): Expression {
  const [operand] = conversion.operands;
  const choice = operand.kind === "sequence" ? operand.steps.at(-1)! : operand;
  const isMember = choice.kind === "native" && choice.operator === "??" && choice.operands[1].kind === "read";
  if (!isMember || (operand.type & ANY) !== (NUMBER | VOID)) return conversion;
  conversion.operands[0] = choice.operands[1];
  // The plus tells V8 that both ways give a number, so that it boxes neither.
  choice.operands[1] = build.native("to number", conversion.at, [conversion], NUMBER);
  operand.type = choice.type = NUMBER;
  return operand;
}

export function inlineMembers(unit: Unit): void {
  rewrite(unit, {
    expression(node, isHot) {
      if (!isHot) return node;
      if (node.kind === "read" && node.how !== "peek" && isInlinable(node.place)) return inlineRead(node, node.place);
      if (node.kind === "store" && isInlinable(node.place)) return inlineStore(node, node.place);
      if (node.kind === "sequence") {
        node.steps = node.steps.map((step) =>
          isEnsuring(step) && isInlinable(step.place) ? inlineEnsure(step, step.place) : step,
        );
      }
      const startsFromZero = node.kind === "native" && node.operator === "??" && node.type === NUMBER;
      return startsFromZero || build.isOperation(node, "operand", "numeric") ? withConversionInside(node) : node;
    },
  });
}
