import { anyValue, expression, type ExpressionPiece, type Parameter } from "../../declare/parameters.js";
import type { Value } from "../../../values/value.js";

type Choice = Value | ExpressionPiece;

/** Each selection function comes twice: `select` takes values, and `pick` takes code that runs only if needed. */
export interface Flavour {
  readonly verb: string;
  readonly choice: (name: string) => Parameter<Choice>;
  readonly note: string;
}

export const EAGER: Flavour = { verb: "select", choice: anyValue, note: "" };
export const LAZY: Flavour = { verb: "pick", choice: expression, note: " Works out only what it needs." };

export const valueOf = (choice: Choice): Value => (typeof choice === "function" ? choice() : choice);
