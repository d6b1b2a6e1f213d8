import {
  anyValue,
  boolean,
  columns,
  comparison,
  expression,
  numeral,
  optional,
  set,
  setOrValue,
  statements,
  string,
  variable,
  type Parameter,
} from "../declare/parameters.js";
import type { Declaration } from "../declare/builtin.js";
import type { Steering } from "../declare/effects.js";

// These functions steer the statement that follows them. They become JavaScript's own statements, so they have
// declarations but no implementations.

const declare = (steers: Steering, name: string, summary: string, ...parameters: Parameter[]): Declaration => ({
  steers,
  name,
  summary,
  parameters,
  returns: "nothing",
});

const CONDITION = boolean("condition");
const TABLE = string("table");
const COLUMN = optional(columns("column"));
const ROW = optional(numeral("row"));
const outputs = (...names: string[]): Parameter[] => names.map((name) => optional(variable(name)));
const ELEMENT_LOOP = [variable("element"), ...outputs("index")];
const MEMBER_LOOP = [variable("variable"), variable("value"), ...outputs("index", "name")];
const HEADER_LOOP = outputs("column number", "header", "index");
const HEADING = [set("parameters"), numeral("minimum"), anyValue("maximum"), numeral("step")].map((part: Parameter) =>
  optional(part),
);

export const controlFlow: readonly Declaration[] = [
  declare("if", "if", "Runs the next statement if the condition is true.", CONDITION),
  declare("if", "unless", "Runs the next statement if the condition is false.", CONDITION),
  declare("once", "once", "Runs the next statement only the first time it is reached."),
  declare("switch", "switch", "Runs the first case in its block that fits the value.", anyValue("value")),
  declare("switch", "check", "Runs every case in its block that fits the value.", anyValue("value")),
  declare("case", "case", "One branch of a switch or check.", comparison("test")),
  declare("jump", "break", "Leaves the nearest loop, switch or check."),
  declare("jump", "continue", "Goes on with the nearest loop's next round, or with the next case's test."),
  declare("jump", "break loop", "Leaves the nearest loop."),
  declare("jump", "continue loop", "Goes on with the nearest loop's next round."),
  declare("jump", "break case", "Leaves the nearest switch or check."),
  declare("jump", "continue case", "Leaves this case and goes on with the next case's test."),
  declare("jump", "continue with next case", "Leaves this case and runs the next without testing it."),
  declare("repeat", "repeat", "Runs the next statement a number of times.", numeral("count"), ...outputs("index")),
  declare("do", "do", "Runs the next statement, then again as the while or until after it decides."),
  declare("while", "while", "Repeats the next statement as long as the condition is true.", CONDITION),
  declare("while", "until", "Repeats the next statement as long as the condition is false.", CONDITION),
  declare("for", "for", "A counting loop.", statements("start"), expression("condition"), statements("step")),
  declare("elements", "for all", "Loops over the elements of a set.", setOrValue("set"), ...ELEMENT_LOOP),
  declare("elements", "for all parameters", "The older name of for all.", setOrValue("set"), ...ELEMENT_LOOP),
  declare(
    "characters",
    "for all characters",
    "Loops over the characters of a string.",
    string("text"),
    ...ELEMENT_LOOP,
  ),
  declare("members", "for all variables", "Loops over the members of an array or structure.", ...MEMBER_LOOP),
  declare(
    "members",
    "for all variables if existing",
    "Loops over the members of a variable that may not exist.",
    ...MEMBER_LOOP,
  ),
  declare(
    "members",
    "for all variables if existing and valid",
    "Loops over the members that are not void.",
    ...MEMBER_LOOP,
  ),
  declare(
    "table block",
    "with table",
    "Makes a table and row current for the next statement.",
    TABLE,
    numeral("row"),
    COLUMN,
  ),
  declare(
    "table loop",
    "for all table rows",
    "Loops over a table's data rows.",
    TABLE,
    COLUMN,
    ...outputs("text", "row"),
  ),
  declare(
    "table loop",
    "for all table selected rows",
    "Loops over the data rows that an expression selects.",
    TABLE,
    expression("selector"),
    COLUMN,
    ...outputs("text", "row"),
  ),
  declare(
    "table loop",
    "for all table columns",
    "Loops over the cells of one row.",
    TABLE,
    ROW,
    ...outputs("text", "index"),
  ),
  declare(
    "table loop",
    "for all table selected columns",
    "Loops over the columns whose headers pass a test.",
    TABLE,
    comparison("test"),
    ROW,
    ...HEADER_LOOP,
  ),
  declare(
    "table loop",
    "for all current table columns",
    "Loops over the cells of the current row.",
    ...outputs("text", "index"),
  ),
  declare(
    "table loop",
    "for all current table selected columns",
    "Loops over the current table's columns whose headers pass a test.",
    comparison("test"),
    ...HEADER_LOOP,
  ),
  ...["procedure", "function", "procedure and function"].flatMap((style) => [
    declare(
      "definition",
      `define ${style}`,
      `Defines a ${style} whose code is the block that follows.`,
      string("name"),
      ...HEADING,
    ),
    declare(
      "alias",
      `define additional ${style}`,
      `Offers a user function's code as a ${style} of another name.`,
      string("name"),
      string("original"),
      ...HEADING,
    ),
  ]),
  declare("return", "return", "Leaves a user function or program, with a value if given.", optional(anyValue("value"))),
  declare(
    "catch",
    "catch",
    "Resumes after a throw, or runs its else branch if nothing was thrown.",
    variable("caught"),
  ),
  declare(
    "catch",
    "catch if",
    "Like catch, for thrown values that pass a test.",
    variable("caught"),
    comparison("test"),
  ),
  declare("scope", "global", "Variables that the next statement creates are global."),
  declare("scope", "local", "Variables that the next statement writes are local, even if a global has the name."),
  declare("scope", "regional", "Functions that the next statement calls see the local variables here."),
];
