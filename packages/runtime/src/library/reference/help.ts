import type { Parameter } from "../declare/parameters.js";
import { wordsOf } from "../declare/words.js";

/** What the reference and `docs` say of a parameter, or of one of the settings that it names. */
export interface ParameterHelp {
  readonly name: string;
  /** What to pass, such as "a numeral". Where there are `words` or `settings`, it reads on into them: "one of". */
  readonly type: string;
  readonly optional?: boolean;
  readonly words?: readonly string[];
  /** The names that it takes, each with the value that follows it. */
  readonly settings?: readonly ParameterHelp[];
  /** As B4P source. */
  readonly default?: string;
  /** In words, where the default depends on the call or there is none. */
  readonly ifLeftOut?: string;
}

/** A fact about the parameters of this name, in the functions whose names fit. */
export type Note<Fact> = readonly [functions: RegExp, parameter: RegExp, fact: Fact];

export const noteFor = <Fact>(notes: readonly Note<Fact>[], owner: string, name: string): Fact | undefined =>
  notes.find(([functions, parameter]) => functions.test(owner) && parameter.exec(name)?.[0] === name)?.[2];

export function asSource(value: unknown): string {
  if (typeof value === "function") throw new Error("A default that is code needs a line in CONVERTED_DEFAULTS.");
  if (typeof value === "object" && value) return `{${Object.values(value).map(asSource).join(", ")}}`;
  if (typeof value === "string") return value === "\n" ? "new line" : `"${value}"`;
  return value === null ? "null()" : String(value);
}

const DIRECTIONS: Record<string, string> = { output: " to write to", io: " to read and then write to" };
const COLOR = "a name from the palette, '#RRGGBB', or a set of red, green and blue from 0 to 255";

/** All that the declaration says but its default. */
export function declaredHelp(parameter: Parameter): ParameterHelp {
  const { name, kind, type, optional } = parameter;
  const choice = wordsOf(parameter);
  if (choice) return { name, optional, type: choice.isList ? "any of" : "one of", words: choice.words.filter(Boolean) };
  return { name, optional, type: type === "a color" ? `${type}: ${COLOR}` : type + (DIRECTIONS[kind] ?? "") };
}
