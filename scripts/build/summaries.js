import fs from "node:fs";

const SUMMARY = /(\bdefineError\(\s*"\w+",\s*)"(?:[^"\\]|\\.)*"/g;

/** Only docs/errors.md shows an error's summary, and that is written from the sources. Bundles do without them. */
export const withoutErrorSummaries = {
  name: "without-error-summaries",
  setup: (builder) =>
    builder.onLoad({ filter: /errors[/\\]catalogue[/\\][\w-]+\.ts$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, "utf8").replace(SUMMARY, '$1""'),
      loader: "ts",
    })),
};
