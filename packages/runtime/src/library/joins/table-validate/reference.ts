import type { Runtime } from "../../../run/runtime.js";
import type { TableContext } from "../../../tables/access/context.js";
import { choose, keysOf } from "../../tables/shared/options.js";
import { rowRange } from "../../../tables/kernels/row-lists.js";
import { columnRules, expressionRule, firstBrokenRule, type Rule } from "../shared/rules.js";
import type { Table } from "../../../tables/storage/table.js";

/** How many rows of a group must and may fit a reference row. */
export const QUANTITIES = {
  "min 0": { least: 0, most: Infinity },
  "equal 0": { least: 0, most: 0 },
  "min 1": { least: 1, most: Infinity },
  "equal 1": { least: 1, most: 1 },
  "max 1": { least: 0, most: 1 },
};

export interface Verdict {
  readonly result: "OK" | "Mismatch" | "Not in ref list" | "Too many";
  readonly explanations: readonly string[];
  readonly referenceRow?: number;
}

interface ReferenceColumns {
  readonly rules: readonly number[];
  /** The target's columns that they test. */
  readonly tested: readonly number[];
  readonly check: number | undefined;
  readonly quantity: number | undefined;
}

/** The table of rules that `table validate` holds rows against. */
export class Reference {
  readonly quantities: { least: number; most: number }[];
  private readonly rules: ((row: number) => Rule)[];
  private readonly checks: Rule[] = [];
  /** One for each reference row serves all the rows that fit it. */
  private readonly approvals: Verdict[] = [];

  constructor(
    private readonly rt: Runtime,
    private readonly table: Table,
    private readonly columns: ReferenceColumns,
  ) {
    this.rules = columns.rules.map((column) => columnRules(rt, table, column, false));
    this.quantities = Array.from(rowRange(0, table.length), (row) => {
      const text = (row > 0 && this.cell(row, columns.quantity)) || "min 0";
      return QUANTITIES[choose("comparison direction", text, keysOf(QUANTITIES))];
    });
  }

  /** Holds the context's row against these reference rows. `uses` counts how often its group has fitted each. */
  judge(context: TableContext, candidates: Int32Array, uses: Map<number, number>): Verdict {
    let explanations: string[] | undefined;
    let exhausted: number | undefined;
    for (let at = 0; at < candidates.length; at++) {
      const row = candidates[at];
      const objection = this.objection(context, row);
      if (objection !== undefined) {
        (explanations ??= []).push(objection);
        continue;
      }
      const used = uses.get(row) ?? 0;
      if (used < this.quantities[row].most) {
        uses.set(row, used + 1);
        return (this.approvals[row] ??= { result: "OK", explanations: [], referenceRow: row });
      }
      exhausted ??= row;
      // No later rule can allow what this one forbids.
      if (used === 0) break;
    }
    if (exhausted !== undefined) {
      const allowed = this.quantities[exhausted].most === 0 ? "no row" : "only one row";
      return { result: "Too many", explanations: [`Reference row ${exhausted} allows ${allowed}.`] };
    }
    return {
      result: candidates.length > 0 ? "Mismatch" : "Not in ref list",
      explanations: explanations ?? [],
      referenceRow: candidates.at(-1),
    };
  }

  private cell(row: number, column: number | undefined): string {
    return column === undefined ? "" : this.table.text(row, column).trim();
  }

  private question(row: number, column: number): string {
    return `[${this.table.text(0, column)}] = '${this.table.text(row, column)}'?`;
  }

  private objection(context: TableContext, row: number): string | undefined {
    const { columns } = this;
    const broken = firstBrokenRule(this.rules, row, context, columns.tested);
    if (broken >= 0) return this.question(row, columns.rules[broken]);
    if (columns.check === undefined) return undefined;
    const code = this.cell(row, columns.check).replace(/^:/, "");
    if (code === "") return undefined;
    context.column = undefined;
    return (this.checks[row] ??= expressionRule(this.rt, code))(context)
      ? undefined
      : this.question(row, columns.check);
  }
}
