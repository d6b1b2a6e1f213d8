import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  boolean,
  integer,
  optional,
  repeated,
  repeatedGroup,
  validValue,
  variable,
  using,
} from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { equal } from "../../../operators/compare.js";
import { condition } from "../../../operators/expect.js";
import { EAGER, LAZY, valueOf, type Flavour } from "./flavours.js";
import { isVoid } from "../../../values/value.js";

const byPosition = ({ verb, choice, note }: Flavour): Builtin =>
  builtin(
    {
      name: verb,
      summary: `The choice at a position, counted from 0 or back from -1.${note}`,
      parameters: [integer("position"), repeated(choice("choice"), 1)],
      returns: "any",
    },
    (_rt, position, choices) => {
      const chosen = choices.at(position);
      if (chosen === undefined)
        throw badArgument("position", `from ${-choices.length} to ${choices.length - 1}`, position);
      return valueOf(chosen);
    },
  );

const byCondition = ({ verb, choice, note }: Flavour): Builtin =>
  builtin(
    {
      name: `${verb} if`,
      summary: `One of two values, by a condition.${note}`,
      parameters: [boolean("condition"), choice("if true"), choice("if false")],
      inlines: "choice",
      returns: "any",
    },
    (_rt, test, ifTrue, ifFalse) => valueOf(test ? ifTrue : ifFalse),
  );

const byConditions = ({ verb, choice, note }: Flavour): Builtin =>
  builtin(
    {
      name: `${verb} ifs`,
      summary: `The value after the first true condition, or else the default.${note}`,
      parameters: [choice("default"), repeatedGroup([choice("condition"), choice("value")], 1)],
      returns: "any",
    },
    (_rt, fallback, branches) => {
      const branch = branches.find(([test]) => condition(valueOf(test)));
      return valueOf(branch ? branch[1] : fallback);
    },
  );

const byValue = ({ verb, choice, note }: Flavour): Builtin =>
  builtin(
    {
      name: `${verb} by value`,
      summary: `The value after the first match of the selector; an unpaired last value is the default.${note}`,
      parameters: [validValue("selector"), repeatedGroup([choice("match"), optional(choice("value"))])],
      returns: "any",
    },
    (_rt, selector, branches) => {
      for (const [match, value] of branches) {
        if (value === undefined) return valueOf(match);
        if (equal(selector, valueOf(match))) return valueOf(value);
      }
      return null;
    },
  );

const ifExisting = ({ verb, choice, note }: Flavour, suffix: "" | " and valid"): Builtin =>
  builtin(
    {
      name: `${verb} if existing${suffix}`,
      summary: `A variable's value if it exists${suffix && " and is not void"}, or else the alternative.${note}`,
      parameters: [using("reads", variable("variable")), optional(choice("alternative"), null)],
      returns: "any",
      functionOnly: true,
    },
    (_rt, place, alternative) => {
      const value = place.find()?.get();
      return value === undefined || (suffix && isVoid(value)) ? valueOf(alternative) : value;
    },
  );

export const select = byPosition(EAGER);
export const pick = byPosition(LAZY);
export const selectIf = byCondition(EAGER);
export const pickIf = byCondition(LAZY);
export const selectIfs = byConditions(EAGER);
export const pickIfs = byConditions(LAZY);
export const selectByValue = byValue(EAGER);
export const pickByValue = byValue(LAZY);
export const selectIfExisting = ifExisting(EAGER, "");
export const pickIfExisting = ifExisting(LAZY, "");
export const selectIfExistingAndValid = ifExisting(EAGER, " and valid");
export const pickIfExistingAndValid = ifExisting(LAZY, " and valid");
