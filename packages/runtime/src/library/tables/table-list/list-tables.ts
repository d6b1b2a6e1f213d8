import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { maxWidth, minWidth } from "../../../tables/edit/rows.js";
import { wildcardMatcher } from "../../../values/wildcard.js";

const HEADINGS = ["length", "# headers", "min width", "max width"];
const NAME_WIDTH = 36;

export const listTables = builtin(
  {
    name: "list tables",
    summary: "Prints the name and size of every table, or of those whose name fits a pattern.",
    parameters: [optional(string("pattern"), "*")],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, pattern) => {
    const printLine = (name: string, cells: readonly string[]): void =>
      rt.output.print(`${[name, ...cells].join("  ")}\n`);
    printLine("Table Name".padEnd(NAME_WIDTH), HEADINGS);
    printLine(
      "-".repeat(NAME_WIDTH),
      HEADINGS.map((heading) => "-".repeat(heading.length)),
    );
    const fits = wildcardMatcher(pattern);
    for (const table of rt.tables.values()) {
      if (!fits(table.name)) continue;
      const sizes = [table.length, table.width(0), minWidth(table), maxWidth(table)];
      printLine(
        table.name.padStart(NAME_WIDTH),
        sizes.map((size, index) => String(size).padStart(HEADINGS[index].length)),
      );
    }
  },
);
