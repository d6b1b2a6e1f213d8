import type { Chapters } from "../chapters.js";
import * as conditional from "./conditional/index.js";
import * as console from "./console/index.js";
import * as convert from "./convert/index.js";
import * as dates from "./dates/index.js";
import * as entities from "./entities/index.js";
import * as extendedMath from "./extended-math/index.js";
import * as finance from "./finance/index.js";
import * as format from "./format/index.js";
import * as input from "./input/index.js";
import * as inspect from "./inspect/index.js";
import * as localeFile from "./locale-file/index.js";
import * as math from "./math/index.js";
import * as matrix from "./matrix/index.js";
import * as print from "./print/index.js";
import * as regex from "./regex/index.js";
import * as series from "./series/index.js";
import * as sets from "./sets/index.js";
import * as similarity from "./similarity/index.js";
import * as statistics from "./statistics/index.js";
import * as strings from "./strings/index.js";
import * as textAnalysis from "./text-analysis/index.js";
import * as waiting from "./waiting/index.js";

export const valueChapters: Chapters = {
  conditional,
  console,
  convert,
  dates,
  entities,
  "extended-math": extendedMath,
  finance,
  format,
  input,
  inspect,
  "locale-file": localeFile,
  math,
  matrix,
  print,
  regex,
  series,
  sets,
  similarity,
  statistics,
  strings,
  "text-analysis": textAnalysis,
  waiting,
};
