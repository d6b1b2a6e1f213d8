import { convertAll, inputType, SEES_NOTHING } from "../../declare/parameters.js";
import type { Matrix } from "../shared/numerics/linear-algebra.js";
import { isSet, numberIn, type Value } from "../../../values/value.js";

function rowsIn(value: Value): Matrix<Value> | undefined {
  return isSet(value) && value.every(isSet) && value.every((row) => row.length === value[0].length) ? value : undefined;
}

function numbersIn(value: Value): Matrix | undefined {
  const rows = rowsIn(value);
  return rows?.[0]?.length ? convertAll(rows, (row) => convertAll(row as readonly Value[], numberIn)) : undefined;
}

export const anyMatrix = inputType("a set of equally long sets", rowsIn);
export const numericMatrix = inputType("a set of equally long sets of numerals", numbersIn, SEES_NOTHING);
export const squareMatrix = inputType(
  "a square matrix of numerals",
  (value) => {
    const rows = numbersIn(value);
    return rows?.length === rows?.[0].length ? rows : undefined;
  },
  SEES_NOTHING,
);
