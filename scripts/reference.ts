// The pages of docs/ that are made from the declarations and the error catalogues.
import fs from "node:fs";
import type { ParameterSignature, Signature } from "@b4pjs/runtime/library/declare/signature.js";
import { usageOf } from "@b4pjs/runtime/library/declare/usage.js";
import type { ErrorKind } from "@b4pjs/runtime/errors/error.js";
import "@b4pjs/runtime/library/chapters.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";

const CATALOGUES = "packages/runtime/src/errors/catalogue";
const NOTICE = "<!-- Written by `npm run docs`. Change the declarations, not this page. -->";

const RESULTS: Record<string, string> = { any: "a value", nothing: "", "numeral or void": "a numeral or void" };
const DIRECTIONS: Record<string, string> = { output: "written: ", io: "read and written: " };

const text = (words: string) => words.replace(/[|<>*_[\]\\]/g, "\\$&");
const titleOf = (chapter: string) => chapter.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase());
const table = (headers: string[], rows: string[][]) =>
  [headers, headers.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const page = (title: string, ...parts: string[]) => `${[NOTICE, `# ${title}`, ...parts].join("\n\n")}\n`;

const describeParameter = ({ name, kind, type }: ParameterSignature) =>
  `- \`${name}\`: ${DIRECTIONS[kind] ?? ""}${text(type)}`;

function entry(signature: Signature): string {
  const { name, summary, returns, vectorised, indirect, library, parameters, repeating = [] } = signature;
  const result = RESULTS[returns] ?? `a ${returns}`;
  const notes = [
    text(summary),
    result && `Gives ${result}.`,
    vectorised &&
      `Its first ${vectorised === 1 ? "parameter" : "two parameters"} may be sets, taken element by element.`,
    indirect && "One set may stand for all its parameters.",
    library && `Needs \`include( ${library} );\`.`,
  ];
  const list = [...parameters, ...repeating].map(describeParameter).join("\n");
  return [`## ${name}`, `\`${usageOf(signature)}\``, notes.filter(Boolean).join(" "), list]
    .filter(Boolean)
    .join("\n\n");
}

function functionPages(): [string, string][] {
  const signatures = builtinNames()
    .sort()
    .map((name) => builtinSignature(name)!);
  const chapters = [...new Set(signatures.map(({ chapter }) => chapter))].sort();
  const within = (chapter: string) => signatures.filter((signature) => signature.chapter === chapter);
  const rows = chapters.map((chapter) => [
    `[${titleOf(chapter)}](${chapter}.md)`,
    within(chapter)
      .map(({ name }) => name)
      .join(", "),
  ]);
  const introduction = `There are ${signatures.length} built-ins. Brackets mark optional parameters. \`b4pjs functions <pattern>\` searches the names.`;
  return [
    ["docs/functions/README.md", page("Function reference", introduction, table(["Chapter", "Functions"], rows))],
    ...chapters.map((chapter): [string, string] => [
      `docs/functions/${chapter}.md`,
      page(titleOf(chapter), ...within(chapter).map(entry)),
    ]),
  ];
}

export async function errorKinds(): Promise<ErrorKind[]> {
  const files = [
    ...fs.readdirSync(CATALOGUES).map((name) => `${CATALOGUES}/${name}`),
    "packages/transpiler/src/diagnostics/catalogue.ts",
    "packages/transpiler/src/lint/catalogue.ts",
  ];
  const exports = await Promise.all(files.map(async (file) => Object.values<ErrorKind>(await import(`../${file}`))));
  return exports
    .flat()
    .filter(({ code }) => code)
    .sort((left, right) => left.code.localeCompare(right.code));
}

async function errorPage(): Promise<string> {
  const introduction = `An error shows its position, its code, the source line, a hint where there is one, and the calls that led there.
Codes are stable. C codes are found before a program runs. The others are run-time errors of the language (R), and of
the libraries for values (V), tables (T), joins (J) and files (F). W codes are [warnings](command-line.md#warnings)
of a run, and L codes those of \`b4pjs check\`.`;
  const rows = (await errorKinds()).map(({ code, summary }) => [code, text(summary)]);
  return page("Error codes", introduction, table(["Code", "Meaning"], rows));
}

/** Each page's text, by its path. */
export const referencePages = async (): Promise<Map<string, string>> =>
  new Map([...functionPages(), ["docs/errors.md", await errorPage()]]);
