export type Matrix<Element = number> = readonly (readonly Element[])[];

export function transposed<Element>(matrix: Matrix<Element>): Element[][] {
  return (matrix[0] ?? []).map((_, column) => matrix.map((row) => row[column]));
}

export function dotOf(left: readonly number[], right: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < left.length; index++) sum += left[index] * right[index];
  return sum;
}

export function productOf(left: Matrix, right: Matrix): number[][] {
  const columns = transposed(right);
  return left.map((row) => columns.map((column) => dotOf(row, column)));
}

export function diagonalOf<Element>(values: readonly Element[], elsewhere: Element): Element[][] {
  return values.map((value, row) => values.map((_, column) => (row === column ? value : elsewhere)));
}

/**
 * Makes the square part of `rows` upper triangular by Gaussian elimination with partial pivoting.
 * Returns its determinant, or undefined if it is singular.
 */
function eliminate(rows: number[][]): number | undefined {
  const noise = rows.length * Number.EPSILON;
  let determinant = 1;
  for (let step = 0; step < rows.length; step++) {
    let best = step;
    for (let row = step + 1; row < rows.length; row++)
      if (Math.abs(rows[row][step]) > Math.abs(rows[best][step])) best = row;
    const pivotRow = rows[best];
    if (pivotRow[step] === 0) return undefined;
    [rows[best], rows[step]] = [rows[step], pivotRow];
    determinant *= best === step ? pivotRow[step] : -pivotRow[step];
    for (const row of rows.slice(step + 1)) {
      const factor = row[step] / pivotRow[step];
      for (let column = step; column < row.length; column++) {
        const difference = row[column] - factor * pivotRow[column];
        // What cancels down to rounding error is zero, or a singular matrix would seem to have an inverse.
        row[column] = Math.abs(difference) <= 4 * noise * Math.abs(row[column]) ? 0 : difference;
      }
    }
  }
  return determinant;
}

export function determinantOf(matrix: Matrix): number {
  const determinant = eliminate(matrix.map((row) => row.slice())) ?? 0;
  return matrix.every((row) => row.every(Number.isInteger)) ? Math.round(determinant) : determinant;
}

/** The X for which `matrix` times X is `right`; undefined if the matrix is singular. */
export function solve(matrix: Matrix, right: Matrix): number[][] | undefined {
  const rows = matrix.map((row, index) => row.concat(right[index]));
  if (eliminate(rows) === undefined) return undefined;
  const size = rows.length;
  const solution = rows.map((row) => row.slice(size));
  for (let row = size - 1; row >= 0; row--) {
    for (let column = 0; column < solution[row].length; column++) {
      let rest = solution[row][column];
      for (let known = row + 1; known < size; known++) rest -= rows[row][known] * solution[known][column];
      solution[row][column] = rest / rows[row][row];
    }
  }
  return solution;
}
