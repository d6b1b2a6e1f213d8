// JSON as web services and data frames give it, as one table.

import { missingField } from "../../errors/catalogue/exchange.js";
import { unreadableFile } from "../../errors/catalogue/files.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { Numeral } from "../../values/numeral.js";
import { withoutExponent } from "../exponent.js";
import { JsonContainer, JsonParser, type Json } from "./parse.js";
import { isJsonLines, jsonText } from "./read-table.js";

type JsonObject = JsonContainer & { readonly names: string[] };
type Field = readonly [header: string, value: Json];

const isObject = (json: Json | undefined): json is JsonObject =>
  json instanceof JsonContainer && json.names !== undefined;
const elementsOf = (json: Json | undefined): Json[] | undefined =>
  json instanceof JsonContainer && !json.names ? json.values : undefined;
const memberOf = ({ names, values }: JsonObject, name: string): Json | undefined => values[names.lastIndexOf(name)];
const isScalar = (json: Json): boolean => !(json instanceof JsonContainer);

function cellOf(json: Json): string {
  if (json instanceof JsonContainer) return jsonText(json);
  return json instanceof Numeral ? withoutExponent(json.text) : String(json ?? "");
}

/** An object's members under dotted headers. Arrays stay whole. */
function flattened(json: Json, header: string, fields: Field[] = []): Field[] {
  if (!isObject(json)) fields.push([header || "value", json]);
  else json.names.forEach((name, at) => flattened(json.values[at], header ? `${header}.${name}` : name, fields));
  return fields;
}

class RecordReader {
  /** Each header is looked up for each row. */
  private readonly columns = new Map<string, number>();
  private readonly onlyNull = new Set<string>();
  private readonly records: Field[][] = [];
  /** How much of the path some part of the document has, and the names that stand where it goes no further. */
  private reached = 0;
  private known = new Set<string>();
  private isFound = false;

  constructor(
    private readonly table: Table,
    private readonly file: string,
  ) {}

  read(json: Json, path: readonly string[]): void {
    if (path.length === 0) this.readWhole(this.rowsWithin(json));
    else this.descend(json, path, 0, undefined, "");
    if (path.length > 0 && !this.isFound && (this.known.size > 0 || isScalar(json))) {
      throw missingField(this.file, path.slice(0, this.reached + 1).join("."), [...this.known]);
    }
    this.fill();
  }

  /** Without a path: the one list of records inside an envelope, or else the document itself. */
  private rowsWithin(json: Json): Json {
    if (!isObject(json) || this.isFrame(json)) return json;
    const lists = flattened(json, "").filter(([, value]) => elementsOf(value)?.every((one) => !isScalar(one)));
    const filled = lists.filter(([, value]) => elementsOf(value)!.length > 0);
    if (filled.length <= 1) return (filled[0] ?? lists[0])?.[1] ?? json;
    const hint = `Give one as the path: ${filled.map(([name]) => `"${name}"`).join(", ")}.`;
    throw unreadableFile(this.file, "it has several lists of records", hint);
  }

  private isFrame(json: JsonObject): boolean {
    return this.splitFrame(json) !== undefined || this.columnsIn(json) !== undefined;
  }

  /** Headers and rows apart, as pandas and many query services give them. */
  private splitFrame(json: JsonObject): Json[][] | undefined {
    const headers = elementsOf(memberOf(json, "columns"));
    const rows = elementsOf(memberOf(json, "data") ?? memberOf(json, "rows"))?.map(elementsOf);
    return headers?.every(isScalar) && rows?.every((row) => row !== undefined) ? [headers, ...rows] : undefined;
  }

  /** An object of columns: arrays of plain values, or objects with the same row numbers as names. */
  private columnsIn({ values }: JsonObject): Json[][] | undefined {
    const [first] = values;
    if (!(first instanceof JsonContainer) || !values.some((one) => (one as JsonContainer | null)?.values?.length))
      return undefined;
    const keys = first.names?.join();
    const isColumn = (one: Json): one is JsonContainer =>
      one instanceof JsonContainer &&
      one.names?.join() === keys &&
      one.values.length === first.values.length &&
      one.values.every(isScalar);
    return /^[\d,]*$/.test(keys ?? "") && values.every(isColumn) ? values.map((column) => column.values) : undefined;
  }

  private readWhole(json: Json): void {
    const { table } = this;
    const elements = elementsOf(json);
    const lists = isObject(json) ? this.splitFrame(json) : elements?.map(elementsOf);
    const columns = isObject(json) && !lists ? this.columnsIn(json) : undefined;
    if (lists?.every((list) => list !== undefined)) for (const list of lists) table.appendRow(list.map(cellOf));
    else if (columns) {
      table.appendRow((json as JsonObject).names);
      columns[0].forEach((_, row) => table.appendRow(columns.map((column) => cellOf(column[row]))));
    } else for (const element of elements ?? [json]) this.records.push(element === null ? [] : flattened(element, ""));
  }

  /** `outer` has the fields of the records around, once the path has gone through an array. */
  private descend(json: Json, path: readonly string[], step: number, outer: Field[] | undefined, header: string): void {
    const elements = elementsOf(json);
    if (step === path.length) {
      this.isFound = true;
      if (!outer) return this.readWhole(json);
      // A record without inner elements keeps a row, so that it is not lost.
      const inner = json === null ? [] : (elements ?? [json]);
      if (inner.length === 0) this.records.push(outer);
      for (const element of inner) this.records.push(flattened(element, header, [...outer]));
    } else if (elements && /^\d+$/.test(path[step]) && Number(path[step]) < elements.length) {
      this.descend(elements[Number(path[step])], path, step + 1, outer, header);
    } else if (elements?.length) {
      for (const element of elements) this.descend(element, path, step, outer ?? [], header);
    } else this.descendInto(json, path, step, outer, header);
  }

  private descendInto(
    json: Json,
    path: readonly string[],
    step: number,
    outer: Field[] | undefined,
    header: string,
  ): void {
    if (!isObject(json)) return void (outer && this.records.push(outer));
    // A name may have dots of its own.
    let end = path.length;
    while (end > step && !json.names.includes(path.slice(step, end).join("."))) end--;
    const name = end > step ? path.slice(step, end).join(".") : undefined;
    const within = (member: string): string => (header ? `${header}.${member}` : member);
    const around = outer && [...outer];
    json.names.forEach((other, at) => other !== name && around && flattened(json.values[at], within(other), around));
    if (name !== undefined) return this.descend(memberOf(json, name)!, path, end, around, around ? within(name) : "");
    if (step > this.reached) [this.reached, this.known] = [step, new Set()];
    if (step === this.reached) for (const other of json.names) this.known.add(other);
    if (around) this.records.push(around);
  }

  private fill(): void {
    const { table, records, columns, onlyNull } = this;
    const headers = new Set<string>();
    for (const fields of records) {
      for (const [header, value] of fields) {
        if (value !== null) onlyNull.delete(header);
        else if (!headers.has(header)) onlyNull.add(header);
        headers.add(header);
      }
    }
    // A null that stands for an object leaves that object's columns blank, and needs none of its own.
    const parents = new Set(
      [...headers].flatMap((header) => [...header.matchAll(/\./g)].map(({ index }) => header.slice(0, index))),
    );
    for (const header of headers)
      if (!(onlyNull.has(header) && parents.has(header))) columns.set(header, table.addHeader(header));
    for (const fields of columns.size > 0 ? records : []) {
      const row = table.length;
      table.extendRow(row, columns.size);
      for (const [header, value] of fields) {
        if (value === null) continue;
        const column = columns.get(header)!;
        if (table.text(row, column) !== "")
          throw unreadableFile(this.file, `record ${row} has two values for '${header}'`);
        table.set(row, column, cellOf(value));
      }
    }
  }
}

/** Each text of `path` is one name, or several with dots between them. */
export function readJsonRecords(
  rt: Runtime,
  table: Table,
  file: string,
  text: string,
  path: readonly string[] = [],
): void {
  const parser = new JsonParser(rt, file, text);
  if (parser.token === "") return;
  const document = isJsonLines(file, text) ? parser.sequence() : parser.document();
  new RecordReader(table, file).read(
    document,
    path.filter((part) => part !== "").flatMap((part) => part.split(".")),
  );
}
