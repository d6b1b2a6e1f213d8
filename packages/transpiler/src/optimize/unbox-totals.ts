// V8 optimises a long loop while it is running, and knows nothing of the values that it takes over. Unless it can
// peel the loop, which any error check prevents, a running total then stays boxed and every round allocates.
// `total = +total` ahead of the loop tells V8 the type, but only once control passes there again.

import { effectsOf } from "../analyze/effects.js";
import * as build from "../ir/build.js";
import { FAILS, USES_WORLD } from "../ir/flags.js";
import { Label, Temp, type AnyNode, type Each, type Loop, type Statement } from "../ir/nodes.js";
import type { Binding, Unit } from "../ir/program.js";
import { clone, contains, isLoop, mapBodies, walk } from "../ir/traverse.js";
import { NUMBER, UNSET, type Type } from "../ir/types.js";
import { ASSIGNS, READS } from "../ir/uses.js";

const ROUNDS_PER_RESTART = 1 << 16;

const isWhole = (node: AnyNode): boolean => node.kind === "constant" && Number.isInteger(node.value);
const counts = (node: AnyNode): boolean =>
  node.kind === "native" && "+-".includes(node.operator) && isWhole(node.operands[1]);

/** The numbers that an innermost loop carries from round to round, other than counters. */
function totalsOf(loop: Loop | Each): Binding[] {
  const changed = new Set<Binding | undefined>();
  // What a variable holds at the top is among what it holds where the body mentions it.
  const held = new Map<Binding, Type>();
  const own = new Set<Binding>();
  const hasInnerLoop = contains(loop.body, (node) => {
    if (node.kind === "variable" && node.binding) held.set(node.binding, (held.get(node.binding) ?? 0) | node.before);
    if (node.kind === "bind") own.add(node.binding);
    if (node.kind === "store" && !isWhole(node.value) && !counts(node.value))
      changed.add(build.wholeBinding(node.place));
    return isLoop(node);
  });
  const totals = [...held].flatMap(([binding, type]) => {
    // A global is carried even if each round assigns it first, as it is published. Until then it is NaN.
    const isPublished =
      binding.home === "global" && !binding.isSupplied && !binding.isSplit && type === (NUMBER | UNSET);
    const isNumber = type === NUMBER || (binding.isSplit && !(type & UNSET)) || isPublished;
    return isNumber && binding.isPrivate && changed.has(binding) && !own.has(binding) ? [binding] : [];
  });
  if (hasInnerLoop || totals.length === 0) return [];
  const { flags } = effectsOf(loop.body);
  if (!(flags & FAILS) || flags & USES_WORLD) return [];
  const started = effectsOf(loop.kind === "loop" ? [...loop.start, loop.test] : loop.source);
  return totals.filter((binding) => !started.changes(binding));
}

function retyped(binding: Binding, at: number): Statement {
  const number = build.native("to number", at, [build.read(build.variable(binding, at, READS), "number")], NUMBER);
  return build.evaluate({ ...build.store(build.variable(binding, at, ASSIGNS), number), keepsText: true });
}

/** An outermost loop is entered only once, so it is made to start over now and then. */
function restarting(loop: Loop, retyping: Statement[]): Statement {
  const { at, test, start, step, label } = loop;
  const outer = new Label("loop");
  walk(loop.body, (node) => {
    if (node.kind === "jump" && node.label === label && node.how === "break") node.label = outer;
  });
  const fuel = new Temp("fuel", "block");
  const left = (): ReturnType<typeof build.temp> => build.temp(fuel, at);
  const stretch: Loop = {
    ...loop,
    start: [build.declare(fuel, at, build.constant(ROUNDS_PER_RESTART, at), true)],
    test: build.native("&&", test.at, [build.native(">", at, [left(), build.constant(0, at)]), clone(test)]),
    step: [...step, build.evaluate(build.save(fuel, build.native("-", at, [left(), build.constant(1, at)])))],
  };
  return { kind: "loop", at, label: outer, start, test, testsLast: false, step: [], body: [...retyping, stretch] };
}

export function unboxTotals(unit: Unit): void {
  let isNested = false;
  /** The variables that the statements just before have set to a constant, which tells V8 their type as well. */
  let justSet = new Set<Binding | undefined>();
  const descend = (node: Statement): Statement | Statement[] => {
    const [wasNested, known] = [isNested, justSet];
    const value = node.kind === "evaluate" ? node.value : undefined;
    if (value?.kind === "store" && value.value.kind === "constant")
      return (justSet.add(build.wholeBinding(value.place)), node);
    justSet = new Set();
    isNested ||= isLoop(node);
    mapBodies(node, descend);
    [isNested, justSet] = [wasNested, new Set()];
    if (!isLoop(node)) return node;
    const retyping = totalsOf(node)
      .filter((total) => !isNested || !known.has(total))
      .map((total) => retyped(total, node.at));
    if (retyping.length === 0 || isNested) return [...retyping, node];
    const canRestart = node.kind === "loop" && !node.testsLast && effectsOf(node.test).isHarmless;
    return canRestart && !contains(node.step, ({ kind }) => kind === "jump") ? restarting(node, retyping) : node;
  };
  unit.body = unit.body.flatMap(descend);
}
