import { openSpreadsheet } from "../../../formats/workbooks/open.js";
import type { Spreadsheet } from "../../../formats/workbooks/spreadsheet.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";

interface Opened {
  readonly workbook: Spreadsheet;
  /** The path as written, which messages quote, and the settings that it was read under. */
  readonly key: string;
  readonly bytes: Uint8Array;
  version: string | undefined;
  /** The sheets that have been loaded from it. */
  readonly loaded: Set<string>;
}

const lastOpened = (): { kept?: Opened } => ({});

function areEqual(left: Uint8Array, right: Uint8Array): boolean {
  if (left === right) return true;
  let at = left.length;
  // From the end, where an archive has its checksums.
  if (at === right.length) while (at > 0 && left[at - 1] === right[at - 1]) at--;
  return at === 0 && left.length === right.length;
}

/** The last workbook stays open while its file is the same, so that loading its sheets one by one reads it once. */
export function openedWorkbook(rt: Runtime, path: string): Spreadsheet {
  const { read } = filesOf(rt);
  const state = rt.state(lastOpened);
  const key = `${rt.settings.inputCharacterSet} ${path}`;
  const version = read.version?.(path);
  const kept = state.kept?.key === key ? state.kept : undefined;
  const bytes = kept && version !== undefined && version === kept.version ? kept.bytes : filesOf(rt).read(path);
  if (kept && areEqual(bytes, kept.bytes)) {
    kept.version = version;
    kept.workbook.reuse?.();
    return kept.workbook;
  }
  state.kept = undefined;
  state.kept = { workbook: openSpreadsheet(rt, path, bytes), key, bytes, version, loaded: new Set() };
  return state.kept.workbook;
}

/** Frees the open workbook once as many areas have been loaded as it has sheets. */
export function noteLoaded(rt: Runtime, name: string): void {
  const state = rt.state(lastOpened);
  if (state.kept && state.kept.loaded.add(name).size >= state.kept.workbook.sheetNames.length) state.kept = undefined;
}
