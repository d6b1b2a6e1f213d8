import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../../test/support/run.js";

// Every operator on every pair of types. Rows are left operands and columns right ones, in the order below.
// "!" is an error, and "_" an empty result.
const OPERANDS = ["6", '"ab"', '""', "true", 'date("2024-03-10")', "{6}", "null()"];

const BINARY: Record<string, string> = {
  "+": `
    12          !     6           7           2024-03-16  !      !
    !           abab  ab          !           !           !      !
    6           ab    _           1           2024-03-10  !      !
    7           !     1           2           2024-03-11  !      !
    2024-03-16  !     2024-03-10  2024-03-11  !           !      !
    !           !     !           !           !           {6,6}  !
    !           !     !           !           !           !      !`,
  "-": `
    0           !  6           5           !  !   !
    !           _  ab          !           !  !   !
    -6          _  _           -1          !  !   !
    -5          !  1           0           !  !   !
    2024-03-04  !  2024-03-10  2024-03-09  0  !   !
    !           !  !           !           !  {}  !
    !           !  !           !           !  !   !`,
  "*": `
    36             !  0  6    !  {6,6,6,6,6,6}  !
    !              !  !  !    !  !              !
    0              !  _  0    !  !              !
    6              !  0  1    !  {6}            !
    !              !  !  !    !  !              !
    {6,6,6,6,6,6}  !  !  {6}  !  !              !
    !              !  !  !    !  !              !`,
  "/": `
    1             !  !   6  !  !   !
    !             _  ab  !  !  !   !
    0             _  _   0  !  !   !
    0.1666666667  !  !   1  !  !   !
    !             !  !   !  !  !   !
    !             !  !   !  !  {}  !
    !             !  !   !  !  !   !`,
};

const grid = (cell: (row: number, column: number) => unknown) =>
  OPERANDS.map((_, row) => OPERANDS.map((_, column) => cell(row, column)).join(" ")).join("\n");
const [TEXT, BLANK, BOOLEAN, SET, VOID] = [1, 2, 3, 5, 6];
const isAbove = (row: number, column: number) => row === TEXT && column === BLANK;

for (const operator of ["&", "|"]) {
  BINARY[operator] = grid((row, column) =>
    row !== column ? "!" : row === BOOLEAN ? "true" : row === SET ? "{6}" : "!",
  );
}
for (const operator of ["=", "=="]) BINARY[operator] = grid((row, column) => row === column);
for (const operator of ["<>", "!="]) BINARY[operator] = grid((row, column) => row !== column);
BINARY[">"] = grid(isAbove);
BINARY["<"] = grid((row, column) => isAbove(column, row));
BINARY[">="] = grid((row, column) => isAbove(row, column) || (row === column && row !== VOID));
BINARY["<="] = grid((row, column) => isAbove(column, row) || (row === column && row !== VOID));

/** The ways that operands can reach an operator, each of which compiles differently. */
const FORMS: Record<string, (left: string, operator: string, right: string) => string> = {
  constants: (left, operator, right) => `echo((${left} ${operator} ${right}));`,
  "typed variables": (left, operator, right) => `l[] = ${left}; r[] = ${right}; echo((l[] ${operator} r[]));`,
  "one unknown": (left, operator, right) => `s[l] = ${left}; r[] = ${right}; echo((s[l] ${operator} r[]));`,
  "array members": (left, operator, right) =>
    `l[0] = ${left}; r[0] = ${right}; repeat(1) echo((l[0] ${operator} r[0]));`,
};

function result(source: string, optimize = true): string {
  const { host, error } = attempt(source, { compile: { optimize } });
  if (error) assert.match(error.code, /^R10[12]$/, `${source}: ${error.message}`);
  return error ? "!" : host.output.slice(0, -1) || "_";
}

const tidy = (table: string) =>
  table
    .trim()
    .replace(/ *\n */g, "\n")
    .replace(/ +/g, " ");

for (const [operator, expected] of Object.entries(BINARY)) {
  test(`${operator} on every pair of types`, () => {
    for (const [name, form] of Object.entries(FORMS)) {
      const results = (optimize: boolean) =>
        grid((row, column) => result(form(OPERANDS[row], operator, OPERANDS[column]), optimize));
      assert.fixture(results(true), tidy(expected), name);
      if (name === "constants") assert.fixture(results(false), tidy(expected), "general form");
    }
  });
}

const UNARY = {
  "+": "6 AB _ 1 2024-03-10 {6} !",
  "-": "-6 ab _ -1 ! {6} !",
  "!": "! Ab _ false ! {6} !",
  "~": "! ab _ ! ! ! !",
};

for (const [operator, expected] of Object.entries(UNARY)) {
  test(`unary ${operator} on every type`, () => {
    for (const optimize of [true, false]) {
      assert.is(
        OPERANDS.map((operand) => result(`v[] = ${operand}; echo(${operator}v[]);`, optimize)).join(" "),
        expected,
      );
    }
  });
}

const DATES = ['date("")', 'time("06:00:00")', 'date("2024-03-10")', 'date("2024-03-10 06:00:00")', "0.25"];
const DATE_RULES = {
  "+": `
    _                    06:00:00             2024-03-10           2024-03-10T06:00:00  _
    06:00:00             12:00:00             2024-03-10T06:00:00  2024-03-10T12:00:00  12:00:00
    2024-03-10           2024-03-10T06:00:00  !                    !                    2024-03-10
    2024-03-10T06:00:00  2024-03-10T12:00:00  !                    !                    2024-03-10T12:00:00
    _                    12:00:00             2024-03-10           2024-03-10T12:00:00  0.5`,
  "-": `
    0  !  !  !  _
    !  0  !  !  00:00:00
    !  !  0  0  2024-03-10
    !  0  0  0  2024-03-10T00:00:00
    !  !  !  !  0`,
  "=": `
    true   false  false  false  false
    false  true   false  true   false
    false  false  true   true   false
    false  true   true   true   false
    false  false  false  false  true`,
  "<": `
    false  true   true   true   false
    false  false  true   false  false
    false  false  false  false  false
    false  false  false  false  false
    false  false  false  false  false`,
};

for (const [operator, expected] of Object.entries(DATE_RULES)) {
  test(`${operator} on every pair of the four kinds of date`, () => {
    const rows = DATES.map((left) =>
      DATES.map((right) => result(FORMS.constants(left, operator, right)).replace(" ", "T")),
    );
    assert.fixture(rows.map((row) => row.join(" ")).join("\n"), tidy(expected));
  });
}

test.run();
