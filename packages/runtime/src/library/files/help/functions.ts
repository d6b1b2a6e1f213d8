import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { describeHeadingCount } from "../../../run/functions/heading.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { padEnd } from "../../../values/code-points.js";
import { parameterHelp, type ParameterHelp } from "../../parameter-help.js";
import { MANUAL, show } from "../view/show.js";
import { functionsMatching, type FunctionFacts } from "./catalogue.js";

const WIDTHS = [50, 21, 12];
const PAGE_WIDTH = 100;
const line = (...cells: string[]): string =>
  `${cells
    .map((cell, index) => padEnd(cell, WIDTHS[index]))
    .join("  ")
    .trimEnd()}\n`;

/** The text goes on below itself where the line would be too long. */
function hanging(start: string, text: string): string {
  const lines = [""];
  // A quoted option word stays on one line.
  for (const [word] of text.matchAll(/'[^']*'\S*|\S+/g)) {
    const last = lines.pop()!;
    if (last !== "" && start.length + last.length + word.length >= PAGE_WIDTH) lines.push(last, word);
    else lines.push(`${last} ${word}`.trimStart());
  }
  return `${start}${lines.join(`\n${" ".repeat(start.length)}`)}\n`;
}

function accepted({ type, words, default: fallback, ifLeftOut }: ParameterHelp): string {
  const choices = words ? ` ${words.map((word) => `'${word}'`).join(", ")}` : "";
  return type + choices + (fallback ? `. Default: ${fallback}` : ifLeftOut ? `. If left out: ${ifLeftOut}` : "");
}

function explanation({ name: owner, summary, parameters }: FunctionFacts): string {
  // Only a built-in has a summary, and a script's own function may bear the name of one.
  const helps: readonly ParameterHelp[] = summary ? parameterHelp(owner)! : parameters;
  const lines = helps.flatMap((help, index) => [
    hanging(`${String(index + 1).padStart(6)}: ${padEnd(help.name, 25)} Type: `, accepted(help)),
    ...(help.settings ?? []).map((setting) =>
      hanging(`${" ".repeat(10)}${padEnd(setting.name, 30)}`, accepted(setting)),
    ),
  ]);
  return `\n${summary ? `     ${summary}\n` : ""}${lines.join("")}\n`;
}

function listing(functions: readonly FunctionFacts[], explains: boolean): string {
  const rows = functions.map(
    (facts) => line(facts.name, facts.style, describeHeadingCount(facts)) + (explains ? explanation(facts) : ""),
  );
  return (
    line("Function Name", "Call as", "Parameters") + line(...WIDTHS.map((width) => "-".repeat(width))) + rows.join("")
  );
}

function lister(verb: "list" | "explain", summary: string): Builtin {
  return builtin(
    {
      name: `${verb} functions`,
      summary,
      parameters: [optional(string("pattern"), "*")],
      returns: "nothing",
      tableSteps: [],
    },
    (rt, pattern) => rt.output.print(listing(functionsMatching(rt, pattern), verb === "explain")),
  );
}

export const listFunctions = lister("list", "Prints the built-ins and defined functions whose names fit a pattern.");
export const explainFunctions = lister(
  "explain",
  "Prints the functions whose names fit a pattern, with their parameters.",
);

export const dumpFunctions = builtin(
  {
    name: "dump functions",
    summary: "Fills a table with every function, each followed by a row for each of its parameters.",
    parameters: [string("table")],
    returns: "nothing",
    tableSteps: [{ does: "makes" }],
  },
  (rt, tableName) => {
    const table = resultTable(rt, tableName);
    const parameterHeaders = ["#", "Name", "Direction", "Type Expected", "Type Addtl Info"].map(
      (header) => `Para ${header}`,
    );
    const blanks = parameterHeaders.map(() => "");
    table.replace();
    table.appendRow([
      "Function Name",
      "Function Type",
      "Min Param",
      "Max Param",
      "Para Repetition",
      ...parameterHeaders,
    ]);
    for (const { name, style, minimum, maximum, step, parameters } of functionsMatching(rt, "*")) {
      table.appendRow([name, style, minimum, maximum < Infinity ? maximum : "unlimited", step, ...blanks]);
      parameters.forEach((parameter, index) => {
        table.appendRow([
          ...blanks,
          index + 1,
          parameter.name,
          parameter.direction,
          parameter.type,
          parameter.optional ? "optional" : "",
        ]);
      });
    }
  },
);

export const docs = builtin(
  {
    name: "docs",
    summary: "Explains the functions that fit a keyword. Without one, or without a match, opens the B4P manual.",
    parameters: [optional(string("keyword"), "")],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, keyword) => {
    const found = functionsMatching(rt, keyword);
    if (found.length > 0) rt.output.print(listing(found, true));
    else show(rt, keyword === "" ? MANUAL : `${MANUAL}LIB_Features_Index.html`, "browser");
  },
);

const HELP = `Finding functions
  list functions( "table load*" );   names that fit a pattern
  docs( table load );                what a function does, and its parameters
  docs;                              the B4P manual on the web

Looking at data
  list tables;   table list( t );   view( t );
  list variables;   see( a[] );

Files and commands
  dir;   cd( ".." );   pwd;   system( "command" );
`;

export const help = builtin(
  {
    name: "help",
    summary: "Prints a short guide to finding functions and looking at data.",
    parameters: [],
    returns: "nothing",
    tableSteps: [],
  },
  (rt) => rt.output.print(HELP),
);
