import type { IgnoredLine } from "@b4pjs/runtime/declarations";
import type { SourceTree } from "../parse/syntax.js";
import type { Sources } from "./sources.js";

/** `ignore W530, L101`, or `check: ignore` for all that `b4pjs check` finds. */
const IGNORING = /\b[Ii]gnore:?((?:[ ,]+[WL]\d{3}\b)+)|\bcheck: ignore\b(?!:?[ ,]+[WL]\d{3}\b)/g;

interface Ignoring {
  /** Undefined for every code of `b4pjs check`. */
  readonly code: string | undefined;
  readonly file: string;
  readonly line: number;
}

/** A comment covers the line that it shares with code or, on lines of its own, the next line of code. */
export function ignorings(trees: readonly SourceTree[], sources: Sources): Ignoring[] {
  return trees.flatMap(({ comments }) =>
    comments.flatMap(({ text, start }, index) => {
      const codes = [...text.matchAll(IGNORING)].flatMap(([, list]) => list?.match(/\w+/g) ?? [undefined]);
      if (codes.length === 0) return [];
      const { file, line, column } = sources.locate(start);
      let at = start - file.base;
      if (file.text.slice(at - column, at).trim() !== "") return codes.map((code) => ({ code, file: file.name, line }));
      for (let next = index; comments[next]?.start === file.base + at; next++) {
        at = comments[next].end - file.base;
        while (/\s/.test(file.text.charAt(at))) at++;
      }
      return codes.map((code) => ({ code, file: file.name, line: sources.locate(file.base + at).line }));
    }),
  );
}

/** Those that a run needs to know. */
export const ignoredAtRunTime = (trees: readonly SourceTree[], sources: Sources): IgnoredLine[] =>
  ignorings(trees, sources).flatMap(({ code, file, line }) =>
    code?.startsWith("W") ? [[code, file.replace(/^.*[/\\]/, ""), line] as const] : [],
  );
