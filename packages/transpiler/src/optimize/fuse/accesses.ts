import { toText } from "@b4pjs/runtime/declarations";
import * as build from "../../ir/build.js";
import { Temp, type CellsPlace, type Expression, type Statement } from "../../ir/nodes.js";
import { clone } from "../../ir/traverse.js";
import { ANY, BOOLEAN, NUMBER, NUMERAL, STRING, type Type } from "../../ir/types.js";
import { shiftOf } from "../cell-access.js";
import { refuse, type Direction, type Frame } from "./frame.js";

/** One cell of the loop's table. */
export interface Address {
  /** Present for a constant header, which no other constant header can mean too. */
  readonly header: string | undefined;
  /** The column as it was written, if no round changes it. */
  readonly specifier: Expression | undefined;
  readonly column: () => Expression;
  readonly row: () => Expression;
  /** How many rows below the current one it lies, if that is known. */
  readonly rowShift: number | undefined;
  readonly at: number;
}

/** The columns that some code uses: those of these headers, or else any. */
export class ColumnSet {
  private readonly headers = new Set<string | undefined>();

  add(header: string | undefined): void {
    this.headers.add(header);
  }

  mayHave(header: string | undefined): boolean {
    return header === undefined ? this.headers.size > 0 : this.headers.has(header) || this.headers.has(undefined);
  }
}

export const headerOf = ({ parts: [column] }: CellsPlace): string | undefined =>
  column.kind === "constant" && typeof column.value === "string" ? column.value : undefined;

const hintFor = (specifier: Expression): string =>
  specifier.kind === "constant"
    ? `${typeof specifier.value === "number" ? "column " : ""}${toText(specifier.value!)}`
    : "chosen";

/** The reads and writes that a fused loop makes in its own table. */
export class Accesses {
  /** The row, the position along the row, or the number of the round. */
  readonly counter: Temp;
  /** For the top of each round. */
  readonly roundStart: Statement[] = [];
  isUsed = false;
  /** What a round has read so far. Overwriting any of it would change what the round does when it is started again. */
  private readonly seen = new ColumnSet();
  private readonly seenElsewhere = new ColumnSet();
  private hasSeenAny = false;
  private readonly held = new Map<string, (at: number) => Expression>();
  private readonly sources: (Temp | Expression)[] = [];
  private backups = 0;

  constructor(
    private readonly frame: Frame,
    private readonly direction: Direction,
    private readonly written: ColumnSet,
  ) {
    this.counter = new Temp({ rows: "row", cells: "index", counted: "round" }[direction], "block");
  }

  currentRow(at: number): Expression {
    if (this.direction === "rows") return build.temp(this.counter, at, NUMBER);
    return this.once("row", "row", () => this.frame.field("row", NUMBER))(at);
  }

  currentColumn(at: number): Expression {
    if (this.direction !== "cells") return this.frame.field("column", NUMBER);
    const listed = (): Expression => this.frame.read("columnAt", at, [build.temp(this.counter, at, NUMBER)], NUMBER);
    return this.once("column", "column", listed, this.roundStart)(at);
  }

  /** The number of a column that no round changes, or of `[.]` and its neighbours. */
  columnOf(specifier: Expression): () => Expression {
    const { at } = specifier;
    const shift = shiftOf(specifier);
    if (shift === undefined) {
      const found = (): Expression => this.frame.read("find", at, [clone(specifier)], NUMBER);
      const key = `find ${this.keyOf(specifier)}`;
      return () => this.once(key, `${hintFor(specifier)} at`, found)(at);
    }
    if (this.direction !== "cells") refuse();
    const shifted = (operator: "+" | "-" | "<"): Expression =>
      build.native(operator, at, [this.currentColumn(at), build.constant(Math.abs(shift), at)], NUMBER);
    if (shift >= 0) return () => (shift === 0 ? this.currentColumn(at) : shifted("+"));
    return () => build.conditional({ ...shifted("<"), type: BOOLEAN }, build.constant(0, at), shifted("-"));
  }

  /** The numbers of a set of columns that no round changes. */
  columnsOf(specifiers: Expression): Expression {
    const { at } = specifiers;
    return this.frame.hold("columns", this.frame.read("findAll", at, [specifiers], ANY), this.frame.prologue)(at);
  }

  /** `isCertain`: every round comes here, so the runtime may as well check the whole stretch at once. */
  number(address: Address, isPlain: boolean, isCertain: boolean): Expression {
    const { header, specifier, rowShift, at } = address;
    const { frame } = this;
    if (specifier && rowShift !== undefined && this.direction === "rows" && !this.written.mayHave(header)) {
      const member = isPlain ? "plainNumbers" : "numbers";
      const key = `${member} ${rowShift} ${this.keyOf(specifier)}`;
      const args = [clone(specifier), ...(rowShift === 0 ? [] : [build.constant(rowShift, at)])];
      if (isCertain || this.held.has(key)) {
        const numbers = this.once(key, hintFor(specifier), () => frame.read(member, at, args, ANY));
        this.isUsed = true;
        return build.native("[]", at, [numbers(at), address.row()], NUMBER);
      }
    }
    const read = this.read(isPlain ? "plainNumber" : "number", address, NUMBER);
    const number = frame.hold(header ?? "cell", read, frame.ahead);
    frame.doubts.push(build.native("!==", at, [number(at), number(at)], BOOLEAN));
    return number(at);
  }

  value(address: Address, dropsText: boolean): Expression {
    return this.read("value", address, NUMERAL | STRING, ...(dropsText ? [build.constant(true, address.at)] : []));
  }

  read(member: string, { header, column, row, rowShift, at }: Address, gives: Type, ...more: Expression[]): Expression {
    if (!rowShift) this.seen.add(header);
    else this.seenElsewhere.add(header);
    this.isUsed = true;
    return this.frame.read(member, at, [column(), row(), ...more], gives);
  }

  /** For code that reads cells by other means. */
  noteAnyRead(): void {
    this.hasSeenAny = true;
  }

  /** `isLast`: nothing can keep the round from ending once this is done. `mayBeSame`: the cell may hold that already. */
  store(target: Address, value: Expression | Address, isLast: boolean, mayBeSame: boolean, at: number): Statement[] {
    const { frame } = this;
    const isCopy = !("kind" in value);
    if (isCopy) this.value(value, false);
    const wasSeen =
      this.hasSeenAny ||
      this.seen.mayHave(target.header) ||
      (target.rowShift !== 0 && this.seenElsewhere.mayHave(target.header));
    const isRewritten = mayBeSame && this.seen.mayHave(target.header);
    const place = (): Expression[] => [target.column(), target.row()];
    const member = isCopy ? "copy" : value.type === NUMBER ? "setNumber" : isRewritten ? "update" : "set";
    const store = frame.change(member, at, [...place(), ...(isCopy ? [value.column(), value.row()] : [value])]);
    this.isUsed = true;
    if (!wasSeen || isLast) return [store];
    const round = [build.constant(this.backups++, at), build.temp(this.counter, at, NUMBER)];
    return [frame.change("backUp", at, [...round, ...place()]), store];
  }

  /** The same for two columns that are surely one. */
  private keyOf(specifier: Expression): string {
    if (specifier.kind === "constant") return JSON.stringify(specifier.value);
    const source = specifier.kind === "temp" ? specifier.temp : specifier;
    if (!this.sources.includes(source)) this.sources.push(source);
    return `computed ${this.sources.indexOf(source)}`;
  }

  private once(
    key: string,
    hint: string,
    value: () => Expression,
    where = this.frame.prologue,
  ): (at: number) => Expression {
    if (!this.held.has(key)) this.held.set(key, this.frame.hold(hint, value(), where));
    return this.held.get(key)!;
  }
}
