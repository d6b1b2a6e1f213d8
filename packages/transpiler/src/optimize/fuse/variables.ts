import { MOST_FUSED_VARIABLES } from "@b4pjs/runtime/declarations";
import type { Effects } from "../../analyze/effects.js";
import * as build from "../../ir/build.js";
import { FAILS, READS_VARIABLES } from "../../ir/flags.js";
import { Temp, type AnyNode, type Expression, type Read, type Statement, type Store } from "../../ir/nodes.js";
import type { Binding } from "../../ir/program.js";
import { walk } from "../../ir/traverse.js";
import { ANY, BOOLEAN, isOnly, NUMBER, NUMERAL, UNSET, type Type } from "../../ir/types.js";
import { ASSIGNS, READS } from "../../ir/uses.js";
import { refuse, type Frame } from "./frame.js";

/**
 * A fused loop gets the values of its variables as arguments. It notes those that it assigns after each whole round, and
 * the general loop takes them back from there.
 */
export class FusedVariables {
  /** All that each may hold at the top of a round. */
  private readonly types = new Map<Binding, Type>();
  private readonly values = new Map<Binding, Temp>();
  private readonly nodes = new Map<Binding, Temp>();
  private readonly assigned = new Set<Binding>();

  constructor(
    private readonly frame: Frame,
    private readonly effects: Effects,
    code: readonly AnyNode[],
  ) {
    walk(code, (node) => {
      if (node.kind === "variable" && node.binding)
        this.types.set(node.binding, (this.types.get(node.binding) ?? 0) | (node.before || ANY | UNSET));
    });
  }

  /** Whether no round that the fused loop does can change it. */
  isSteady(binding: Binding): boolean {
    return !binding.isPrivate || !this.effects.changes(binding);
  }

  read({ place, how, type, at }: Read, isNumeric: boolean): Expression {
    const binding = build.wholeBinding(place);
    if (!binding || place.kind !== "variable" || (how !== "get" && binding.storage !== "let")) refuse();
    const temp = this.valueOf(binding);
    const differs = (left: Expression, right: string | undefined): Expression =>
      build.native(right ? "!==" : "===", at, [left, build.constant(right, at)], BOOLEAN);
    if (isNumeric && type & NUMBER && (!isOnly(type, NUMERAL) || place.before & UNSET)) {
      this.frame.doubts.push(differs(build.native("typeof", at, [build.temp(temp, at, ANY)]), "number"));
      return build.temp(temp, at, NUMBER);
    }
    if (how === "get" && (place.before || UNSET) & UNSET)
      this.frame.doubts.push(differs(build.temp(temp, at, ANY), undefined));
    return build.temp(temp, at, type);
  }

  /** A member of a variable, which no fused loop changes. */
  member({ place, how, type, at }: Read, key: Expression): Expression {
    if (place.kind !== "variable" || !place.binding || place.binding.storage === "let" || how !== "get") refuse();
    const { binding } = place;
    if (!this.nodes.has(binding)) {
      this.nodes.set(binding, new Temp(binding.name, "block"));
      this.frame.inputs.set(this.nodes.get(binding)!, build.target(build.variable(binding, at, 0), "lookup"));
    }
    const node = build.temp(this.nodes.get(binding)!, at, ANY);
    return build.ask(node, "at", { flags: FAILS | READS_VARIABLES, gives: type }, [key]);
  }

  assign({ place, at }: Store, value: Expression): Statement {
    const binding = build.wholeBinding(place);
    if (!binding?.isPrivate || (this.assigned.size === MOST_FUSED_VARIABLES && !this.assigned.has(binding))) refuse();
    this.assigned.add(binding);
    return build.evaluate({ ...build.save(this.valueOf(binding), value), at }, at);
  }

  /** For the start of the loop. `+` tells V8 that a total need not be boxed. */
  declarations(): Statement[] {
    const { at, inputs } = this.frame;
    return [...this.assigned].flatMap((binding) => {
      if (this.types.get(binding) !== NUMBER) return [];
      const [temp, given] = [this.valueOf(binding), new Temp(`${binding.name} before`, "block")];
      inputs.set(given, inputs.get(temp)!).delete(temp);
      return [build.declare(temp, at, build.native("to number", at, [build.temp(given, at, NUMBER)], NUMBER), true)];
    });
  }

  /** For the end of each round. */
  settling(): Statement[] {
    const { frame } = this;
    const { at } = frame;
    return [...this.assigned].map((binding, index) => {
      const value = build.temp(this.valueOf(binding), at, ANY);
      return build.evaluate(
        build.native("[]=", at, [frame.field(this.listFor(binding)), build.constant(index, at), value]),
      );
    });
  }

  /** For the general loop, once a round is done. `field` reads the fusion there. */
  takingBack(field: (member: string) => Expression): Statement[] {
    const { at } = this.frame;
    return [...this.assigned].map((binding, index) => {
      const before = this.types.get(binding)!;
      const result = (): Expression =>
        build.native("[]", at, [field(this.listFor(binding)), build.constant(index, at)], before & ANY || ANY);
      const store = build.evaluate(build.store({ ...build.variable(binding, at, ASSIGNS), before }, result()));
      const exists = build.native("!==", at, [result(), build.constant(undefined, at)], BOOLEAN);
      return before & UNSET ? build.ifThen(at, exists, [store]) : store;
    });
  }

  private listFor(binding: Binding): string {
    return this.types.get(binding) === NUMBER ? "totals" : "results";
  }

  private valueOf(binding: Binding): Temp {
    if (!this.values.has(binding)) {
      const before = this.types.get(binding)!;
      const given = build.read({ ...build.variable(binding, this.frame.at, READS), before }, "raw");
      this.values.set(binding, new Temp(binding.name, "block"));
      this.frame.inputs.set(this.values.get(binding)!, { ...given, type: before });
    }
    return this.values.get(binding)!;
  }
}
