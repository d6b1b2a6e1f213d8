// The build gives this package `sqlite-system.ts` in place of Node's modules, so SQLite sees no real file.
import sqlite from "node-sqlite3-wasm";

export { disk } from "./sqlite-system.js";
export const { Database, SQLite3Error } = sqlite;
