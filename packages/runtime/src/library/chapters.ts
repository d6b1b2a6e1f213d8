import type { Builtin } from "./declare/builtin.js";
import { fileChapters } from "./files/chapters.js";
import { joinChapters } from "./joins/chapters.js";
import { languageChapters } from "./language/chapters.js";
import { tableChapters } from "./tables/chapters.js";
import { valueChapters } from "./values/chapters.js";

/** Each key is a folder in one of the five areas, whose `index.ts` exports only built-ins and becomes `b4pjs/runtime/<key>`. */
export type Chapters = Record<string, Record<string, Builtin>>;

/** The whole library. Only the build and programs that compile text at run time import this. */
export const chapters: Chapters = {
  ...languageChapters,
  ...valueChapters,
  ...tableChapters,
  ...joinChapters,
  ...fileChapters,
};
