import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, oneOf, optional, repeated, table } from "../../declare/parameters.js";
import { headerCheckFailed } from "../../../errors/catalogue/tables.js";
import { oneColumn, presentColumns, requireInside } from "../../../tables/access/column-arguments.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import { toSet } from "../../../values/value.js";
import { checkHeaders, EXTRAS, RULES } from "./header-rules.js";

export const tableCheckHeader = builtin(
  {
    name: "table check header",
    summary: "The number of a column, which must exist.",
    parameters: [table("table"), columns("column")],
    returns: "numeral",
    tableSteps: [{ does: "asks", columns: "column" }],
  },
  (_rt, source, specifier) => requireInside(source, [oneColumn(source, specifier)], source.width(0))[0],
);

export const tableColumnNumber = builtin(
  {
    name: "table column number",
    summary: "The number of a column, or -1 if it does not exist.",
    parameters: [table("table"), columns("column")],
    returns: "numeral",
    tableSteps: [{ does: "asks", columns: "column" }],
    functionOnly: true,
  },
  (_rt, source, specifier) => {
    const exists = toSet(specifier).length !== 1 || presentColumns(source, specifier, source.width(0)).length > 0;
    return exists ? oneColumn(source, specifier, () => -1) : -1;
  },
);

export const tableColumnNumbers = builtin(
  {
    name: "table column numbers",
    summary: "The numbers of the given columns.",
    parameters: [table("table"), columns("columns")],
    returns: "set",
    tableSteps: [{ does: "asks", columns: "columns" }],
    functionOnly: true,
  },
  (_rt, source, specifier) => resolveColumns(source, specifier),
);

function headerCheck(name: string, summary: string, isSilent: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [
        table("table"),
        columns("columns"),
        optional(oneOf("rule", RULES), "must exist"),
        repeated(oneOf("option", EXTRAS)),
      ],
      returns: "string",
      tableSteps: [{ does: "asks", columns: "columns" }, { does: "writes" }],
    },
    (_rt, source, specifier, rule, extras) => {
      const result = checkHeaders(source, specifier, rule, extras);
      if (Array.isArray(result)) {
        const isEmpty = rule === "must not exist" ? toSet(specifier).length === 0 : result.length === 0;
        return isEmpty ? "empty and ok" : "ok";
      }
      if (isSilent) return result.verdict;
      throw headerCheckFailed(source.name, result.verdict, result.detail, result.hint);
    },
  );
}

export const tableCheckHeaders = headerCheck("table check headers", "Fails unless the headers keep to a rule.", false);
export const tableCheckHeadersSilently = headerCheck(
  "table check headers silently",
  "Says whether the headers keep to a rule, or how they break it.",
  true,
);

function headerResolver(name: string): Builtin {
  return builtin(
    {
      name,
      summary: "Spells out ranges, shifts and '*' as header names or column numbers.",
      parameters: [
        table("table"),
        columns("columns"),
        optional(oneOf("option", ["use names", "prefer names", "use numbers"]), "prefer names"),
      ],
      returns: "set",
      tableSteps: [{ does: "asks", columns: "columns" }],
      functionOnly: true,
    },
    (_rt, source, specifier, option) =>
      resolveColumns(source, specifier).map((column) => {
        const header = source.text(0, column);
        const isUnambiguous = header !== "" && source.findColumn(header) === column;
        return option === "use names" || (option === "prefer names" && isUnambiguous) ? header : column;
      }),
  );
}

export const tableResolveHeaders = headerResolver("table resolve headers");
export const tableExpandHeaders = headerResolver("table expand headers");
