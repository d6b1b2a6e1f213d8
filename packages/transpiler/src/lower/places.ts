import { isSet, Soft, SYSTEM_VARIABLES } from "@b4pjs/runtime/declarations";
import { notAssignable } from "../diagnostics/catalogue.js";
import type { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import { constantString, constantValue } from "../ir/constants.js";
import type { CellsPlace, Expression, Place, VariablePlace } from "../ir/nodes.js";
import { DELETES, SEES_REFERENCE, type Use } from "../ir/uses.js";
import * as syntax from "../parse/syntax.js";
import type { Context } from "./context.js";
import { lowerExpression, lowerSpan } from "./expressions.js";

function lowerVariable(node: syntax.Variable, use: Use, context: Context): VariablePlace {
  // Before brackets, a keyword is a name like any other.
  const name =
    node.name.kind === "text"
      ? build.constant(new Soft(node.name.text), node.start)
      : lowerExpression(node.name, context);
  const keys = node.keys.map((key) => lowerExpression(key, context));
  const known = constantString(name);
  const isOwn = known !== undefined && !SYSTEM_VARIABLES.includes(known);
  // Keys may be sets, and so an empty path. Otherwise it is a member that is meant, not the variable.
  const isMember = keys.some((key) => !isSet(constantValue(key) ?? []));
  const meant = isMember ? use & ~(DELETES | SEES_REFERENCE) : use;
  const place = build.variable(isOwn ? context.unit.binding(known) : undefined, node.start, meant, keys);
  if (!isOwn) place.name = known === undefined ? name : build.constant(known, node.start);
  return place;
}

function lowerSpecifier(part: syntax.Specifier, context: Context): Expression {
  if (part.kind === "blank") return build.given({ helper: "WHOLE" }, part.start);
  if (part.kind === "colon") return build.operate("Pattern", part.start, [lowerExpression(part.value, context)]);
  return part.kind === "range" ? lowerSpan(part, context) : lowerExpression(part, context);
}

/** The table context that so many carets select. */
export function tableContext(carets: number, at: number, { cursors }: Context): Expression {
  const cursor = cursors.at(-1 - carets);
  return cursor
    ? build.temp(cursor, at)
    : build.operate("contextOf", at, carets > 0 ? [build.constant(carets, at)] : []);
}

function lowerCells({ table, carets, parts, start }: syntax.Cells, use: Use, context: Context): CellsPlace {
  const name = table && lowerExpression(table, context);
  if (name) context.lowering.program.tableNames.push(name);
  const mayDoWithout = name && carets === 0 && context.cursors.length === 0;
  return {
    kind: "cells",
    at: start,
    table: name && build.operate("namedTable", start, [name]),
    context: mayDoWithout ? build.given("context", start) : tableContext(carets, start, context),
    parts: parts.map((part) => lowerSpecifier(part, context)),
    use,
  };
}

/** Reports anything but a place, or with `isVariableOnly` anything but a variable. */
export function lowerPlace(node: syntax.Argument, use: Use, context: Context, isVariableOnly = false): Place {
  const inner = syntax.withoutParentheses(node);
  if (inner.kind === "variable") return lowerVariable(inner, use, context);
  if (inner.kind === "cells" && !isVariableOnly) return lowerCells(inner, use, context);
  const isWord = inner.kind === "text" || inner.kind === "number";
  const hint = isWord ? "A variable's name is followed by brackets: name[]." : undefined;
  const error = notAssignable(isVariableOnly ? "a variable" : "a variable or a table reference", hint);
  return {
    kind: "found",
    at: node.start,
    target: context.lowering.report(error, inner.start, inner.end - inner.start),
    use,
  };
}

/** Works out a place's name, keys and specifiers ahead. Gives a function that makes a use of the place. */
export function keepPlace(place: Place, ahead: Ahead): (use: Use) => Place {
  if (place.kind === "found") return (use) => ({ ...place, use });
  if (place.kind === "cells") {
    const table = place.table && ahead.keep(place.table, "table");
    const context = ahead.keep(place.context, "context");
    const parts = place.parts.map((part, index) => ahead.keep(part, index === 1 ? "row" : "column"));
    return (use) => ({ ...place, table: table?.(), context: context(), parts: parts.map((part) => part()), use });
  }
  const name = place.name && ahead.keep(place.name, "name");
  const keys = place.keys.map((key) => ahead.keep(key, "key"));
  return (use) => ({
    ...build.variable(
      place.binding,
      place.at,
      use,
      keys.map((key) => key()),
    ),
    name: name?.(),
  });
}
