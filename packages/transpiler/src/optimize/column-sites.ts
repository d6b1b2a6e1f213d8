// A cell whose column is constant goes through a `Header`, which finds the column again only when the table's layout
// changes.

import { numberIn, stringIn, toText } from "@b4pjs/runtime/declarations";
import * as build from "../ir/build.js";
import { constantString } from "../ir/constants.js";
import { CHANGES_TABLES, FAILS, READS_TABLES } from "../ir/flags.js";
import type { CellsPlace, Expression, Site, Temp } from "../ir/nodes.js";
import type { Program, Unit } from "../ir/program.js";
import { rewrite, walk } from "../ir/traverse.js";
import { ANY, NUMBER } from "../ir/types.js";
import { dropsText, isSeveral, shiftOf } from "./cell-access.js";

const READING = FAILS | READS_TABLES;

class ColumnSites {
  private readonly sites = new Map<unknown, Map<string, Site>>();
  /** The constant name of each cursor's table. */
  private readonly tables = new Map<Temp, string | undefined>();

  run(unit: Unit): void {
    walk(unit.body, (node) => {
      if (node.kind === "each") this.noteCursor(node.cursor, node.source);
      else if (node.kind === "declare") this.noteCursor(node.temp, node.value);
    });
    rewrite(unit, { expression: (node) => this.access(node, unit) });
  }

  private noteCursor(cursor: Temp, source: Expression | undefined): void {
    if (source?.kind === "operate") this.tables.set(cursor, constantString(source.operands[0]));
  }

  private access(node: Expression, unit: Unit): Expression | undefined {
    if (build.isOperation(node, "operand", "numeric")) {
      const [cell, ...symbol] = node.operands;
      const isCell =
        cell.kind === "ask" && cell.object.kind === "given" && (cell.member === "read" || cell.member === "value");
      return isCell
        ? build.ask(cell.object, "number", { flags: READING, gives: NUMBER }, [...cell.args!, ...symbol])
        : node;
    }
    if ((node.kind !== "read" && node.kind !== "store") || node.place.kind !== "cells") return node;
    const { table, context, parts, at } = node.place;
    const site = this.siteFor(node.place, unit);
    if (!site) return node;
    const own = (): Expression => build.ask(context, "table", { flags: 0, gives: ANY });
    const where = parts.length > 1 ? [table ?? own(), parts[1]] : [context];
    const suffix = parts.length > 1 ? "At" : "";
    const header = build.given({ site }, at);
    if (node.kind === "store")
      return build.ask(header, `write${suffix}`, { flags: READING | CHANGES_TABLES, gives: ANY }, [
        ...where,
        node.value,
      ]);
    return build.ask(
      header,
      !suffix && dropsText(node) ? "value" : `read${suffix}`,
      { flags: READING, gives: node.type },
      where,
    );
  }

  /** Uses that may take turns on different tables get different sites. */
  private siteFor({ table, context, parts: [column, row, lookup], at }: CellsPlace, unit: Unit): Site | undefined {
    const specifier = column.kind === "constant" ? (column.value ?? null) : null;
    if (shiftOf(column) !== undefined || (numberIn(specifier) ?? stringIn(specifier)) === undefined) return undefined;
    if (lookup || (row && isSeveral(row)) || (table && (!row || context.kind === "operate"))) return undefined;

    const named = table?.kind === "operate" ? constantString(table.operands[0]) : undefined;
    const current = context.kind === "temp" ? (this.tables.get(context.temp) ?? context.temp) : (unit.original ?? unit);
    const isOuter = context.kind === "operate" && context.operands.length > 0;
    const owner = table || isOuter ? (named ?? at) : current;
    const sites = this.sites.get(owner) ?? new Map<string, Site>();
    this.sites.set(owner, sites);
    const key = JSON.stringify(specifier);
    const hint = typeof specifier === "number" ? `column ${specifier}` : `${toText(specifier)} column`;
    if (!sites.has(key)) sites.set(key, { hint, create: build.operate("Header", at, [column]) });
    return sites.get(key);
  }
}

const sitesOf = new WeakMap<Program, ColumnSites>();

export function useColumnSites(unit: Unit, program: Program): void {
  if (!sitesOf.has(program)) sitesOf.set(program, new ColumnSites());
  sitesOf.get(program)!.run(unit);
}
