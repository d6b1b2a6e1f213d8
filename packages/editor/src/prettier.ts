// The Prettier plugin, `b4pjs/prettier`.

import { B4PError } from "@b4pjs/runtime/errors/error.js";
import type { Plugin } from "prettier";
import { utils } from "prettier/doc";
import { DEFAULT_LAYOUT, layOutProgram, parseForLayout } from "./format/format.js";

/** Prettier sees one node. Comments stay with their tokens, so it has none to attach. */
interface Script {
  readonly text: string;
  readonly tree: ReturnType<typeof parseForLayout>;
}

function parse(text: string): Script {
  try {
    return { text, tree: parseForLayout(text, "") };
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    const { message, line, column } = error;
    throw Object.assign(new SyntaxError(`${message} (${line}:${column})`), { loc: { start: { line, column } } });
  }
}

const plugin: Plugin = {
  languages: [{ name: "B4P", parsers: ["b4p"], extensions: [".b4p"], vscodeLanguageIds: ["b4p"] }],
  parsers: { b4p: { astFormat: "b4p", parse, locStart: () => 0, locEnd: ({ text }: Script) => text.length } },
  printers: {
    b4p: {
      print(path, { printWidth, tabWidth, useTabs = false }) {
        const { text, tree } = path.node as Script;
        return utils.replaceEndOfLine(layOutProgram(text, tree, { printWidth, tabWidth, useTabs }));
      },
      getVisitorKeys: () => [],
    },
  },
  defaultOptions: { ...DEFAULT_LAYOUT, endOfLine: "auto" },
};

export default plugin;
