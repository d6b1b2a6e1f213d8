import { builtin } from "../../declare/builtin.js";
import { columns, strings, table } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { KINDS, MOST_DECIMAL_DIGITS, namedTypes, type NamedType } from "../../../formats/typed/column-types.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";

const TYPE_WORDS = [...KINDS, "automatic"];

/** Undefined for "automatic". */
function typeNamed(word: string): NamedType | undefined {
  const scale = Number(/^decimal (\d+)$/.exec(word)?.[1]);
  if (scale <= MOST_DECIMAL_DIGITS) return { kind: "decimal", scale };
  if (!TYPE_WORDS.includes(word))
    throw badArgument("types", `${TYPE_WORDS.join(", ")}, or a scale as in 'decimal 2'`, word);
  const kind = KINDS.find((one) => one === word);
  return kind && { kind };
}

export const tableSetColumnTypes = builtin(
  {
    name: "table set column types",
    summary: `Names the types that columns get in Parquet, Arrow, SQLite and JSON records: ${TYPE_WORDS.join(", ")}.`,
    parameters: [table("table"), columns("columns"), strings("types")],
    returns: "nothing",
    tableSteps: needs("columns"),
    addition: true,
  },
  (rt, table, specifier, words) => {
    const headers = resolveColumns(table, specifier).map((column) => table.text(0, column));
    if (words.length !== 1 && words.length !== headers.length) {
      throw badCall(
        `Give one type, or one for each column. There are ${headers.length} columns and ${words.length} types.`,
      );
    }
    const types = words.map(typeNamed);
    const named = namedTypes(rt).get(table.name) ?? new Map<string, NamedType>();
    namedTypes(rt).set(table.name, named);
    headers.forEach((header, index) => {
      const type = types[index % types.length];
      if (type) named.set(header, type);
      else named.delete(header);
    });
  },
);
