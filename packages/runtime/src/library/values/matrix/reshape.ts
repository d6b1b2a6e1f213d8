import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, set, validValue, type Parameter } from "../../declare/parameters.js";
import { checkSize } from "../../../errors/limits.js";
import { diagonalOf, transposed } from "../shared/numerics/linear-algebra.js";
import type { ValueSet } from "../../../values/value.js";
import { anyMatrix } from "./support.js";

function reshaper<Shape>(
  name: string,
  summary: string,
  type: (name: string) => Parameter<Shape>,
  reshape: (matrix: Shape) => ValueSet,
): Builtin {
  return builtin({ name, summary, parameters: [type("matrix")], returns: "set", functionOnly: true }, (_rt, matrix) =>
    reshape(matrix),
  );
}

export const flat = reshaper("flat", "Replaces the sets in a set by their elements, one level deep.", set, (values) =>
  values.flat(),
);
export const horizontal = reshaper("horizontal", "All values as a matrix of one row.", set, (values) => [
  values.flat(),
]);
export const vertical = reshaper("vertical", "All values as a matrix of one column.", set, (values) =>
  values.flat().map((value) => [value]),
);
export const transpose = reshaper("transpose", "Exchanges rows and columns.", anyMatrix, transposed);
export const flipHorizontally = reshaper("flip horizontally", "Reverses the columns.", anyMatrix, (rows) =>
  rows.map((row) => row.toReversed()),
);
export const flipVertically = reshaper("flip vertically", "Reverses the rows.", anyMatrix, (rows) => rows.toReversed());
export const rotateLeft = reshaper("rotate left", "Turns a matrix anticlockwise.", anyMatrix, (rows) =>
  transposed(rows).reverse(),
);
export const rotateRight = reshaper("rotate right", "Turns a matrix clockwise.", anyMatrix, (rows) =>
  transposed(rows.toReversed()),
);

export const diagonal = builtin(
  {
    name: "diagonal",
    summary: "A square matrix with the given values on its diagonal.",
    parameters: [set("values"), optional(validValue("elsewhere"), 0)],
    returns: "set",
    functionOnly: true,
  },
  (_rt, values, elsewhere) => {
    checkSize("matrix elements", values.length ** 2);
    return diagonalOf(values, elsewhere);
  },
);
