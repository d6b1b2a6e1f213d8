import type { Runtime } from "../../../run/runtime.js";
import type { TableContext } from "../../../tables/access/context.js";
import { rowRange } from "../../../tables/kernels/row-lists.js";
import type { Table } from "../../../tables/storage/table.js";
import { firstAtLeast } from "../../../values/order.js";
import { choose, keysOf } from "../../tables/shared/options.js";
import { RuleSieve } from "../shared/rule-sieve.js";
import { columnRules, expressionRule, firstBrokenRule, type Rule } from "../shared/rules.js";

/** So few are tested faster than they are sifted. */
const FEW_RULES = 8;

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
  /** Likewise for each list of candidates, where none is even likely. */
  private readonly misses = new Map<Int32Array, Verdict>();
  private sieve: RuleSieve | undefined = undefined;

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
    const likely = this.likelyRows(context, candidates);
    let objections: Map<number, string> | undefined;
    let exhausted: number | undefined;
    for (let at = 0; at < likely.length; at++) {
      const row = likely[at];
      const objection = this.objection(context, row);
      if (objection !== undefined) {
        (objections ??= new Map()).set(row, objection);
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
    if (objections) return this.mismatch(candidates, objections);
    if (!this.misses.has(candidates)) this.misses.set(candidates, this.mismatch(candidates));
    return this.misses.get(candidates)!;
  }

  /** Leaves out the candidates whose first rule cannot fit, so that a long list of values is not gone through. */
  private likelyRows({ table, row }: TableContext, candidates: Int32Array): ArrayLike<number> {
    const { rules, tested } = this.columns;
    if (candidates.length <= FEW_RULES || rules.length === 0) return candidates;
    const sieve = (this.sieve ??= this.siftRules());
    if (sieve.unsifted.length >= candidates.length) return candidates;
    return [...sieve.candidates(table.value(row, tested[0])), ...sieve.unsifted]
      .filter((likely) => candidates[firstAtLeast(candidates, likely)] === likely)
      .sort((one, other) => one - other);
  }

  private siftRules(): RuleSieve {
    const sieve = new RuleSieve(false);
    for (let row = 1; row < this.table.length; row++) sieve.add(row, this.table.text(row, this.columns.rules[0]));
    return sieve;
  }

  /** A candidate without an objection has been left out for its first rule. */
  private mismatch(candidates: Int32Array, objections?: ReadonlyMap<number, string>): Verdict {
    if (candidates.length === 0) return { result: "Not in ref list", explanations: [] };
    const lines = Array.from(candidates, (row) => objections?.get(row) ?? this.question(row, this.columns.rules[0]));
    return { result: "Mismatch", explanations: [lines.join("\n")], referenceRow: candidates.at(-1) };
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
