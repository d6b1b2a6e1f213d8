import { seeded } from "../support/random.js";
import type { Case, Target } from "./case.js";
import { builtins } from "./targets/builtins.js";
import { csv } from "./targets/csv.js";
import { dates } from "./targets/dates.js";
import { formats } from "./targets/formats.js";
import { markup } from "./targets/markup.js";
import { ods } from "./targets/ods.js";
import { source } from "./targets/source.js";
import { typed } from "./targets/typed.js";
import { update } from "./targets/update.js";
import { workbook } from "./targets/workbook.js";

export const targets: Record<string, Target> = {
  source,
  csv,
  workbook,
  update,
  typed,
  ods,
  markup,
  dates,
  formats,
  builtins,
};

export const caseOf = (target: string, seed: number): Case => targets[target](seeded(seed), seed);

/** What went wrong and where in the product, or undefined if nothing did. Faults of one kind get the same text. */
export function faultOf(target: string, seed: number): string | undefined {
  try {
    return void caseOf(target, seed).check();
  } catch (error) {
    const place = /packages\/\w+\/src\/[^:]+:\d+/.exec(error.stack)?.[0] ?? "";
    return `${error.message?.split("\n")[0].replace(/\d+/g, "N")} ${place}`.trim();
  }
}
