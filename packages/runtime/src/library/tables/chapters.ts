import type { Chapters } from "../chapters.js";
import * as basics from "./table-basics/index.js";
import * as cells from "./table-cells/index.js";
import * as columns from "./table-columns/index.js";
import * as contents from "./table-contents/index.js";
import * as distribute from "./table-distribute/index.js";
import * as explore from "./table-explore/index.js";
import * as format from "./table-format/index.js";
import * as groups from "./table-groups/index.js";
import * as headers from "./table-headers/index.js";
import * as list from "./table-list/index.js";
import * as manipulate from "./table-manipulate/index.js";
import * as pivot from "./table-pivot/index.js";
import * as process from "./table-process/index.js";
import * as rows from "./table-rows/index.js";
import * as search from "./table-search/index.js";
import * as sort from "./table-sort/index.js";
import * as summary from "./table-summary/index.js";

export const tableChapters: Chapters = {
  "table-basics": basics,
  "table-cells": cells,
  "table-columns": columns,
  "table-contents": contents,
  "table-distribute": distribute,
  "table-explore": explore,
  "table-format": format,
  "table-groups": groups,
  "table-headers": headers,
  "table-list": list,
  "table-manipulate": manipulate,
  "table-pivot": pivot,
  "table-process": process,
  "table-rows": rows,
  "table-search": search,
  "table-sort": sort,
  "table-summary": summary,
};
