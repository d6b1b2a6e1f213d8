import { builtin, type Builtin } from "../../declare/builtin.js";
import { comparison, convertAll, optional, repeatedGroup, set } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { joinValues, type JoinOptions } from "../../../locale/formatting/join.js";
import { stringIn } from "../../../values/value.js";
import { CONDITIONS, selectedValues, selector, whichValues, type Condition, type Suffix } from "./support.js";

function picker(verb: "include" | "exclude", suffix: Suffix): Builtin {
  return builtin(
    {
      name: `${verb} ${suffix}`,
      summary: `A set ${verb === "include" ? "of" : "without"} ${whichValues(suffix)}.`,
      parameters: [set("values"), CONDITIONS],
      returns: "set",
      functionOnly: true,
      takesKeys: verb === "include",
    },
    (_rt, values, conditions) => {
      if (verb === "include") return selectedValues(values, suffix, conditions);
      const passes = selector(suffix, conditions);
      return values.filter((_, index) => !passes(index));
    },
  );
}

export const includeIf = picker("include", "if");
export const includeIfAny = picker("include", "if any");
export const excludeIf = picker("exclude", "if");
export const excludeIfAny = picker("exclude", "if any");

function joiner(base: string, suffix: Suffix, options: JoinOptions): Builtin {
  return builtin(
    {
      name: `${base} ${suffix}`,
      summary: `Like ${base}, for ${whichValues(suffix)}; a last set holds the separators.`,
      parameters: [
        set("values"),
        set("keys"),
        comparison("comparison"),
        repeatedGroup([set("keys or separators"), optional(comparison("comparison"))]),
      ],
      returns: "string",
      functionOnly: true,
      takesKeys: true,
    },
    (_rt, values, keys, test, more) => {
      const given = more.find(([, moreTest]) => !moreTest)?.[0] ?? [];
      const symbols = convertAll(given, stringIn);
      if (!symbols || symbols.length > 3) throw badArgument("separators", "a set of up to three strings", given);
      const others = more.filter(([, moreTest]) => moreTest) as Condition[];
      return joinValues(selectedValues(values, suffix, [[keys, test], ...others]), symbols, options);
    },
  );
}

const UNIQUE_NON_BLANK = { unique: true, ignoreBlanks: true };

export const joinIf = joiner("join", "if", {});
export const joinIfAny = joiner("join", "if any", {});
export const joinUniqueIf = joiner("join unique", "if", { unique: true });
export const joinUniqueIfAny = joiner("join unique", "if any", { unique: true });
export const joinIgnoreBlanksIf = joiner("join ignore blanks", "if", { ignoreBlanks: true });
export const joinIgnoreBlanksIfAny = joiner("join ignore blanks", "if any", { ignoreBlanks: true });
export const joinUniqueIgnoreBlanksIf = joiner("join unique ignore blanks", "if", UNIQUE_NON_BLANK);
export const joinUniqueIgnoreBlanksIfAny = joiner("join unique ignore blanks", "if any", UNIQUE_NON_BLANK);
