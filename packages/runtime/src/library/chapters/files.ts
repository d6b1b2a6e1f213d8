import type { Chapters } from "../chapters.js";
import * as colors from "../colors/index.js";
import * as csv from "../csv/index.js";
import * as excelLoad from "../excel-load/index.js";
import * as excelSave from "../excel-save/index.js";
import * as style from "../style/index.js";
import * as tableFiles from "../table-files/index.js";

export const fileChapters: Chapters = {
  colors,
  csv,
  "excel-load": excelLoad,
  "excel-save": excelSave,
  style,
  "table-files": tableFiles,
};
