import { arityOf } from "./declare/builtin.js";
import type { Parameter } from "./declare/parameters.js";
import { checkedWords } from "./reference/checked-words.js";
import { asSource, declaredHelp, noteFor, type ParameterHelp } from "./reference/help.js";
import { CONVERTED_DEFAULTS, IF_LEFT_OUT } from "./reference/left-out.js";
import { namedSettings } from "./reference/settings.js";
import { declarations } from "./signatures.js";

// The build replaces this module with its results, as it does signatures.ts. Only the help chapter imports it.

export type { ParameterHelp };

function whenLeftOut(owner: string, { name, kind, optional, fallback }: Parameter): Partial<ParameterHelp> {
  if (!optional) return {};
  const converted = noteFor(CONVERTED_DEFAULTS, owner, name);
  if (converted) return { default: converted };
  if (fallback !== undefined && fallback !== Infinity) return { default: asSource(fallback) };
  return {
    ifLeftOut: kind === "output" || kind === "variable" ? "it is not handed back" : noteFor(IF_LEFT_OUT, owner, name),
  };
}

function collect(): Map<string, ParameterHelp[]> {
  const notes = [...namedSettings(), ...checkedWords()];
  const found = new Map<string, ParameterHelp[]>();
  for (const declaration of declarations().filter(({ standsIn }) => !standsIn)) {
    const { parameters, repeating = [] } = arityOf(declaration);
    const describe = (parameter: Parameter): ParameterHelp => {
      const help = { ...declaredHelp(parameter), ...noteFor(notes, declaration.name, parameter.name) };
      // Its declared default is that of each setting, which they show themselves.
      if (help.settings && parameter.fallback) return { ...help, ifLeftOut: "each setting has its default" };
      return { ...help, ...whenLeftOut(declaration.name, parameter) };
    };
    found.set(declaration.name, ([...parameters, ...repeating] as Parameter[]).map(describe));
  }
  return found;
}

// Collected on first use, because the help chapter is among those that it reads.
let help: Map<string, ParameterHelp[]> | undefined;

/** The parameters of a built-in, with their option words and defaults. */
export const parameterHelp = (name: string): ParameterHelp[] | undefined => (help ??= collect()).get(name);
