import fs from "node:fs";

const ERROR_SUMMARY = /(\bdefineError\(\s*"\w+",\s*)"(?:[^"\\]|\\.)*"/g;
const BUILTIN_SUMMARY = /^( +summary:\s+)["`].*["`](?=,$)/gm;

/** The docs and the compiler's signatures are written from the sources, so bundles can do without summaries. */
export const withoutSummaries = {
  name: "without-summaries",
  setup(builder) {
    const strip = (filter, summary) =>
      builder.onLoad({ filter }, ({ path }) => ({
        contents: fs.readFileSync(path, "utf8").replace(summary, '$1""'),
        loader: "ts",
      }));
    strip(/errors[/\\]catalogue[/\\][\w-]+\.ts$/, ERROR_SUMMARY);
    strip(/src[/\\]library[/\\](files|joins|language|tables|values)[/\\].+\.ts$/, BUILTIN_SUMMARY);
  },
};
