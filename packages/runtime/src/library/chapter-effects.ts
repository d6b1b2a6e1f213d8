import type { Effect } from "./declare/effects.js";
import type { Traits } from "./declare/signature.js";
import { fileChapters } from "./files/chapters.js";
import { joinChapters } from "./joins/chapters.js";
import { tableChapters } from "./tables/chapters.js";

const PURE = "code conditional entities extended-math finance math matrix selection series sets statistics variables";
const READING_SETTINGS = "convert dates format strings text-analysis";
const USING_THE_WORLD = "arguments console flow function-names input inspect locale-file waiting";

const ON_THE_WORLD: readonly Effect[] = ["reads settings", "changes settings", "uses the world"];
const ON_TABLES: readonly Effect[] = ["reads settings", "reads tables", "changes tables", "uses the world"];

const isAmong = (chapter: string, names: string): boolean => names.split(" ").includes(chapter);

/** The effects of a built-in that declares none of its own. Undefined, the worst case, for a chapter not named here. */
export function chapterEffects(chapter: string, { functionOnly }: Traits): readonly Effect[] | undefined {
  if (isAmong(chapter, PURE)) return [];
  if (isAmong(chapter, READING_SETTINGS)) return ["reads settings"];
  if (chapter === "print") return ["reads settings", "uses the world"];
  if (isAmong(chapter, USING_THE_WORLD)) return ON_THE_WORLD;
  if (chapter in fileChapters) return [...ON_TABLES, "changes settings"];
  if (!(chapter in tableChapters || chapter in joinChapters)) return undefined;
  return functionOnly ? ON_TABLES.filter((effect) => effect !== "changes tables") : ON_TABLES;
}
