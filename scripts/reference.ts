// The function reference as plain data. It needs nothing of Node, and no compiled program imports it.
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { arityOf, type Declaration } from "@b4pjs/runtime/library/declare/builtin.js";
import type { Parameter } from "@b4pjs/runtime/library/declare/parameters.js";
import { CONTROL_FLOW } from "@b4pjs/runtime/library/declare/signature.js";
import { usageOf } from "@b4pjs/runtime/library/declare/usage.js";
import { controlFlow } from "@b4pjs/runtime/library/language/control-flow.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import type { Example } from "./reference/examples/example.js";
import { EXAMPLES } from "./reference/examples/index.js";
import { describeParameter, type ReferenceParameter } from "./reference/parameters.js";

export type { Example, ReferenceParameter };

export interface ReferenceFunction {
  readonly name: string;
  /** Such as `round( value, [step] )`. */
  readonly usage: string;
  readonly summary: string;
  /** Whole sentences on how it may be called. */
  readonly notes: readonly string[];
  readonly parameters: readonly ReferenceParameter[];
  /** Such as "a numeral", or "nothing". */
  readonly result: string;
  /** The title of the example in its chapter that calls it, or that calls the function of which it is a variant. */
  readonly example?: string;
}

export interface ReferenceChapter {
  /** Its page is `docs/functions/<id>.md`. */
  readonly id: string;
  readonly title: string;
  readonly examples: readonly Example[];
  readonly functions: readonly ReferenceFunction[];
}

const RESULTS: Record<string, string> = { any: "a value", nothing: "nothing" };
const TITLES: Record<string, string> = { json: "JSON" };

const titleOf = (id: string): string => TITLES[id] ?? id[0].toUpperCase() + id.slice(1).replaceAll("-", " ");

/** The names that stand before an opening parenthesis or brace, or alone as a statement. */
const namesIn = ({ source }: Example): string[] => [...source.matchAll(/(\w[\w ]*?) ?[({;]/g)].map(([, name]) => name);

/** The words by which the functions of one family differ. */
const VARIANTS = / (ignore (blanks|zero|case|both)|selected(?= rows)|existing|123|abc|numeral|string)\b/g;

/** An example that calls the function itself, else its plain form, else a function whose name its own starts with. */
function exampleFor(name: string, examples: readonly Example[]): string | undefined {
  const words = name.replace(VARIANTS, "").split(" ");
  const stems = [name, ...words.map((_, dropped) => words.slice(0, words.length - dropped).join(" "))];
  return stems.map((stem) => examples.find((example) => namesIn(example).includes(stem))).find(Boolean)?.title;
}

function describeFunction(declaration: Declaration, examples: readonly Example[]): ReferenceFunction {
  const signature = builtinSignature(declaration.name)!;
  const { name, chapter, summary, returns, vectorised, indirect, library } = signature;
  const { parameters, repeating = [] } = arityOf(declaration);
  const notes = [
    vectorised &&
      `Its first ${vectorised === 1 ? "parameter may be a set" : "two parameters may be sets"}, taken element by element.`,
    indirect && "You may pass all its parameters in one set.",
    library && `Needs include( ${library} ).`,
  ];
  return {
    name,
    usage: usageOf(signature),
    summary,
    notes: notes.filter((note) => typeof note === "string"),
    parameters: [...parameters, ...repeating].map((one) => describeParameter(chapter, name, one as Parameter)),
    result: RESULTS[returns] ?? `a ${returns}`,
    example: exampleFor(name, examples),
  };
}

function describeChapter(id: string): ReferenceChapter {
  const examples = EXAMPLES[id] ?? [];
  const declarations = id === CONTROL_FLOW ? controlFlow : Object.values(chapters[id]).map((one) => one.declaration);
  const functions = declarations
    .filter(({ standsIn }) => !standsIn)
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .map((declaration) => describeFunction(declaration, examples));
  return { id, title: titleOf(id), examples, functions };
}

/** Every chapter and its functions, in alphabetical order. The result survives `JSON.stringify`. */
export const reference = (): ReferenceChapter[] =>
  [CONTROL_FLOW, ...Object.keys(chapters)]
    .sort()
    .map(describeChapter)
    .filter(({ functions }) => functions.length > 0);
