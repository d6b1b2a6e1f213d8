// Gathers what a run has left, for the way back to the app.

import type { FileSystem } from "@b4pjs/runtime/host/system.js";
import type { RunResult } from "@b4pjs/runtime/run/api.js";
import { TABLES, type CellTexts } from "@b4pjs/runtime/run/cell-forms.js";
import type { Cell } from "@b4pjs/runtime/run/data.js";
import type { SentTable } from "./protocol.js";

/** Every file of a memory host, by its path from the top. */
export function filesIn(files: FileSystem, folder = "", found = new Map<string, Uint8Array>()): typeof found {
  for (const name of files.list(`/${folder}`)) {
    const path = folder + name;
    if (files.info(`/${path}`)!.isDirectory) filesIn(files, `${path}/`, found);
    else found.set(path, files.read(`/${path}`));
  }
  return found;
}

function spellingsOf(rows: readonly Cell[][], table: CellTexts): SentTable["spellings"] {
  const spellings: [number, number, string][] = [];
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const text = typeof cell === "number" ? table.text(row, column) : cell;
      if (text !== `${cell}`) spellings.push([row, column, text]);
    }),
  );
  return spellings;
}

export function tablesToSend(result: RunResult, wanted: readonly string[] | undefined): Map<string, SentTable> {
  const isWanted = (name: string): boolean => wanted?.includes(name) ?? true;
  const own = (result as { [TABLES]?: Map<string, CellTexts> })[TABLES];
  // Reading `result.tables` converts all that are still there.
  for (const name of own?.keys() ?? []) if (!isWanted(name)) own!.delete(name);
  return new Map(
    Object.entries(result.tables)
      .filter(([name]) => isWanted(name))
      .map(([name, rows]) => [name, { rows, spellings: own && spellingsOf(rows, own.get(name)!) }]),
  );
}
