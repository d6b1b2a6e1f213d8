import { effectsOf } from "../../analyze/effects.js";
import * as build from "../../ir/build.js";
import { Label, type Expression, type Statement, type Store } from "../../ir/nodes.js";
import type { Program } from "../../ir/program.js";
import { contains, walk } from "../../ir/traverse.js";
import { BOOLEAN } from "../../ir/types.js";
import { Accesses, ColumnSet, headerOf } from "./accesses.js";
import { attempt, Frame, refuse, type Subject } from "./frame.js";
import { untouchedBy } from "./tidying.js";
import { Values } from "./values.js";
import { FusedVariables } from "./variables.js";

/** Translates the statements of one round for a fused loop. One that it cannot take hands the round back. */
export class Round {
  readonly frame: Frame;
  readonly accesses: Accesses;
  readonly variables: FusedVariables;
  readonly values: Values;
  /** Some statement has come through that makes the loop worth having. */
  doesWork = false;
  private readonly labels = new Map<Label, Label>();

  constructor(
    private readonly subject: Subject,
    program: Program,
  ) {
    const code = [...subject.body, ...subject.head];
    const written = new ColumnSet();
    walk(code, (node) => {
      if (node.kind === "store" && node.place.kind === "cells") written.add(headerOf(node.place));
    });
    this.frame = new Frame(subject.at);
    this.accesses = new Accesses(this.frame, subject.direction, written);
    // The test is made again before a round is started again.
    if (contains(subject.head, (node) => node.kind === "cells")) this.accesses.noteAnyRead();
    this.variables = new FusedVariables(this.frame, effectsOf(code), code);
    this.values = new Values(subject, program, this.frame, this.accesses, this.variables);
  }

  /** `isLast`: the round ends with these statements. */
  block(statements: readonly Statement[], isLast: boolean): Statement[] {
    const code: Statement[] = [];
    for (const [index, node] of statements.entries()) {
      const translated = attempt(() => this.statement(node, isLast && index === statements.length - 1));
      if (!translated) return this.frame.depth === 0 ? refuse() : [...code, this.frame.handBack(node.at)];
      code.push(...translated);
    }
    return code;
  }

  private statement(node: Statement, isLast: boolean): Statement[] {
    switch (node.kind) {
      case "evaluate":
        return this.effect(node.value, isLast);
      case "declare":
        return node.value && !node.isChanged ? this.values.declare(node.temp, node.value) : refuse();
      case "if": {
        const [ahead, test] = this.frame.prepared(() => this.values.of(node.test));
        return [
          ...ahead,
          build.ifThen(node.at, test, this.nested(node.body, isLast), this.nested(node.otherwise, isLast)),
        ];
      }
      case "block": {
        const label = new Label(node.label.hint);
        this.labels.set(node.label, label);
        return [{ ...node, label, body: this.nested(node.body, isLast) }];
      }
      case "jump": {
        const isNextRound = node.label === this.subject.label && node.how === "continue";
        const label = isNextRound ? this.frame.label : this.labels.get(node.label);
        return [build.jump(node.how, label ?? refuse(), node.at)];
      }
      default:
        return refuse();
    }
  }

  private nested(statements: readonly Statement[], isLast: boolean): Statement[] {
    this.frame.depth++;
    const code = this.block(statements, isLast);
    this.frame.depth--;
    return code;
  }

  private effect(node: Expression, isLast: boolean): Statement[] {
    if (node.kind === "sequence")
      return node.steps.flatMap((step, index) => this.effect(step, isLast && index === node.steps.length - 1));
    if (node.kind === "save" && node.temp.life === "step") return this.values.declare(node.temp, node.value);
    if (node.kind !== "store") return refuse();
    const code = this.frame.prepared(() => this.store(node, isLast)).flat();
    this.doesWork = true;
    return code;
  }

  private store(node: Store, isLast: boolean): Statement[] {
    const { place, value, at } = node;
    const { accesses, values } = this;
    if (place.kind !== "cells") return [this.variables.assign(node, values.of(value))];
    const target = values.places.addressOf(place) ?? refuse();
    const source = values.places.addressIn(value);
    const untouched = source ? undefined : untouchedBy(value, place);
    const stores = accesses.store(target, source ?? values.of(value), isLast, untouched !== "trimmed", at);
    if (!untouched) return stores;
    const isUntouched = accesses.read(untouched === "trimmed" ? "isTrimmed" : "isNumber", target, BOOLEAN);
    return [build.ifThen(at, build.not(isUntouched), stores)];
  }
}

/** Refuses a loop that would gain nothing. */
export function translatedRound(subject: Subject, program: Program): [Round, Statement[]] {
  const round = new Round(subject, program);
  const body = round.block(subject.body, true);
  return round.doesWork && round.accesses.isUsed ? [round, body] : refuse();
}
