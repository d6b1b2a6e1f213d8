import type { ColumnMetaData, FileMetaData, RowGroup, SchemaTree } from "hyparquet";
import { unreadableFile } from "../../errors/catalogue/files.js";
import { checkSize, MAX_ELEMENTS } from "../../errors/limits.js";
import { Column } from "../../tables/storage/column.js";
import type { Table } from "../../tables/storage/table.js";
import { startsWith } from "../../values/bytes.js";
import { engine } from "../engines/load.js";
import { jsonText, Literal, numberLiteral } from "../typed/cells.js";
import { checkShape, chosenFields, readingFile, takeColumns } from "../typed/loading.js";
import { FlatColumn } from "./flat-column.js";
import { leafReading, type LeafReading } from "./leaf-cells.js";
import { checkIndex, readPages, type Leaf, type Page, type RawValues } from "./pages.js";

const MOST_LEVELS = 255;

/** Reads no more than the end of the file. */
function metadataOf(path: string, bytes: Uint8Array): FileMetaData {
  if (startsWith(bytes, "PARE", bytes.length - 4)) throw unreadableFile(path, "it is an encrypted Parquet file");
  if (bytes.length < 12 || !startsWith(bytes, "PAR1", bytes.length - 4)) {
    throw unreadableFile(
      path,
      startsWith(bytes, "PAR1") ? "it is a truncated Parquet file" : "it is not a Parquet file",
    );
  }
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 8, true);
  const footer = new Uint8Array(bytes.subarray(Math.max(0, bytes.length - 8 - length)));
  return engine("parquet").parquetMetadata(footer.buffer, { geoparquet: false });
}

function leavesOf({ element, children, path }: SchemaTree, defined = 0, repeated = 0): Leaf[] {
  if (element.repetition_type !== "REQUIRED") defined++;
  if (element.repetition_type === "REPEATED") repeated++;
  if (defined > MOST_LEVELS) throw new Error("its values are nested too deeply");
  return children.length > 0
    ? children.flatMap((child) => leavesOf(child, defined, repeated))
    : [{ element, path, defined, repeated }];
}

function chunkOf({ columns }: RowGroup, index: number): ColumnMetaData {
  const { meta_data: chunk, file_path: elsewhere } = columns[index];
  if (!chunk || elsewhere) throw new Error("a column is encrypted or lies in another file");
  return chunk;
}

function joinedLevels(pages: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(pages.reduce((sum, { length }) => sum + length, 0));
  pages.reduce((at, page) => (all.set(page, at), at + page.length), 0);
  return all;
}

type LeafData =
  Parameters<ReturnType<typeof engine<"parquet">>["assembleColumn"]>[1] extends Map<string, infer Data> ? Data : never;

/** The parts of a variant stay as they are stored, for hyparquet to decode. */
function nestedLeaf(bytes: Uint8Array, chunk: ColumnMetaData, leaf: Leaf, isInVariant: boolean): LeafData {
  const reading = leafReading(leaf.element);
  const converted = (values: RawValues): unknown[] => {
    if (isInVariant && /^(metadata|value)$/.test(leaf.element.name))
      return Array.from({ length: values.length }, (_, index) => values.at(index));
    const cellAt = reading.over(values);
    return Array.from({ length: values.length }, (_, index) => {
      const cell = cellAt(index);
      return reading.json === "string"
        ? cell
        : reading.json === "number"
          ? numberLiteral(cell)
          : new Literal(String(cell));
    });
  };
  const pages: Page[] = [];
  const data: unknown[][] = [];
  let dictionary: unknown[] = [];
  readPages(bytes, chunk, leaf, checkSize("nested values in a row group", Number(chunk.num_values), 5 * MAX_ELEMENTS), {
    dictionary: (values) => (dictionary = converted(values)),
    page(page) {
      pages.push(page);
      data.push(
        page.values
          ? converted(page.values)
          : Array.from(page.indexes!, (index) => dictionary[checkIndex(index, dictionary.length)]),
      );
    },
  });
  return {
    skipped: 0,
    data,
    definitionLevels: joinedLevels(pages.map(({ definitions }) => definitions)),
    repetitionLevels: joinedLevels(pages.map(({ repetitions }) => repetitions)),
  };
}

const hasVariant = ({ element, children }: SchemaTree): boolean =>
  element.logical_type?.type === "VARIANT" || children.some(hasVariant);

/** `first` counts the leaves of the fields before it. */
function readField(
  bytes: Uint8Array,
  groups: readonly RowGroup[],
  field: SchemaTree,
  first: number,
  rows: number,
): Column {
  const leaves = leavesOf(field);
  if (field.children.length === 0 && leaves[0].repeated === 0) {
    const read = (reading: LeafReading): Column | undefined => {
      const flat = new FlatColumn(reading, rows);
      for (const group of groups) readPages(bytes, chunkOf(group, first), leaves[0], Number(group.num_rows), flat);
      return flat.finish(field.element.name);
    };
    const reading = leafReading(field.element);
    // Decoding each text mends those that are not UTF-8.
    return read(reading) ?? read({ ...reading, collect: undefined })!;
  }
  const { assembleColumn, DEFAULT_PARSERS } = engine("parquet");
  const column = new Column();
  let row = 0;
  column.setText(row++, field.element.name);
  for (const group of groups) {
    const parts = leaves.map(
      (leaf, index) =>
        [leaf.path.join("."), nestedLeaf(bytes, chunkOf(group, first + index), leaf, hasVariant(field))] as const,
    );
    for (const value of assembleColumn(field, new Map(parts), DEFAULT_PARSERS, 0, Number(group.num_rows))) {
      column.setText(row++, value === null || value === undefined ? "" : jsonText(value));
    }
  }
  return column;
}

/** Without `withRows` it gives only the headers, and needs only the end of the file. */
export function readParquet(
  table: Table,
  path: string,
  bytes: Uint8Array,
  wanted?: readonly string[],
  withRows = true,
): void {
  readingFile(path, "Parquet", () => {
    const metadata = metadataOf(path, bytes);
    const fields = engine("parquet").parquetSchema(metadata).children;
    const chosen = chosenFields(
      path,
      fields.map(({ element }) => element.name),
      wanted,
    );
    if (metadata.row_groups.some(({ num_rows }) => !(num_rows >= 0))) throw new Error("a row group has no size");
    const groups = withRows ? metadata.row_groups.filter(({ num_rows }) => num_rows > 0) : [];
    const rows = groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
    checkShape(rows, chosen.length);
    const firsts = [0];
    for (const field of fields) firsts.push(firsts.at(-1)! + leavesOf(field).length);
    takeColumns(
      table,
      chosen.map((index) => readField(bytes, groups, fields[index], firsts[index], rows)),
      rows,
    );
  });
}
