import v8 from "node:v8";
import { overMemoryLimit } from "@b4pjs/runtime/errors/catalogue/embedding.js";
import { fileNotFound } from "@b4pjs/runtime/errors/catalogue/files.js";
import { missingTable, outOfMemory, tooDeep } from "@b4pjs/runtime/errors/catalogue/language.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import type { RunResult } from "@b4pjs/runtime/run/api.js";
import { asRecords, TABLES, type CellTexts } from "@b4pjs/runtime/run/cell-forms.js";
import type { Failure, SentTable, Success } from "./protocol.js";

export interface IsolatedResult extends Omit<RunResult, "call"> {
  /** What the program has printed. */
  readonly output: string;
  /** Its status lines and warnings. */
  readonly status: string;
  /** The files that it has saved on the memory host, by paths such as "out/report.xlsx". */
  readonly files: Record<string, Uint8Array>;
  /** A saved file, decoded as UTF-8. */
  readText(path: string): string;
  /** A copy of a saved file's bytes. */
  readBytes(path: string): ReturnType<Uint8Array["slice"]>;
}

export function unpack<Message>(bytes: Uint8Array): Message {
  try {
    return v8.deserialize(bytes) as Message;
  } catch (cause) {
    // The child has the larger stack.
    throw Object.assign(tooDeep(), { cause });
  }
}

function cellTexts({ rows, spellings = [] }: SentTable): CellTexts {
  let spelled: Map<string, string> | undefined;
  return {
    length: rows.length,
    width: (row) => rows[row]?.length ?? 0,
    text(row, column) {
      const cell = rows[row][column] ?? "";
      if (typeof cell === "string") return cell;
      spelled ??= new Map(spellings.map(([row, column, text]) => [`${row} ${column}`, text]));
      return spelled.get(`${row} ${column}`) ?? `${cell}`;
    },
  };
}

export function resultOf({ tables, files: views, ...plain }: Success): IsolatedResult {
  // Each arrives as a view of the whole message, which is what its `buffer` would be.
  const files = new Map([...views].map(([path, bytes]) => [path, new Uint8Array(bytes)]));
  function saved(path: string): Uint8Array {
    const bytes = files.get(path.replaceAll("\\", "/").replace(/^\.?\//, ""));
    if (!bytes) throw fileNotFound(path);
    return bytes;
  }
  const sent = [...tables];
  const result: IsolatedResult = {
    ...plain,
    tables: Object.fromEntries(sent.map(([name, { rows }]) => [name, rows])),
    files: Object.fromEntries(files),
    records(name) {
      const rows = tables.get(name)?.rows;
      if (!rows) throw missingTable(name, tables.keys());
      return asRecords(rows, Infinity);
    },
    readText: (path) => new TextDecoder().decode(saved(path)),
    readBytes: (path) => new Uint8Array(saved(path)),
  };
  const hasTexts = sent.every(([, { spellings }]) => spellings);
  // With its methods out of sight, it is plain data, as the result of any run is.
  return Object.defineProperties(result, {
    records: { enumerable: false },
    readText: { enumerable: false },
    readBytes: { enumerable: false },
    [TABLES]: { value: hasTexts ? new Map(sent.map(([name, table]) => [name, cellTexts(table)])) : undefined },
  });
}

export function errorOf(failure: Failure, memoryMb: number, thrownByHost: unknown): B4PError {
  const { code, message, hint, callStack, stack, table, row } = failure.error;
  // The runtime may see the heap fill before the process is ended for it, and then knows the place.
  const isOverLimit = code === outOfMemory.code && /memory is used up|allocation failed/.test(message);
  const error = isOverLimit ? overMemoryLimit(memoryMb) : Object.assign(new B4PError(code, message, hint), { stack });
  if (failure.isFromHostFunction) error.cause = thrownByHost;
  return Object.assign(error.locate(callStack), { output: failure.output, table, row });
}
