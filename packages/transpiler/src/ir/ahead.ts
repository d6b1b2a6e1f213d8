import * as build from "./build.js";
import { Temp, type Expression } from "./nodes.js";

/** Works values out ahead of the expression that needs them, so that it may use them later, or twice. */
export class Ahead {
  private readonly steps: Expression[] = [];

  /** Gives a function that makes a use of the value. */
  keep(value: Expression, hint: string): () => Expression {
    const isFixed = value.kind === "constant" || value.kind === "given" || value.kind === "temp";
    if (isFixed) return () => ({ ...value });
    const temp = new Temp(hint, "step");
    temp.isSpecifier = build.isOperation(value, "Span", "Pattern");
    this.steps.push(build.save(temp, value));
    return () => build.temp(temp, value.at, value.type);
  }

  /** For one use, which no pass may put the value back into. */
  keepApart(value: Expression, hint: string): Expression {
    const temp = new Temp(hint, "apart");
    this.steps.push(build.save(temp, value));
    return build.temp(temp, value.at);
  }

  run(step: Expression): void {
    this.steps.push(step);
  }

  then(last: Expression): Expression {
    return build.sequence(this.steps, last);
  }
}
