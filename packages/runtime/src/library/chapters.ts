import type { Builtin } from "../declare/builtin.js";
import { fileChapters } from "./chapters/files.js";
import { joinChapters } from "./chapters/joins.js";
import { languageChapters } from "./chapters/language.js";
import { tableChapters } from "./chapters/tables.js";
import { valueChapters } from "./chapters/values.js";

/** Each key is a folder here whose `index.ts` exports only built-ins and becomes `b4pjs/runtime/<key>`. */
export type Chapters = Record<string, Record<string, Builtin>>;

/** The whole library. Only the build and programs that compile text at run time import this. */
export const chapters: Chapters = {
  ...languageChapters,
  ...valueChapters,
  ...tableChapters,
  ...joinChapters,
  ...fileChapters,
};
