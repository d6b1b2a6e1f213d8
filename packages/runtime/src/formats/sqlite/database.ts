// SQLite works on a copy of the file in memory. So the host alone reads and writes files, and a save is all or nothing.

import type { Database, JSValue } from "node-sqlite3-wasm";
import { databaseFailure } from "../../errors/catalogue/exchange.js";
import { unreadableFile } from "../../errors/catalogue/files.js";
import type { FileSystem } from "../../host/system.js";
import { startsWith } from "../../values/bytes.js";
import { engine } from "../engines/load.js";

const NAME = "/database";
/** Changes that SQLite has not yet moved into the file, or must take back. */
const SIDE_FILES = ["-wal", "-journal"];

export type SqlValue = JSValue;

/** The library's public rows are objects, which lose repeated headers and have none for an empty result. */
export interface RowReader {
  _bind(values: readonly SqlValue[]): void;
  _step(): boolean;
  _getColumnNames(): string[];
  _getRow(keys: readonly number[], expand: false): Record<number, SqlValue>;
}

export interface DatabaseFiles {
  readonly path: string;
  /** By what follows the path in their names; "" for the database itself. */
  readonly contents: ReadonlyMap<string, Uint8Array>;
}

export function readDatabase(files: FileSystem, path: string): DatabaseFiles {
  const contents = new Map([["", files.read(path)]]);
  for (const suffix of SIDE_FILES) if (files.info(path + suffix)) contents.set(suffix, files.read(path + suffix));
  return { path, contents };
}

/** Returns the database's bytes afterwards. */
export function withDatabase({ path, contents }: DatabaseFiles, work: (database: Database) => void): Uint8Array {
  const main = contents.get("");
  if (main?.length && !startsWith(main, "SQLite format 3\0"))
    throw unreadableFile(path, "it is not an SQLite database, or is encrypted");
  const { Database, SQLite3Error, disk } = engine("sqlite");
  for (const [suffix, bytes] of contents) disk.set(NAME + suffix, { bytes, size: bytes.length, isOwn: false });
  try {
    const database = new Database(NAME);
    try {
      // The first lets it read a write-ahead log without shared memory. With the last, replacing a table empties no other.
      database.exec("PRAGMA locking_mode = EXCLUSIVE; PRAGMA temp_store = MEMORY; PRAGMA foreign_keys = OFF");
      work(database);
    } finally {
      database.close();
    }
    const { bytes, size } = disk.get(NAME)!;
    return bytes.subarray(0, size);
  } catch (error) {
    throw error instanceof SQLite3Error ? databaseFailure(path, error.message) : error;
  } finally {
    disk.clear();
  }
}

export function withStatement(database: Database, sql: string, work: (statement: RowReader) => void): void {
  const statement = database.prepare(sql);
  try {
    work(statement as unknown as RowReader);
  } finally {
    try {
      statement.finalize();
    } catch {
      // It only repeats the error of the last step, which has been thrown.
    }
  }
}
