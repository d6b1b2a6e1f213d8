import { misplaced } from "../diagnostics/catalogue.js";
import * as build from "../ir/build.js";
import { Label, Temp, type Expression, type Statement } from "../ir/nodes.js";
import { contains } from "../ir/traverse.js";
import { ANY } from "../ir/types.js";
import { steeringOf } from "../parse/control.js";
import { LONGEST_NESTED_RUN } from "../parse/parser.js";
import type * as syntax from "../parse/syntax.js";
import type { Context, JumpTarget, SwitchState } from "./context.js";
import { asCondition } from "./expressions.js";
import { assignOutput } from "./loops.js";
import { inlinedTest, lowerValue } from "./pieces.js";
import { flattened, isWellFormed, lowerBlock, lowerStatement, type Item } from "./statements.js";

const LONGEST_CASE_CHAIN = 200;

const setFlag = (flag: Temp, value: boolean | undefined, at: number): Statement =>
  build.evaluate(build.save(flag, build.constant(value, at)));

/** The statements, in a block only if some jump leaves them. */
function leavable(label: Label, at: number, body: Statement[]): Statement[] {
  return label.isUsed ? [{ kind: "block", at, label, body }] : body;
}

export function lowerCondition({ name, args, start }: syntax.Call, context: Context): Expression {
  const test = asCondition(args.length === 1 ? lowerValue(args[0], context) : build.constant(null, start));
  return name === "unless" || name === "until" ? build.not(test) : test;
}

export function lowerIf({ branches, otherwise, start }: syntax.If, context: Context): Statement[] {
  const lowered = branches.map(({ head, body }) => {
    isWellFormed(head, context);
    return build.ifThen(head.start, lowerCondition(head, context), lowerBlock([body], context));
  });
  const last = lowerBlock([otherwise], context);
  if (lowered.length <= LONGEST_NESTED_RUN)
    return lowered.reduceRight((rest, one) => [{ ...one, otherwise: rest }], last);
  const label = new Label("ladder");
  for (const { body, at } of lowered) body.push(build.jump("break", label, at));
  return leavable(label, start, [...lowered, ...last]);
}

export function lowerOnce({ body, otherwise, start }: syntax.Control, context: Context): Statement[] {
  const { unit, file } = context;
  const done = new Temp("done", unit.kind === "start" ? "block" : "run");
  // A started program begins afresh each time, and so do its functions.
  if (file.kind === "start")
    file.body.push(unit === file ? build.declare(done, start, undefined, true) : setFlag(done, undefined, start));
  const first = [setFlag(done, true, start), ...lowerBlock([body], context)];
  return [
    {
      ...build.ifThen(start, build.not(build.temp(done, start)), first, lowerBlock([otherwise], context)),
      isOnce: true,
    },
  ];
}

interface Case {
  readonly at: number;
  /** Absent for the `else`. */
  readonly test: Expression | undefined;
  readonly body: Statement[];
}

function caseParts(node: syntax.Control | syntax.Else, { subject }: SwitchState, context: Context): Case {
  const at = node.start;
  const test =
    node.kind === "else" ? undefined : inlinedTest(node.head.args[0], () => build.temp(subject, at), context);
  const label = new Label("case");
  const body = lowerBlock([node.body], {
    ...context,
    jumps: [...context.jumps, { kind: "case", label, state: context.switchState }],
  });
  return { at, test, body: leavable(label, at, body) };
}

/** A case as it works wherever it stands in its switch. An `else` starts a new round of cases. */
function standingCase({ at, test, body }: Case, { runsAll, matched, forced }: SwitchState): Statement[] {
  const isOpen = build.not(build.temp(matched, at));
  if (!test) return [build.ifThen(at, isOpen, body), setFlag(matched, false, at)];
  const fits = runsAll ? test : build.native("&&", at, [isOpen, test]);
  const enter = [setFlag(matched, true, at), setFlag(forced, false, at)];
  return [build.ifThen(at, build.native("||", at, [build.temp(forced, at), fits]), [...enter, ...body])];
}

export function lowerCase(node: syntax.Control | syntax.Else, context: Context): Statement[] {
  const state = context.switchState;
  if (state) return standingCase(caseParts(node, state, context), state);
  const error =
    node.kind === "else"
      ? misplaced("else", "after if, unless, once, catch or a case")
      : misplaced("case", "inside 'switch' or 'check'");
  context.lowering.report(error, node.start, node.kind === "else" ? "else".length : 1);
  return [];
}

const isCase = (node: Item): node is syntax.Control | syntax.Else =>
  node.kind === "else" || (node.kind === "control" && node.head.name === "case");

function switchBody(items: readonly Item[], state: SwitchState, at: number, context: Context): Statement[] {
  const { matched, forced, runsAll } = state;
  const flags = [matched, forced].map((flag) => build.declare(flag, at, build.constant(false, at), true));
  if (!items.every(isCase)) return [...flags, ...lowerWithCatches(items, context)];
  const valid = items.filter((item) => item.kind === "else" || isWellFormed(item.head, context));
  const cases = valid.map((item) => caseParts(item, state, context));
  const isBranch = ({ test, body }: Case, index: number): boolean =>
    (test !== undefined || index === cases.length - 1) &&
    !contains(body, (node) => node.kind === "save" && (node.temp === matched || node.temp === forced));
  if (runsAll || cases.length > LONGEST_CASE_CHAIN || !cases.every(isBranch)) {
    return [...flags, ...cases.flatMap((one) => standingCase(one, state))];
  }
  return cases.reduceRight<Statement[]>(
    (rest, { at, test, body }) => (test ? [build.ifThen(at, test, body, rest)] : body),
    [],
  );
}

export function lowerSwitch({ head, body, start }: syntax.Control, outer: Context): Statement[] {
  const [subject, matched, forced] = ["value", "matched", "forced"].map((hint) => new Temp(hint, "block"));
  const given = build.declare(subject, start, lowerValue(head.args[0], outer));
  const switchState = { subject, matched, forced, runsAll: head.name === "check" };
  const label = new Label("switch");
  const context: Context = { ...outer, switchState, jumps: [...outer.jumps, { kind: "switch", label }] };
  const items = [...flattened([body!], context)].filter(({ kind }) => kind !== "empty");
  const statements = switchBody(items, switchState, start, context);
  return [given, ...leavable(label, start, statements)];
}

interface JumpRule {
  /** It applies to the nearest of these. */
  readonly targets: readonly JumpTarget["kind"][];
  readonly inside: string;
  readonly goesOn?: boolean;
  readonly forcesNextCase?: boolean;
}

const JUMPS: Readonly<Record<string, JumpRule>> = {
  break: { targets: ["loop", "switch"], inside: "a loop or a case" },
  continue: { targets: ["loop", "case"], inside: "a loop or a case", goesOn: true },
  "break loop": { targets: ["loop"], inside: "a loop" },
  "continue loop": { targets: ["loop"], inside: "a loop", goesOn: true },
  "break case": { targets: ["switch"], inside: "a case" },
  "continue case": { targets: ["case"], inside: "a case" },
  "continue with next case": { targets: ["case"], inside: "a case", forcesNextCase: true },
};

export function lowerJump({ name, start }: syntax.Call, context: Context): Statement[] {
  const { targets, inside, goesOn, forcesNextCase } = JUMPS[name];
  const target = context.jumps.findLast(({ kind }) => targets.includes(kind));
  if (!target) {
    context.lowering.report(misplaced(name, `inside ${inside}`), start, name.length);
    return [];
  }
  const jump = build.jump(goesOn && target.kind === "loop" ? "continue" : "break", target.label, start);
  return forcesNextCase ? [setFlag(target.state!.forced, true, start), jump] : [jump];
}

function lowerCatch({ head, body, otherwise, start: at }: syntax.Control, thrown: Temp, context: Context): Statement {
  const signal = (): Expression => build.temp(thrown, at);
  const value = (): Expression => build.ask(signal(), "value", { flags: 0, gives: ANY });
  const [variable, test] = head.args;
  const flyOn: Statement = { kind: "rethrow", at, value: signal() };
  const check = test ? [build.ifThen(at, build.not(inlinedTest(test, value, context)), [flyOn])] : [];
  const receive = [...check, assignOutput(variable, value(), context), setFlag(thrown, undefined, at)];
  return build.ifThen(at, signal(), [...receive, ...lowerBlock([body], context)], lowerBlock([otherwise], context));
}

/** A `throw` skips to the next `catch`, so the statements between two of them share a `try`. */
export function lowerWithCatches(items: Iterable<Item>, context: Context): Statement[] {
  const finished: Statement[] = [];
  let stretch: Statement[] = [];
  let thrown: Temp | undefined;
  for (const item of items) {
    if (item.kind !== "control" || steeringOf(item.head.name) !== "catch") {
      for (const statement of lowerStatement(item, context)) stretch.push(statement);
    } else if (isWellFormed(item.head, context)) {
      if (!thrown) finished.push(build.declare((thrown = new Temp("thrown", "block")), item.start, undefined, true));
      if (stretch.length > 0) finished.push({ kind: "try", at: stretch[0].at, thrown, body: stretch });
      stretch = [lowerCatch(item, thrown, context)];
    }
  }
  return thrown ? finished.concat(stretch) : stretch;
}
