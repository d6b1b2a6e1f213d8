import type { Runtime } from "../../run/runtime.js";
import type { Argument, Parameter, Repetition } from "./parameters.js";

type Given = Argument | undefined;
type Run = (rt: Runtime, ...converted: unknown[]) => unknown;
export type Invoke = (rt: Runtime, ...args: Given[]) => unknown;

function convertOne(parameter: Parameter, argument: Given, rt: Runtime): unknown {
  return argument === undefined ? parameter.fallback : parameter.convert(argument, rt);
}

/** One repeated parameter gives its values, and a repeated group a tuple for each round. */
function convertRepeats({ group }: Repetition, args: readonly Given[], start: number, rt: Runtime): unknown[] {
  const rounds = new Array<unknown>(Math.max(0, Math.ceil((args.length - start) / group.length)));
  for (let round = 0; round < rounds.length; round++) {
    const at = start + round * group.length;
    rounds[round] =
      group.length === 1
        ? convertOne(group[0], args[at], rt)
        : group.map((member, offset) => convertOne(member, args[at + offset], rt));
  }
  return rounds;
}

/** Converts any list of arguments, and runs the built-in on them. */
export function invokeWith(
  parameters: readonly (Parameter | Repetition)[],
  run: Run,
  rt: Runtime,
  args: readonly Given[],
): unknown {
  const first = parameters[0];
  if (first && "group" in first) return run(rt, convertRepeats(first, args, 0, rt));
  const converted = new Array<unknown>(parameters.length);
  for (let at = 0; at < parameters.length; at++) {
    const parameter = parameters[at];
    converted[at] =
      "group" in parameter
        ? convertRepeats(parameter, args, at, rt)
        : convertOne(parameter, at < args.length ? args[at] : undefined, rt);
  }
  return run(rt, ...converted);
}

function converter(parameter: Parameter | Repetition): (argument: Given, rt: Runtime) => unknown {
  if ("group" in parameter) return () => [];
  const { convert, fallback, optional } = parameter;
  if (!optional) return convert as (argument: Given, rt: Runtime) => unknown;
  return (argument, rt) => (argument === undefined ? fallback : convert(argument, rt));
}

/**
 * The same without any array, for a built-in with a few parameters, whose repetition is left out. V8 can inline all of it into a
 * loop, because it takes a known closure's constants as known too.
 */
export function directInvoker(parameters: readonly (Parameter | Repetition)[], run: Run): Invoke | undefined {
  const [toA, toB, toC, toD, toE, toF, toG] = parameters.map(converter);
  switch (parameters.length) {
    case 0:
      return (rt) => run(rt);
    case 1:
      return (rt, a) => run(rt, toA(a, rt));
    case 2:
      return (rt, a, b) => run(rt, toA(a, rt), toB(b, rt));
    case 3:
      return (rt, a, b, c) => run(rt, toA(a, rt), toB(b, rt), toC(c, rt));
    case 4:
      return (rt, a, b, c, d) => run(rt, toA(a, rt), toB(b, rt), toC(c, rt), toD(d, rt));
    case 5:
      return (rt, a, b, c, d, e) => run(rt, toA(a, rt), toB(b, rt), toC(c, rt), toD(d, rt), toE(e, rt));
    case 6:
      return (rt, a, b, c, d, e, f) => run(rt, toA(a, rt), toB(b, rt), toC(c, rt), toD(d, rt), toE(e, rt), toF(f, rt));
    case 7:
      return (rt, a, b, c, d, e, f, g) =>
        run(rt, toA(a, rt), toB(b, rt), toC(c, rt), toD(d, rt), toE(e, rt), toF(f, rt), toG(g, rt));
    default:
      return undefined;
  }
}
