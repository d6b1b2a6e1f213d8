import { promisedResult, resultWithoutRows } from "../errors/catalogue/embedding.js";
import { Table } from "../tables/storage/table.js";
import { asRecords, checkCellForm, tableRows, type CellForm } from "./cell-forms.js";
import { Thrown } from "./signals.js";
import { invalidCall, invalidDefinition, scriptException } from "../errors/catalogue/language.js";
import type { Runtime } from "./runtime.js";
import { callFunction, defineFunction } from "./functions/user-function.js";
import { describeValue, toText } from "../values/text.js";
import type { Value } from "../values/value.js";
import { sharedBindings } from "../variables/bindings.js";
import { fillTable, tableRecords, toData, toValue, type Data, type TableInput } from "./data.js";

/** What the compiler needs to know of a host function to check calls to it. */
export interface HostSignature {
  /**
   * Each is `"name: type"`, with a type of B4P's user functions. `"name?: type"` is optional; `"...name: type"` repeats.
   * A `table` arrives as records. A `new table` arrives as its name, and is filled with what the function returns.
   */
  readonly parameters: readonly string[];
  /** The form of the cells in a `table`. By default that of a result's `records`. */
  readonly cells?: CellForm;
}

export interface HostFunctionDeclaration extends HostSignature {
  run(...args: never[]): unknown;
}

/** A bare function takes any number of parameters of any type. */
export type HostFunction = HostFunctionDeclaration | ((...args: never[]) => unknown);

export interface HostParameter {
  readonly name: string;
  readonly type: string;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

export const hostSignature = (declared: HostSignature | HostFunction): HostSignature =>
  typeof declared === "function"
    ? { parameters: ["...value: all"] }
    : { parameters: declared?.parameters, cells: declared?.cells };

export function hostParameters(name: string, declared: HostSignature | HostFunction): HostParameter[] {
  const { parameters: written, cells } = hostSignature(declared);
  if (!Array.isArray(written)) throw invalidDefinition(name, "it needs an array of parameters");
  if (cells !== undefined) checkCellForm(cells);
  const parameters = written.map((text) => {
    const match = /^(\.\.\.)?([^:?]+)(\?)?:\s*(.+)$/.exec(text);
    if (!match) throw invalidDefinition(name, `'${text}' is not of the form "name: type"`);
    return {
      repeats: Boolean(match[1]),
      isOptional: Boolean(match[1] ?? match[3]),
      name: match[2].trim(),
      type: match[4],
    };
  });
  if (
    parameters
      .slice(1)
      .some(({ isOptional }, at) => parameters[at].repeats || (parameters[at].isOptional && !isOptional))
  )
    throw invalidDefinition(name, "required parameters come first, and only the last one may repeat");
  const filled = parameters.filter(({ type }) => type === "new table");
  if (filled.length > 1 || filled[0]?.isOptional)
    throw invalidDefinition(name, "it can fill only one 'new table', which is not optional");
  return parameters;
}

/** A host function's parameters as `define function` would write them. */
export function hostHeading(
  name: string,
  declared: HostSignature | HostFunction,
): [string, string[][], number, number] {
  const parameters = hostParameters(name, declared);
  return [
    name,
    parameters.map(({ name, type }) => [name, /^(new )?table$/.test(type) ? "string" : type]),
    parameters.filter(({ isOptional }) => !isOptional).length,
    parameters.at(-1)?.repeats ? -1 : parameters.length,
  ];
}

/** The part of the embedding API that only programs with user or host functions import. */
export interface FunctionBridge {
  define(rt: Runtime, name: string, given: HostFunction): void;
  call(rt: Runtime, name: string, args: readonly unknown[]): Data;
}

/** The JavaScript of a host function. */
export function hostCode(name: string, given: HostFunction): (...args: unknown[]) => unknown {
  const run: unknown = typeof given === "function" ? given : given?.run;
  if (typeof run !== "function") throw invalidDefinition(name, "it has no function to run");
  return run === given ? (run as () => unknown) : run.bind(given);
}

/** Bad data leaves the table as it was. Gives the number of rows below the headers. */
function refill(rt: Runtime, name: string, rows: TableInput): number {
  const fresh = new Table(name);
  fillTable(fresh, rows);
  const widths = Int32Array.from({ length: fresh.length }, (_, row) => fresh.width(row));
  rt.ensureTable(name).replace([...fresh.columns], widths);
  return Math.max(0, fresh.length - 1);
}

function defineHostFunction(rt: Runtime, name: string, given: HostFunction): void {
  const types = hostParameters(name, given).map(({ type }) => type);
  const { cells } = hostSignature(given);
  const run = hostCode(name, given);
  const filled = types.indexOf("new table");

  function argument(value: Value, index: number): unknown {
    if ((types[index] ?? types.at(-1)) !== "table") return toData(value);
    const table = rt.table(toText(value));
    return cells ? asRecords(tableRows(table, cells), table.width(0)) : tableRecords(table);
  }

  function call(args: Value[], isStatement: boolean): Value {
    const result = run(...args.map(argument));
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
      // Nobody else holds the promise, and Node ends an app for a rejection that is not handled.
      (result as PromiseLike<unknown>).then(undefined, () => {});
      throw promisedResult(name);
    }
    if (isStatement && filled < 0) return null;
    if (filled < 0) return toValue(result);
    if (!Array.isArray(result)) throw resultWithoutRows(name);
    return refill(rt, toText(args[filled]), result as TableInput);
  }

  defineFunction(rt, "procedure and function", hostHeading(name, given), {
    direct: (...args) => call(args as Value[], false),
    asStatement: (...args) => call(args as Value[], true),
  });
}

export const functionBridge: FunctionBridge = {
  define: defineHostFunction,
  call(rt, name, args) {
    // Functions read these unchecked, trusting that the main program has got as far as assigning them.
    for (const [variable, value] of Object.entries(rt.state(sharedBindings).read?.() ?? {})) {
      if (value === undefined)
        throw invalidCall(`The program ended before it assigned ${variable}[], which its functions use.`);
    }
    try {
      return toData(callFunction(rt, name, toValue(args) as Value[]));
    } catch (signal) {
      // A result of void would hide from the caller that the function never finished.
      throw signal instanceof Thrown ? scriptException(`Nothing caught ${describeValue(signal.value)}.`) : signal;
    }
  },
};
