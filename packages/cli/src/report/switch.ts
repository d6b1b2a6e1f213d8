import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";

export interface ReportSwitch {
  readonly path: string | undefined;
  /** The words without the switch. */
  readonly others: string[];
  /** Written as `--report FILE` before the program's name, where no option of the program's can stand. */
  readonly isCertain: boolean;
}

/** Finds `--report FILE` or `--report=FILE` among the first `count` words. */
export function findReportSwitch(words: readonly string[], count: number): ReportSwitch | undefined {
  const at = words.slice(0, count).findIndex((word) => /^--report(=|$)/.test(word));
  if (at < 0) return undefined;
  const takesNext = words[at] === "--report" && at + 1 < count && !/^-|\.(b4p|md)$/i.test(words[at + 1]);
  const path = takesNext ? words[at + 1] : words[at].slice("--report=".length) || undefined;
  const others = [...words.slice(0, at), ...words.slice(at + (takesNext ? 2 : 1))];
  const isFirst = words.slice(0, at).every((word) => word.startsWith("-"));
  const namesProgram = others.slice(at).some((word) => /\.(b4p|md)$/i.test(word));
  return { path, others, isCertain: takesNext && isFirst && namesProgram };
}

/** A script that reads its command line by itself, and speaks of a report, keeps the option for its own use. */
export function hasOwnReportOption(texts: readonly string[]): boolean {
  const code = texts.join("\n").replace(/(?<![^\s;])\/\/.*/g, "");
  return /long\s+options|command\s+line\s+arguments/.test(code) && /[[{,="'-]\s*report\s*["'\]},;)=]/.test(code);
}

export const missingReportPath = (): Error =>
  invalidCall("--report needs the name of a JSON file.", "Write for example --report run.json.");
