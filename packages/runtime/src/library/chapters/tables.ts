import type { Chapters } from "../chapters.js";
import * as basics from "../table-basics/index.js";
import * as list from "../table-list/index.js";
import * as process from "../table-process/index.js";

export const tableChapters: Chapters = {
  "table-basics": basics,
  "table-list": list,
  "table-process": process,
};
