import { inputType, SEES_NOTHING, seeing, variable, using, type Parameter } from "../../declare/parameters.js";
import type { Access, Filling } from "../../declare/effects.js";
import { protectedVariable } from "../../../errors/catalogue/language.js";
import type { Runtime } from "../../../run/runtime.js";
import { stringIn, type Value } from "../../../values/value.js";
import type { Place } from "../../../variables/place.js";
import { FULL_ACCESS, LIMITED_ACCESS, PREVENT_DELETING, PROTECTIONS } from "../../../variables/protection.js";
import { scopeKind } from "../../../variables/scope.js";
import { Variable, type Member } from "../../../variables/variable.js";

/** A variable whose form matters to the function, but not its values. */
export const tree = (access: Access, filling?: Filling): Parameter<Place> =>
  using(access, seeing(SEES_NOTHING, variable("variable")), filling);

export const protection = inputType(
  `one of ${PROTECTIONS.map((name) => `'${name}'`).join(", ")}`,
  (value) => {
    const level = PROTECTIONS.findIndex((name) => name === stringIn(value));
    return level < 0 ? undefined : level;
  },
  SEES_NOTHING,
)("protection");

/** The variable whose members are about to be rebuilt, created if need be. */
export const container = (place: Place): Variable => place.create().permit("change the members of", LIMITED_ACCESS);

/** A variable that is protected from deleting may get new members only while it has none. */
export function permitRebuilding(variable: Variable): Variable {
  return variable.size > 0 ? variable.permit("replace the members of", PREVENT_DELETING) : variable;
}

/** A new member, which needs a node only if it is protected or will get members. */
export function newMember(owner: Variable, name: string, value: Value, level: number, needsNode = false): Member {
  if (level === FULL_ACCESS && !needsNode) return value;
  const node = new Variable(name, value, owner);
  node.configure(undefined, level);
  return node;
}

/** Code may delete and protect only its own variables, unless it asks for global ones with `global`. */
export function requireOwn(rt: Runtime, node: Variable, action: string): void {
  const kind = scopeKind(rt.scope, node);
  const isGlobalCode = rt.scope === rt.globals || rt.scope.mode === "global";
  if (kind === "system") throw protectedVariable(action, node.label, "it is a system variable");
  if (kind === "global" && !isGlobalCode) {
    throw protectedVariable(action, node.label, "it is global, so this must be done inside 'global'");
  }
}
