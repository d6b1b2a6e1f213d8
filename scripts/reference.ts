// The function reference as plain data. It needs nothing of Node, and no compiled program imports it.
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import type { Declaration } from "@b4pjs/runtime/library/declare/builtin.js";
import { CONTROL_FLOW } from "@b4pjs/runtime/library/declare/signature.js";
import { usageOf } from "@b4pjs/runtime/library/declare/usage.js";
import { STANDARD_COLORS } from "@b4pjs/runtime/library/files/colors/standard-colors.js";
import { fileChapters } from "@b4pjs/runtime/library/files/chapters.js";
import { joinChapters } from "@b4pjs/runtime/library/joins/chapters.js";
import { languageChapters } from "@b4pjs/runtime/library/language/chapters.js";
import { tableChapters } from "@b4pjs/runtime/library/tables/chapters.js";
import { valueChapters } from "@b4pjs/runtime/library/values/chapters.js";
import { controlFlow } from "@b4pjs/runtime/library/language/control-flow.js";
import { parameterHelp, type ParameterHelp } from "@b4pjs/runtime/library/parameter-help.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import type { Example } from "./reference/examples/example.js";
import { EXAMPLES } from "./reference/examples/index.js";
import { callsIn, familyOf } from "./reference/families.js";
import { resultOf } from "./reference/results.js";

export type { Example, ParameterHelp };

export interface ReferenceFunction {
  readonly name: string;
  /** Such as `round( value, [step] )`. */
  readonly usage: string;
  readonly summary: string;
  /** Whole sentences on how it may be called. */
  readonly notes: readonly string[];
  readonly parameters: readonly ParameterHelp[];
  /** Such as "a numeral", or "nothing". */
  readonly result: string;
  /** The title of the example in its chapter that calls it, or that calls another of its family. */
  readonly example?: string;
}

export interface ReferenceChapter {
  /** Its page is `docs/functions/<id>.md`. */
  readonly id: string;
  /** Such as "Tables". */
  readonly area: string;
  readonly title: string;
  readonly examples: readonly Example[];
  /** Words that many of its parameters take, by a heading. */
  readonly lists?: Readonly<Record<string, readonly string[]>>;
  readonly functions: readonly ReferenceFunction[];
}

const AREAS = {
  Tables: Object.keys(tableChapters),
  "Two tables": Object.keys(joinChapters),
  "Files and styles": Object.keys(fileChapters),
  "Text, numbers and dates": Object.keys(valueChapters),
  "The language": [CONTROL_FLOW, ...Object.keys(languageChapters)],
};
const TITLES: Record<string, string> = { json: "JSON" };

/** Each colour ends in a space and its six digits. */
const palette = () =>
  Object.fromEntries(
    Object.entries(STANDARD_COLORS).map(([category, colors]) => [
      `The palette: ${category}`,
      colors.split(",").map((color) => color.slice(0, -7)),
    ]),
  );

const titleOf = (id: string): string => TITLES[id] ?? id[0].toUpperCase() + id.slice(1).replaceAll("-", " ");

/** An example that calls the function itself, or else another of its family. */
function exampleFor(name: string, calls: ReadonlyMap<string, readonly string[]>): string | undefined {
  const calling = (fits: (called: string) => boolean) => [...calls].find(([, names]) => names.some(fits))?.[0];
  return calling((called) => called === name) ?? calling((called) => familyOf(called) === familyOf(name));
}

function describeFunction(declaration: Declaration, calls: ReadonlyMap<string, readonly string[]>): ReferenceFunction {
  const signature = builtinSignature(declaration.name)!;
  const { name, summary, vectorised, indirect, library, addition, addedWords, addedFrom } = signature;
  const notes = [
    vectorised &&
      `Its first ${vectorised === 1 ? "parameter may be a set" : "two parameters may be sets"}, taken element by element.`,
    indirect && "You may pass all its parameters in one set.",
    library && `Needs include( ${library} ).`,
    addition && "An addition to B4P.",
    addedFrom !== undefined && `Its ${signature.parameters[addedFrom].name} is an addition to B4P.`,
    addedWords && `Additions to B4P: ${addedWords.words.map((word) => word.toUpperCase()).join(", ")}.`,
  ];
  return {
    name,
    usage: usageOf(signature),
    summary,
    notes: notes.filter((note) => typeof note === "string"),
    parameters: parameterHelp(name)!,
    result: resultOf(signature),
    example: exampleFor(name, calls),
  };
}

function describeChapter(area: string, id: string): ReferenceChapter {
  const examples = EXAMPLES[id] ?? [];
  const calls = new Map(examples.map(({ title, source }) => [title, [...callsIn(source)]]));
  const declarations = id === CONTROL_FLOW ? controlFlow : Object.values(chapters[id]).map((one) => one.declaration);
  const functions = declarations
    .filter(({ standsIn }) => !standsIn)
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .map((declaration) => describeFunction(declaration, calls));
  return { id, area, title: titleOf(id), examples, lists: id === "colors" ? palette() : undefined, functions };
}

/** Every chapter, by area and then in alphabetical order. The result survives `JSON.stringify`. */
export const reference = (): ReferenceChapter[] =>
  Object.entries(AREAS)
    .flatMap(([area, ids]) => ids.toSorted().map((id) => describeChapter(area, id)))
    .filter(({ functions }) => functions.length > 0);
