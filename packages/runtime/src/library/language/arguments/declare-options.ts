import { badCall } from "../../../errors/argument.js";
import { badOption } from "../../../errors/catalogue/jobs.js";
import { didYouMean } from "../../../errors/nearest.js";
import { Exit } from "../../../run/signals.js";
import { toText } from "../../../values/text.js";
import { toSet, type Value } from "../../../values/value.js";
import { resetMembers } from "../../../variables/removal.js";
import { builtin } from "../../declare/builtin.js";
import { repeated, set, string } from "../../declare/parameters.js";
import { container, permitRebuilding, tree } from "../variables/shared.js";
import { declaredOption, OPTION_TYPES, type DeclaredOption } from "./option-types.js";

const isPositional = ({ type }: DeclaredOption): boolean => type === OPTION_TYPES.arguments;
const usageOf = (option: DeclaredOption): string =>
  isPositional(option) ? `${option.name.toUpperCase()}...` : `${option.flag} ${option.type.placeholder}`.trim();

function helpText(script: string, summary: string, options: readonly DeclaredOption[]): string {
  const lines = options.map((option) => {
    const { help, fallback } = option;
    const shown = toSet(fallback || (fallback === 0 ? 0 : []))
      .map(toText)
      .join(" ");
    return [usageOf(option), help + (fallback === undefined ? " (required)" : shown && ` (default: ${shown})`)];
  });
  lines.push(["--help", "Show this text"]);
  const width = Math.max(...lines.map(([usage]) => usage.length));
  const usage = ["Usage:", script, "[options]", ...options.filter(isPositional).map(usageOf)].join(" ");
  return `${summary}\n\n${usage}\n\n${lines.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("")}`;
}

/** Of an option that is given twice, the later one counts. */
function readWords(words: readonly string[], options: readonly DeclaredOption[]): Map<DeclaredOption, Value> {
  const given = new Map<DeclaredOption, Value>();
  const named = options.filter((option) => !isPositional(option));
  const others: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const [, flag, attached] = (/^(--[^=]*)(?:=(.*))?$/s.exec(words[at]) ?? []) as (string | undefined)[];
    if (flag === undefined) {
      others.push(words[at]);
      continue;
    }
    const option = named.find((one) => one.flag === flag);
    if (!option) {
      const hint = didYouMean(flag.slice(2), [...named.map((one) => one.flag.slice(2)), "help"]);
      throw badOption(`There is no option ${flag}.`, hint?.replace("'", "'--"));
    }
    const text = attached ?? (option.type === OPTION_TYPES.boolean ? "true" : words[++at]);
    if (text === undefined || (attached === undefined && text.startsWith("--")))
      throw badOption(`${flag} needs ${option.type.wanted} after it.`);
    const value = option.type.read(text);
    if (value === undefined) throw badOption(`${flag} must be ${option.type.wanted}, but is '${text}'.`);
    given.set(option, value);
  }
  if (others.length === 0) return given;
  const positional = options.find(isPositional);
  if (!positional) throw badOption(`'${others[0]}' belongs to no option.`);
  return given.set(positional, others);
}

export const declareOptions = builtin(
  {
    name: "declare options",
    summary:
      "Reads the command line into a structure by the options' names, types, defaults and help, and answers --help.",
    parameters: [tree("replaces"), string("summary"), repeated(set("declaration"))],
    returns: "nothing",
    addition: true,
    effects: ["uses the world", "signals"],
  },
  (rt, place, summary, declarations) => {
    const options = declarations.map(declaredOption);
    if (new Set(options.map((option) => (isPositional(option) ? "" : option.flag))).size < options.length)
      throw badCall("Each option may be declared only once, and only one may have the type 'arguments'.");
    const [script, ...words] = rt.args.map(toText);
    if (words.includes("--help")) {
      rt.output.print(helpText(script, summary, options));
      throw new Exit(0, true);
    }
    const given = readWords(words, options);
    const values = new Map<string, Value>();
    for (const option of options) {
      const value = given.get(option) ?? option.fallback;
      if (value === undefined) throw badOption(`${usageOf(option)} is required.`);
      values.set(option.name, value);
    }
    rt.host.record?.options(values);
    resetMembers(permitRebuilding(container(place)), values);
  },
);
