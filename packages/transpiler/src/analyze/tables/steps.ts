// Applies to the known tables what a built-in's declaration says of it.

import {
  commaList,
  isSet,
  numberIn,
  parameterAt,
  Soft,
  stringIn,
  toSet,
  toText,
  type TableStep,
  type Value,
} from "@b4pjs/runtime/declarations";
import type { BuiltinCall, Expression } from "../../ir/nodes.js";
import * as facts from "./facts.js";
import { columnOf, UNKNOWN_TABLE, type Column, type TableFact } from "./facts.js";

/** Which part of which file a script loads. */
export interface DataRequest {
  readonly path: string;
  /** For a workbook. */
  readonly sheet?: string | number;
  /** For a database. */
  readonly query?: string;
  readonly format?: string;
  readonly selection?: readonly string[];
}

export interface FirstRows {
  readonly rows: readonly (readonly string[])[];
  /** Later rows may bring more headers, as in a long JSON file. */
  readonly isOpen?: boolean;
}

/** One element of an argument. Its value is undefined if only the run knows it. */
export interface Part {
  readonly at: number;
  readonly value: Value | undefined;
}

/** What the steps need of the analysis that takes them. An undefined name is a computed one, and may mean any table. */
export interface Tables {
  partsOf(node: Expression): Part[];
  fact(name: string | undefined): TableFact;
  /** Changes a table that exists. */
  change(name: string | undefined, change: (fact: TableFact) => TableFact): void;
  replace(name: string | undefined, fact: TableFact): void;
  /** Notes a mention. False if the header is needed and missing. */
  sightHeader(table: string | undefined, part: Part, isNeeded: boolean): boolean;
  /** Notes a header that a built-in passes over if it is missing. `beside` are the others that the call names. */
  sightWanted(table: string | undefined, part: Part, beside: readonly Part[]): void;
  sightTable(part: Part, use: "needs" | "makes" | "names"): void;
  peek(request: DataRequest): FirstRows | undefined;
  noteSaved(path: string | undefined): void;
  relax(): void;
}

const MOST_SAMPLES = 5;

export const nameIn = (part: Part | undefined): string | undefined => stringIn(part?.value ?? null);

/** The header that a part names, unless it is a number, a pattern, a shift or another of the symbols. */
export function headerIn(part: Part): string | undefined {
  const name = nameIn(part);
  return part.value instanceof Soft && /^(\.{0,2}|#row|[<>].*)$|[*?,]/s.test(name!) ? undefined : name;
}

function headersIn(parts: readonly Part[]): string[] | undefined {
  const names = parts.map(headerIn);
  return names.includes(undefined) ? undefined : (names as string[]);
}

function tableOf(first: FirstRows | undefined, at: number): TableFact {
  const [headers = [], ...rows] = first?.rows ?? [];
  // A blank first row is not yet the header row.
  if (headers.every((name) => name.trim() === "")) return UNKNOWN_TABLE;
  const samplesOf = (index: number): string[] => rows.slice(0, MOST_SAMPLES).map((row) => row[index] ?? "");
  return facts.tableWith(
    headers.map((name, index) => ({ name, at, samples: samplesOf(index) })),
    first!.isOpen,
  );
}

export class StepsOfCall {
  private readonly args = new Map<string, Expression[]>();
  private readonly firstTable: string | undefined;
  private isFaulty = false;

  constructor(
    private readonly call: BuiltinCall,
    private readonly tables: Tables,
  ) {
    call.args.forEach((argument, index) => {
      const name = parameterAt(call.signature, index)?.name ?? "";
      this.args.set(name, [...(this.args.get(name) ?? []), argument]);
    });
    const { parameters, repeating = [] } = call.signature;
    this.firstTable = [...parameters, ...repeating].find(
      ({ name, type }) => /\btables?$/.test(name) || type === "a table name",
    )?.name;
  }

  /** The table that a step is about. */
  tableName(parameter = this.firstTable): string | undefined {
    return nameIn(this.parts(parameter)[0]);
  }

  /** Notes every table and header that the arguments name, before anything changes. */
  sightArguments(): void {
    const { signature, args } = this.call;
    args.forEach((argument, index) => {
      const { name = "", type = "" } = parameterAt(signature, index) ?? {};
      const isNeeded = type.startsWith("a table name");
      if (isNeeded || /\btables?$/.test(name)) {
        for (const part of this.tables.partsOf(argument)) this.tables.sightTable(part, isNeeded ? "needs" : "names");
      } else if (type.startsWith("a header name")) {
        for (const part of this.tables.partsOf(argument)) this.tables.sightHeader(this.tableName(), part, false);
      }
    });
  }

  take(step: TableStep): void {
    const { tables } = this;
    const { at } = this.call;
    const name = this.tableName(step.table);
    if (step.table && !this.args.has(step.table)) return;
    if ("columns" in step) return this.args.has(step.columns) ? this.takeOnColumns(step, name) : undefined;
    switch (step.does) {
      case "copies":
      case "moves": {
        const fact = this.existing(name);
        if (step.does === "moves" && name !== undefined) {
          tables.replace(name, facts.lostTable({ name, at, newName: this.tableName(step.into) }));
        }
        return this.make(step.into, () => fact);
      }
      case "shares columns": {
        const [source, own] = [this.existing(name), this.existing(this.tableName(step.into))];
        const joined = facts.withInserted(own, source.columns);
        return this.make(step.into, () => (source.isOpen ? facts.opened(joined) : joined));
      }
      case "writes": {
        const isHarmless = ({ value }: Part): boolean => (numberIn(value ?? null) ?? 0) >= 1;
        if (!step.row || !this.parts(step.row).every(isHarmless)) tables.change(name, facts.opened);
        return;
      }
      case "thins":
        return name === undefined ? undefined : tables.change(name, facts.thinned);
      case "makes":
        return this.make(step.table, () => UNKNOWN_TABLE);
      case "tests": {
        const fact = tables.fact(name);
        const isCertain = name !== undefined && fact.mayExist && !fact.mayBeUntouched && !fact.loss;
        return isCertain ? undefined : tables.replace(name, facts.opened(fact));
      }
      case "deletes":
        for (const lost of this.parts(this.firstTable).map(nameIn)) {
          if (lost !== undefined) tables.replace(lost, facts.lostTable({ name: lost, at }));
        }
        return;
      case "fills":
        return this.make(undefined, () => this.filled(this.args.get(step.rows)?.[0]));
      case "declares":
        return this.make(undefined, () =>
          this.declared(this.parts(step.rules), step.also ? this.parts(step.also) : []),
        );
      case "loads": {
        const [[path], [format], selection] = [step.file, step.format, step.selection].map((one) => this.parts(one));
        const isKnown = path && [path, format, ...selection].every((part) => !part || nameIn(part) !== undefined);
        const request = { path: nameIn(path)!, format: nameIn(format), selection: selection.map(nameIn) as string[] };
        return this.make(undefined, () => tableOf(isKnown ? tables.peek(request) : undefined, path?.at ?? at));
      }
      case "loads sheets": {
        const [file] = this.parts(step.file);
        const sheets = this.args.has(step.sheets) ? this.parts(step.sheets) : [{ at, value: 0 }];
        return this.make(undefined, (index) => {
          const [path, sheet] = [nameIn(file), nameIn(sheets[index]) ?? numberIn(sheets[index]?.value ?? null)];
          return tableOf(
            path === undefined || sheet === undefined ? undefined : tables.peek({ path, sheet }),
            file?.at ?? at,
          );
        });
      }
      case "loads query": {
        const [file] = this.parts(step.file);
        const [path, query] = [nameIn(file), nameIn(this.parts(step.query)[0])];
        const isKnown = path !== undefined && query !== undefined;
        return this.make(undefined, () => tableOf(isKnown ? tables.peek({ path, query }) : undefined, file?.at ?? at));
      }
      case "saves":
        return this.call.args.length > 0 ? tables.noteSaved(step.file && nameIn(this.parts(step.file)[0])) : undefined;
      case "relaxes": {
        const given = this.call.args.slice(1).flatMap((argument) => tables.partsOf(argument));
        if (given.some(({ value }) => value === undefined || step.words.includes(toText(value)))) tables.relax();
      }
    }
  }

  private takeOnColumns(step: Extract<TableStep, { columns: string }>, name: string | undefined): void {
    const { tables } = this;
    const { at } = this.call;
    const parts = this.parts(step.columns);
    const headers = headersIn(parts);
    for (const part of parts) if (!tables.sightHeader(name, part, step.does === "needs")) this.isFaulty = true;
    if (/^(drops|keeps|leads|renames)$/.test(step.does))
      for (const part of parts) tables.sightWanted(name, part, parts);
    const named = parts.flatMap((part): Column | [] => (nameIn(part) ? { name: nameIn(part)!, at: part.at } : []));
    const isKnown = parts.every(({ value }) => value !== undefined);
    const pick = (fact: TableFact): Column[] => headers!.flatMap((header) => columnOf(fact, header) ?? []);

    switch (step.does) {
      case "asks":
        return name === undefined
          ? undefined
          : tables.change(name, (fact) => {
              const asked = facts.withAdded(fact, named);
              return asked === fact ? fact : facts.thinned(asked);
            });
      case "adds":
      case "inserts":
        return tables.change(name, (fact) => {
          const grown =
            step.does === "inserts"
              ? facts.withInserted(fact, named, nameIn(this.parts(step.before)[0]))
              : facts.withAdded(fact, named);
          return isKnown ? grown : facts.opened(grown);
        });
      case "leads":
        if (name === undefined || !headers) return;
        return tables.change(name, (fact) => ({ ...fact, columns: [...new Set([...pick(fact), ...fact.columns])] }));
      case "drops":
        if (name === undefined) return;
        return tables.change(name, (fact) => {
          if (!headers || (step.unless && this.args.has(step.unless))) return facts.thinned(fact);
          return facts.withColumns(
            fact,
            fact.columns.filter((column) => column.isRepeated || !headers.includes(column.name)),
            at,
          );
        });
      case "keeps": {
        const keep = (fact: TableFact): TableFact => {
          if (!headers || this.isFaulty) return facts.thinned(fact);
          // Whatever an open table had, these are all that it can have now.
          const kept = pick(fact.isOpen ? facts.withAdded(fact, named) : fact);
          return { ...facts.withColumns(fact, kept, at), isOpen: false };
        };
        if (step.into) return this.make(step.into, () => keep(this.existing(name)));
        return name === undefined ? undefined : tables.change(name, keep);
      }
      case "renames":
        return tables.change(name, (fact) => this.renamed(fact, parts, this.parts(step.to)));
    }
  }

  private renamed(fact: TableFact, from: readonly Part[], to: readonly Part[]): TableFact {
    const isList = from.length > 1 && to.length === 1 && to[0].value !== undefined;
    const given = isList ? commaList(to[0].value!).map((value) => ({ at: to[0].at, value })) : to;
    const headers = headersIn(from);
    if (!headers || this.isFaulty || given.length !== from.length || given.some(({ value }) => value === undefined)) {
      return facts.opened(
        facts.withAdded(
          fact,
          given.flatMap((part): Column | [] => (nameIn(part) ? { name: nameIn(part)!, at: part.at } : [])),
        ),
      );
    }
    const added = given.map(({ at, value }) => ({ name: toText(value!), at }));
    const columns = fact.columns.flatMap((column) => {
      const successors = added.filter((_, index) => headers[index] === column.name);
      const stays = successors.length === 0 || column.isRepeated;
      return [...successors.map((one) => ({ ...one, samples: column.samples })), ...(stays ? [column] : [])];
    });
    const newNames = new Map(headers.map((header, index) => [header, added[index].name]));
    const result = facts.withColumns(fact, columns, this.call.at, newNames);
    return fact.isOpen ? facts.withAdded(result, added) : result;
  }

  private declared(rules: readonly Part[], added: readonly Part[]): TableFact {
    if (rules.length === 0) return UNKNOWN_TABLE;
    const firsts = rules.map(({ at, value }) => ({ at, value: isSet(value) ? value[0] : undefined }));
    const parts = [...firsts, ...added.filter((part) => nameIn(part) !== "")];
    const columns = parts.flatMap(({ at, value }) => (value === undefined ? [] : { name: toText(value), at }));
    return facts.tableWith(columns, columns.length < parts.length);
  }

  private filled(rows: Expression | undefined): TableFact {
    const { tables } = this;
    const [first, ...others] = rows ? tables.partsOf(rows) : [];
    const written = rows?.kind === "set" && rows.elements[0]?.kind === "set" ? rows.elements[0] : undefined;
    if (!written && !isSet(first?.value ?? null)) return UNKNOWN_TABLE;
    const cells = written ? tables.partsOf(written) : toSet(first.value!).map((value) => ({ at: first.at, value }));
    const columns = cells.flatMap(({ at, value }, index) => {
      const samples = others
        .slice(0, MOST_SAMPLES)
        .flatMap((row) => (isSet(row.value ?? null) ? toText(toSet(row.value!)[index] ?? "") : []));
      return value === undefined || isSet(value) ? [] : { name: toText(value), at, samples };
    });
    return columns.every(({ name }) => name.trim() === "")
      ? UNKNOWN_TABLE
      : facts.tableWith(columns, columns.length < cells.length);
  }

  private parts(parameter: string | undefined): Part[] {
    return (this.args.get(parameter ?? "") ?? []).flatMap((argument) => this.tables.partsOf(argument));
  }

  /** A table that is missing has been reported, or was given by the caller. */
  private existing(name: string | undefined): TableFact {
    const fact = this.tables.fact(name);
    return fact.mayExist ? { ...fact, mayBeUntouched: false, loss: undefined } : UNKNOWN_TABLE;
  }

  private make(parameter: string | undefined, factAt: (index: number) => TableFact): void {
    this.parts(parameter ?? this.firstTable).forEach((part, index) => {
      const name = nameIn(part);
      // Some built-ins read a softquoted name with commas as a list.
      const isPlain = name !== undefined && !(part.value instanceof Soft && name.includes(","));
      this.tables.replace(isPlain ? name : undefined, isPlain ? factAt(index) : UNKNOWN_TABLE);
      this.tables.sightTable(part, "makes");
    });
  }
}
