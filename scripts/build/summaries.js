import fs from "node:fs";

const ERROR_SUMMARY = /(\bdefineError\(\s*"\w+",\s*)"(?:[^"\\]|\\.)*"/g;
const BUILTIN_SUMMARY = /^( +summary:\s+)["`].*["`](?=,$)/gm;
/** The property with its further lines, which are indented more or else close it. */
const TABLE_STEPS = /^( +)tableSteps:.*\n(?:\1[ \]})].*\n)*/gm;

/**
 * The docs and the compiler's signatures are written from the sources, so bundles can do without summaries, and without
 * what a built-in tells `b4pjs check`.
 */
export const withoutSummaries = {
  name: "without-summaries",
  setup(builder) {
    const strip = (filter, shorten) =>
      builder.onLoad({ filter }, ({ path }) => ({ contents: shorten(fs.readFileSync(path, "utf8")), loader: "ts" }));
    strip(/errors[/\\]catalogue[/\\][\w-]+\.ts$/, (text) => text.replace(ERROR_SUMMARY, '$1""'));
    strip(/src[/\\]library[/\\](files|joins|language|tables|values)[/\\].+\.ts$/, (text) =>
      text.replace(BUILTIN_SUMMARY, '$1""').replace(TABLE_STEPS, ""),
    );
  },
};
