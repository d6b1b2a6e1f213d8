import * as code from "../formats/engines/sqlite.js";
import { provideEngine } from "../formats/engines/load.js";

/** Lets a bundle read and write SQLite databases. Call it once, before any run. */
export function provide(): void {
  provideEngine("sqlite", code);
}
