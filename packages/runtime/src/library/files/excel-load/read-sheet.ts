import { placeholderResults, uncalculatedFormulas } from "../../../errors/catalogue/warnings.js";
import type { Spreadsheet } from "../../../formats/workbooks/spreadsheet.js";
import type { Runtime } from "../../../run/runtime.js";
import { guardSheets } from "./lost-sheets.js";
import { noteLoaded } from "./opened.js";

/** Reads a sheet or another area, with the warnings that it calls for. */
export function readSheet(
  rt: Runtime,
  path: string,
  workbook: Spreadsheet,
  ...what: Parameters<Spreadsheet["read"]>
): ReturnType<Spreadsheet["read"]> {
  const area = workbook.read(...what);
  const { blank = 0, zero = 0 } = area.uncalculated ?? {};
  if (blank > 0) rt.warn(uncalculatedFormulas(path, area.name, blank));
  if (zero > 0) rt.warn(placeholderResults(path, area.name, zero));
  guardSheets(rt, path, area.isPart ? undefined : area.name);
  noteLoaded(rt, area.name);
  return area;
}
