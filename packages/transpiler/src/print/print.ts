import { generate, GENERATOR, type Generator, type State } from "astring";
import type * as ES from "estree";
import type { SourceFile, Sources } from "../diagnostics/sources.js";

export interface SourceMap {
  version: number;
  file: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Printed {
  readonly code: string;
  /** Three numbers per mapping: the generated line and column, and the B4P offset. */
  readonly mappings: readonly number[];
  /** The B4P names of the identifiers that mappings stand at, by the index of their first number. */
  readonly names?: ReadonlyMap<number, string>;
}

type PrintState = State & { readonly line: number; readonly column: number };
type Printer = (this: Generator, node: ES.Node, state: PrintState) => void;

const SHORT_OBJECT = 4;

/** astring gives every property a line; a few simple ones read better side by side. */
const objectPrinter: Printer = function (node, state) {
  const properties = (node as ES.ObjectExpression).properties as ES.Property[];
  const isShort = properties.length <= SHORT_OBJECT || properties.every(({ shorthand }) => shorthand);
  if (!isShort || properties.length === 0) return GENERATOR.ObjectExpression.call(this, node as never, state);
  properties.forEach((property, index) => {
    state.write(index === 0 ? "{ " : ", ");
    this.Property(property as never, state);
  });
  state.write(" }");
};

/** astring puts every sequence in parentheses, which the head of a `for` does without. */
const sequencePrinter: Printer = function (node, state) {
  const { expressions, isBare } = node as ES.SequenceExpression;
  if (!isBare) return GENERATOR.SequenceExpression.call(this, node as never, state);
  expressions.forEach((part, index) => {
    if (index > 0) state.write(", ");
    (this[part.type] as Printer).call(this, part, state);
  });
};

/** @internal Prints a program and notes where each B4P position went. */
export function print(program: ES.Program): Printed {
  const mappings: number[] = [];
  const names = new Map<number, string>();
  let enclosing: number | undefined;
  const note = ({ line, column }: PrintState, offset: number | undefined, name?: string): void => {
    if (offset === undefined || offset < 0) return;
    // Of the nodes that start in one place, the innermost is the one that a stack frame there means.
    const last = mappings.length - 3;
    if (mappings[last] === line && mappings[last + 1] === column) mappings[last + 2] = offset;
    else mappings.push(line, column, offset);
    if (name !== undefined) names.set(mappings.length - 3, name);
  };

  const generator: Record<string, Printer> = {};
  const own = { ObjectExpression: objectPrinter, SequenceExpression: sequencePrinter };
  const printers = { ...GENERATOR, ...own } as unknown as Record<string, Printer>;
  for (const [type, printer] of Object.entries(printers)) {
    const isCall = type === "CallExpression" || type === "NewExpression";
    generator[type] = function (node, state) {
      const outer = enclosing;
      enclosing = node.at ?? outer;
      note(state, isCall || node.sourceName !== undefined ? enclosing : node.at, node.sourceName);
      printer.call(this, node, state);
      enclosing = outer;
    };
  }
  // astring writes a function's name itself, and V8 places the function at the parenthesis after it.
  generator.FunctionDeclaration = function (node, state) {
    const { id, params, body, at } = node as ES.FunctionDeclaration;
    const outer = enclosing;
    for (const text of ["function ", id.name, "("]) {
      note(state, at, id.sourceName);
      state.write(text);
    }
    enclosing = at;
    params.forEach((parameter, index) => {
      if (index > 0) state.write(", ");
      this.Identifier(parameter as never, state);
    });
    state.write(") ");
    enclosing = undefined;
    this.BlockStatement(body as never, state);
    enclosing = outer;
  };
  // V8 places a method call at the method's name, which comes after the code of its object.
  const member = generator.MemberExpression;
  generator.MemberExpression = function (node, state) {
    const { property, computed } = node as ES.MemberExpression;
    if (!computed) property.at = node.at ?? enclosing;
    member.call(this, node, state);
  };

  // astring counts lines and columns only when it is given a map, but this one has nothing to receive.
  const sourceMap = { addMapping() {} } as never;
  const code = generate(program, { generator: generator as unknown as Generator, sourceMap, comments: true });
  return { code, mappings, names };
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A signed number in the source map format's base-64 digits, five bits at a time. */
function vlq(number: number): string {
  let text = "";
  let rest = number < 0 ? 1 - 2 * number : 2 * number;
  for (; rest > 31; rest >>>= 5) text += DIGITS[32 | (rest & 31)];
  return text + DIGITS[rest];
}

/** The mappings are in order already. A general generator would keep an object for each, and sort them. */
export function sourceMapOf(
  { mappings, names }: Omit<Printed, "code">,
  sources: Sources,
  nameOf: (filename: string) => string = (name) => name,
): SourceMap {
  const [files, symbols] = [new Map<SourceFile, number>(), new Map<string, number>()];
  const numberIn = <Key>(known: Map<Key, number>, key: Key): number =>
    known.get(key) ?? known.set(key, known.size).size - 1;
  const lines: string[] = [];
  const segments: string[] = [];
  const previous = [0, 0, 0, 0, 0];
  const delta = (field: number, value: number): string => vlq(-previous[field] + (previous[field] = value));
  for (let index = 0; index < mappings.length; index += 3) {
    for (; lines.length < mappings[index] - 1; previous[0] = 0) lines.push(segments.splice(0).join());
    const { file, line, column } = sources.locate(mappings[index + 2]);
    const name = names?.get(index);
    const place =
      delta(0, mappings[index + 1]) + delta(1, numberIn(files, file)) + delta(2, line - 1) + delta(3, column);
    segments.push(name === undefined ? place : place + delta(4, numberIn(symbols, name)));
  }
  return {
    version: 3,
    sources: Array.from(files.keys(), ({ name }) => nameOf(name)),
    names: [...symbols.keys()],
    mappings: [...lines, segments.join()].join(";"),
    sourcesContent: Array.from(files.keys(), ({ text }) => text),
  } as SourceMap;
}

function base64(text: string): string {
  if (typeof Buffer !== "undefined") return Buffer.from(text).toString("base64");
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
}

/** The comment that ends a module and says where its map is. Split, so that tools do not take it for this file's. */
export function mapComment(map: SourceMap, url?: string): string {
  const location = url ?? `data:application/json;charset=utf-8;base64,${base64(JSON.stringify(map))}`;
  return ["//#", `sourceMappingURL=${location}\n`].join(" ");
}

/** Names code that has no file, in stack traces and in the debugger. */
export const scriptNameComment = (name: string): string => ["//#", `sourceURL=${name}\n`].join(" ");
