import { attempt } from "../../../errors/attempt.js";
import { lostSheets } from "../../../errors/catalogue/warnings.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import { Table } from "../../../tables/storage/table.js";
import { lossChecks } from "../shared/overwriting.js";
import { openedWorkbook } from "./opened.js";

/** By absolute path, the sheets that a run has loaded whole. */
const loadedSheets = (): Map<string, Set<string>> => new Map();

/** A sheet that was loaded may come back under another name. An empty one is no loss. */
function droppedSheets(rt: Runtime, path: string, loaded: ReadonlySet<string>, saved: readonly string[]): string[] {
  const workbook = openedWorkbook(rt, path);
  const [before, after] = [new Set(workbook.sheetNames), new Set(saved)];
  const hasCells = (name: string): boolean => {
    const cells = new Table(name);
    return !attempt(() => workbook.read(`sheet:${name}`, cells)) || cells.length > 0;
  };
  const gone = workbook.sheetNames.filter((name) => !after.has(name));
  const areRenamed = gone.filter((name) => loaded.has(name)).length <= saved.filter((name) => !before.has(name)).length;
  return gone.filter((name) => (loaded.has(name) ? !areRenamed : hasCells(name)));
}

/** Arranges a warning for a later save over this workbook. */
export function guardSheets(rt: Runtime, path: string, loadedSheet: string | undefined): void {
  const full = filesOf(rt).resolve(path);
  const all = rt.state(loadedSheets);
  const loaded = all.get(full) ?? new Set();
  all.set(full, loadedSheet === undefined ? loaded : loaded.add(loadedSheet));
  rt.state(lossChecks).set(full, (target, saved) => {
    const dropped = attempt(() => droppedSheets(rt, target, loaded, saved)) ?? [];
    if (dropped.length > 0) rt.warn(lostSheets(target, dropped));
    rt.state(lossChecks).delete(full);
    all.delete(full);
  });
}
