import { SEES_NUMERAL_TEXT } from "@b4pjs/runtime/library/declare/parameters.js";
import type { UserParameter } from "@b4pjs/runtime/run/functions/heading.js";
import type { Expression } from "../parse/ast.js";
import type { Demands } from "./demand.js";
import { MemberTypes } from "./members.js";
import type { Binding, Plan } from "./plan.js";
import { assignedType, elementType, typeOf } from "./type-of.js";
import { acceptedBy, ANY, NUMBER, SOFT, steppedType, STRING, VOID, WRITTEN, type Type } from "./types.js";
import type { Program, Unit } from "./units.js";
import type { Write } from "./usage.js";

const MOST_PASSES = 30;

function writtenType(write: Write, plan: Plan): Type {
  if (!write.by) return ANY;
  if (write.by.type === "assignment") return assignedType(write.by, { plan });
  if (write.by.type === "ad hoc") return steppedType(typeOf(write.by.target, { plan }));
  const { role, by } = write as Extract<Write, { role: string }>;
  if (role === "index" || role === "row" || role === "column") return NUMBER;
  if (role !== "value" || by.walk === "charactersOf") return STRING;
  return by.walk === "elementsOf" ? elementType(by.inputs[0] as Expression, plan) : ANY;
}

function widen(binding: Binding | undefined, type: Type): boolean {
  if (binding?.storage !== "value" || (type & ~binding.type) === 0) return false;
  binding.type |= type;
  return true;
}

function widenByWrites(plan: Plan): boolean {
  let hasChanged = false;
  for (const write of plan.usage.writes) {
    const binding = plan.bindings.get(write.name);
    if (binding?.storage === "value" && widen(binding, writtenType(write, plan))) hasChanged = true;
  }
  return hasChanged;
}

/** Repeats a pass until nothing changes. If that takes too long, `giveUp` assumes the worst. */
function settle(pass: () => boolean, giveUp: () => void): void {
  for (let passes = 1; pass(); passes++) if (passes === MOST_PASSES) giveUp();
}

/** A numeral parameter whose text nobody looks at is unboxed by whoever calls the function. */
export const isUnboxed = (parameter: UserParameter, demands: Demands): boolean =>
  parameter.type === "numeral" && parameter.direction === "input" && !(demands.of(parameter.name) & SEES_NUMERAL_TEXT);

function receivedType(parameter: UserParameter, given: Type, demands: Demands): Type {
  if (isUnboxed(parameter, demands)) return NUMBER;
  return parameter.rule.convert ? ANY : given & acceptedBy(parameter);
}

/** The types of all bindings and function results, ignoring the order of statements. */
export function inferTypes(program: Program, demands: Demands): void {
  const { units } = program;
  const members = (program.memberTypes = new MemberTypes(program));
  const receive = ({ heading, direct }: Unit, given: (index: number) => Type): boolean =>
    direct !== undefined &&
    heading !== undefined &&
    heading.parameters
      .map((parameter, index) =>
        widen(direct.bindings.get(parameter.name), receivedType(parameter, given(index), demands)),
      )
      .includes(true);
  // JavaScript may call any function, but has only primitives to give. B4P code that calls by name has everything.
  for (const unit of units) receive(unit, () => (program.isCalledByName ? ANY : ANY & ~(WRITTEN | SOFT)));

  const passOver = (unit: Unit, plan: Plan): boolean => {
    let hasChanged = widenByWrites(plan);
    for (const { callee, args } of plan.usage.calls) {
      if (callee && receive(callee, (index) => typeOf(args[index] as Expression, { plan }))) hasChanged = true;
    }
    const result = plan.usage.results.reduce((all, value) => all | (value ? typeOf(value, { plan }) : VOID), 0);
    if (result & ~unit.resultType) [unit.resultType, hasChanged] = [unit.resultType | result, true];
    return hasChanged;
  };
  settle(
    () =>
      [
        ...units.flatMap((unit) => [unit.direct, unit.general].map((plan) => plan && passOver(unit, plan))),
        members.widen(),
      ].includes(true),
    () => {
      members.giveUp();
      for (const unit of units) {
        unit.resultType = ANY;
        unit.direct?.bindings.forEach((binding) => widen(binding, ANY));
      }
    },
  );
}

/** The same for the copies that one loop keeps. */
export function inferRegionTypes(plan: Plan): void {
  settle(
    () => widenByWrites(plan),
    () => plan.bindings.forEach((binding) => widen(binding, ANY)),
  );
}
