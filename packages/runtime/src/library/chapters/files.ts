import type { Chapters } from "../chapters.js";
import * as csv from "../csv/index.js";
import * as tableFiles from "../table-files/index.js";

export const fileChapters: Chapters = { csv, "table-files": tableFiles };
