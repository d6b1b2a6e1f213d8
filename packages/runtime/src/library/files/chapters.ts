import type { Chapters } from "../chapters.js";
import * as colors from "./colors/index.js";
import * as csv from "./csv/index.js";
import * as dataFiles from "./data-files/index.js";
import * as excelLoad from "./excel-load/index.js";
import * as excelSave from "./excel-save/index.js";
import * as excelUpdate from "./excel-update/index.js";
import * as fileSearch from "./file-search/index.js";
import * as fileSystem from "./file-system/index.js";
import * as help from "./help/index.js";
import * as json from "./json/index.js";
import * as reports from "./reports/index.js";
import * as style from "./style/index.js";
import * as system from "./system/index.js";
import * as tableFiles from "./table-files/index.js";
import * as tableIntake from "./table-intake/index.js";
import * as themes from "./themes/index.js";
import * as view from "./view/index.js";
import * as zip from "./zip/index.js";

export const fileChapters: Chapters = {
  colors,
  csv,
  "data-files": dataFiles,
  "excel-load": excelLoad,
  "excel-save": excelSave,
  "excel-update": excelUpdate,
  "file-search": fileSearch,
  "file-system": fileSystem,
  help,
  json,
  reports,
  style,
  system,
  "table-files": tableFiles,
  "table-intake": tableIntake,
  themes,
  view,
  zip,
};
