import type { Chapters } from "../chapters.js";
import * as combine from "./table-combine/index.js";
import * as compare from "./table-compare/index.js";
import * as lookup from "./table-lookup/index.js";
import * as match from "./table-match/index.js";
import * as validate from "./table-validate/index.js";

export const joinChapters: Chapters = {
  "table-combine": combine,
  "table-compare": compare,
  "table-lookup": lookup,
  "table-match": match,
  "table-validate": validate,
};
