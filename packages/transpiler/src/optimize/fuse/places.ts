import { hasWildcards, Soft, stringIn } from "@b4pjs/runtime/declarations";
import * as build from "../../ir/build.js";
import type { BuiltinCall, CellsPlace, Expression, Operate } from "../../ir/nodes.js";
import { clone } from "../../ir/traverse.js";
import { ANY, BOOLEAN, isOnly, NUMBER, NUMERAL, SET } from "../../ir/types.js";
import { endsOf, isOpen, isSeveral, mayBeCurrent, shiftOf } from "../cell-access.js";
import { dropsTextOf, seriesCells } from "../series-forms.js";
import { headerOf, type Accesses, type Address } from "./accesses.js";
import { refuse, type Frame, type Subject } from "./frame.js";
import type { Values } from "./values.js";

/** Translates table references for a fused loop. */
export class Places {
  constructor(
    private readonly subject: Subject,
    private readonly frame: Frame,
    private readonly accesses: Accesses,
    private readonly values: Values,
  ) {}

  /** Undefined for anything but one cell of the loop's table. */
  addressOf(place: CellsPlace): Address | undefined {
    const [column, row] = this.partsAtHome(place) ?? [];
    if (!column || place.parts.some(isSeveral) || column.type === SET || (row && !(row.type & NUMBER)))
      return undefined;
    const specifier = this.steadyColumn(column);
    return {
      header: headerOf(place),
      specifier,
      column: this.columnFor(column, specifier),
      row: this.rowFor(row, place.at),
      rowShift: row ? this.rowShiftOf(row) : 0,
      at: place.at,
    };
  }

  /** The cell that an expression reads, if that is all it does. */
  addressIn(node: Expression): Address | undefined {
    return node.kind === "read" && node.place.kind === "cells" ? this.addressOf(node.place) : undefined;
  }

  /** A cell can be compared with a blank or a pattern without its text being made. */
  textTest({ operation, operands, at }: Operate): Expression | undefined {
    if ((operation !== "equal" && operation !== "same") || operands.length !== 2) return undefined;
    const wanted = operands[1].kind === "constant" ? (operands[1].value ?? null) : null;
    const isPattern = operation === "equal" && wanted instanceof Soft && hasWildcards(wanted.text);
    const address = isPattern || stringIn(wanted) === "" ? this.addressIn(operands[0]) : undefined;
    if (!address || !isPattern) return address && this.accesses.read("isBlank", address, BOOLEAN);
    const create = build.operate("CellPattern", at, [build.constant(wanted.text, at)]);
    return this.accesses.read("fits", address, BOOLEAN, build.given({ site: { hint: "cell pattern", create } }, at));
  }

  /** `sum` or one of its kin, on a range or a set of columns in the loop's table. */
  series(call: BuiltinCall): Expression | undefined {
    const place = seriesCells(call);
    const [column, row] = (place && this.partsAtHome(place)) ?? [];
    const [member, ...where] = (column && this.rangeOf(column, row, call.at)) ?? [];
    if (!member) return undefined;
    this.accesses.noteAnyRead();
    this.accesses.isUsed = true;
    const cells = this.frame.read(member, call.at, [...where, build.constant(dropsTextOf(call), call.at)], ANY);
    return { ...call, form: "series", args: [cells] };
  }

  /** Lookups, other ranges and other tables go the general way, but cannot rely on a cursor that stands still. */
  other(place: CellsPlace): CellsPlace {
    const { accesses, subject, values } = this;
    const { at, context, parts } = place;
    const table = place.table && values.of(place.table);
    accesses.isUsed ||= this.isAtHome(place);
    if (subject.direction === "counted" || !subject.isHome(context)) {
      const given = context.kind === "given" ? context : values.of(context);
      return { ...place, table, context: given, parts: parts.map((part) => values.of(part)) };
    }
    const columnOf = (part: Expression): Expression => {
      if (!table && part.kind === "constant" && stringIn(part.value ?? null) !== undefined)
        return accesses.columnOf(part)();
      const given = values.of(part);
      return given.kind !== "given" && mayBeCurrent(given) ? refuse() : given;
    };
    const [column, row, wanted] = parts;
    const ends = endsOf(column);
    return {
      ...place,
      table: table ?? this.frame.field("table"),
      context: build.given("context", at),
      parts: [
        ends ? build.operate("Span", column.at, ends.map(columnOf), ANY) : columnOf(column),
        row ? values.of(row) : accesses.currentRow(at),
        ...(wanted ? [columnOf(wanted)] : []),
      ],
    };
  }

  private isAtHome({ table, context }: CellsPlace): boolean {
    return this.subject.isHome(this.values.resolved(table ?? context));
  }

  /** The column and row of a reference to the loop's table that is no lookup. */
  private partsAtHome(place: CellsPlace): (Expression | undefined)[] | undefined {
    const { table, parts } = place;
    const isPlain = this.isAtHome(place) && (parts.length === 2 || (parts.length === 1 && !table));
    return isPlain ? parts.map((part) => this.values.resolved(part)) : undefined;
  }

  /** The method of the `Fusion` that lists these cells, and its arguments. */
  private rangeOf(column: Expression, row: Expression | undefined, at: number): [string, ...Expression[]] | undefined {
    const [across, down] = [endsOf(column), endsOf(row)];
    const columnFor = (part: Expression): Expression => this.columnFor(part, this.steadyColumn(part))();
    if (down) {
      if (isSeveral(column) || column.type === SET || !down.every((end) => !isOpen(end) && end.type & NUMBER))
        return undefined;
      return ["down", columnFor(column), ...down.map((end) => this.numberFor(end)())];
    }
    if (row && (isSeveral(row) || !(row.type & NUMBER))) return undefined;
    if (across) {
      const ends = across.map((end, index) => columnFor(isOpen(end) ? build.constant(index === 0 ? 0 : -1, at) : end));
      return ["across", ...ends, this.rowFor(row, at)()];
    }
    const listed = column.type === SET ? this.steadyColumn(column) : undefined;
    return listed && ["among", this.accesses.columnsOf(listed), this.rowFor(row, at)()];
  }

  /** A column that no round changes, in a form that may stand ahead of the loop. */
  private steadyColumn(column: Expression): Expression | undefined {
    if (shiftOf(column) !== undefined || !this.values.isSteady(column)) return undefined;
    const [tests, translated] = this.frame.prepared(() => this.values.of(column, false));
    // A variable that is not set leads to no column, so it needs no test.
    return tests.length === 0 || build.readBinding(column) ? translated : refuse();
  }

  private columnFor(column: Expression, steady: Expression | undefined): () => Expression {
    return steady || shiftOf(column) !== undefined ? this.accesses.columnOf(steady ?? column) : this.numberFor(column);
  }

  private rowFor(row: Expression | undefined, at: number): () => Expression {
    return row ? this.numberFor(row) : () => this.accesses.currentRow(at);
  }

  /** A row or column that changes from round to round has to be a number. */
  private numberFor(part: Expression): () => Expression {
    const given = this.values.of(part, true);
    if (!isOnly(given.type, NUMERAL)) refuse();
    const number = given.type === NUMBER ? given : build.operate("numeric", part.at, [given], NUMBER);
    // What the number rests on has to be certain before a cell is looked for.
    this.frame.settleDoubts();
    return () => clone(number);
  }

  private rowShiftOf(row: Expression): number | undefined {
    if (!build.isOperation(row, "add", "subtract")) return undefined;
    const [current, step] = row.operands;
    const isCurrent = current.kind === "ask" && current.member === "row" && this.subject.isHome(current.object);
    if (!isCurrent || step.kind !== "constant" || !Number.isInteger(step.value)) return undefined;
    return row.operation === "add" ? (step.value as number) : -(step.value as number);
  }
}
