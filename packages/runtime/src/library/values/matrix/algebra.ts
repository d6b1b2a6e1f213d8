import { builtin } from "../../declare/builtin.js";
import { convertAll, inputType, integer, SEES_NOTHING } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { checkSize } from "../../../errors/limits.js";
import { determinantOf, diagonalOf, productOf, solve, type Matrix } from "../shared/numerics/linear-algebra.js";
import { checkEqualLengths, finiteResult } from "../shared/numerics/parameters.js";
import { isSet, numberIn, type Value } from "../../../values/value.js";
import { numericMatrix, squareMatrix } from "./support.js";

const TRAITS = { returns: "set", functionOnly: true } as const;

const allFinite = (matrix: Matrix): Matrix => matrix.map((row) => row.map(finiteResult));

function identityOf(size: number): Matrix {
  checkSize("matrix elements", size * size);
  return diagonalOf(new Array<number>(size).fill(1), 0);
}

function solved(parameter: string, matrix: Matrix, right: Matrix = identityOf(matrix.length)): Matrix {
  const solution = solve(matrix, right);
  if (!solution) throw badArgument(parameter, "a matrix whose determinant is not 0", matrix);
  return allFinite(solution);
}

function multiplied(left: Matrix, right: Matrix): Matrix {
  if (left[0].length !== right.length) {
    throw badCall(`The left matrix has ${left[0].length} columns, but the right one has ${right.length} rows.`);
  }
  checkSize("matrix elements", left.length * right[0].length);
  return allFinite(productOf(left, right));
}

export const identity = builtin(
  { name: "identity", summary: "The identity matrix of a size.", parameters: [integer("size")], ...TRAITS },
  (_rt, size) => {
    if (size < 0) throw badArgument("size", "0 or more", size);
    return identityOf(size);
  },
);

export const mmul = builtin(
  {
    name: "mmul",
    summary: "The product of two matrices.",
    parameters: [numericMatrix("left"), numericMatrix("right")],
    ...TRAITS,
  },
  (_rt, left, right) => multiplied(left, right),
);

export const mdiv = builtin(
  {
    name: "mdiv",
    summary: "One matrix times the inverse of another.",
    parameters: [squareMatrix("left"), squareMatrix("right")],
    ...TRAITS,
  },
  (_rt, left, right) => multiplied(left, solved("right", right)),
);

export const minv = builtin(
  { name: "minv", summary: "The inverse of a matrix.", parameters: [squareMatrix("matrix")], ...TRAITS },
  (_rt, matrix) => solved("matrix", matrix),
);

export const mdet = builtin(
  {
    name: "mdet",
    summary: "The determinant of a matrix.",
    parameters: [squareMatrix("matrix")],
    ...TRAITS,
    returns: "numeral",
  },
  (_rt, matrix) => finiteResult(determinantOf(matrix)),
);

const rowOrColumn = inputType(
  "a set, row or column of numerals",
  (value) => (isSet(value) ? convertAll((value as Value[]).flat(), numberIn) : undefined),
  SEES_NOTHING,
);

export const linear = builtin(
  {
    name: "linear",
    summary: "Solves the linear equations A x = b for x.",
    parameters: [squareMatrix("A"), rowOrColumn("b")],
    ...TRAITS,
  },
  (_rt, matrix, constants) => {
    checkEqualLengths(matrix, constants);
    return solved(
      "A",
      matrix,
      constants.map((constant) => [constant]),
    ).flat();
  },
);
