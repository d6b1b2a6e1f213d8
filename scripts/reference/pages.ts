// The pages of docs/ that are made from the declarations and the error catalogues.
import fs from "node:fs";
import type { ErrorKind } from "@b4pjs/runtime/errors/error.js";
import { reference, type Example, type ReferenceFunction, type ParameterHelp } from "../reference.js";

const CATALOGUES = "packages/runtime/src/errors/catalogue";
const NOTICE = "<!-- Written by `npm run docs`. Change the declarations, not this page. -->";

const text = (words: string) => words.replace(/[|<>*_[\]\\]/g, "\\$&");
const table = (headers: string[], rows: string[][]) =>
  [headers, headers.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const page = (title: string, ...parts: string[]) => `${[NOTICE, `# ${title}`, ...parts].join("\n\n")}\n`;

const inline = (source: string) => `\`${source}\``;
const block = (language: string, lines: string) => `\`\`\`${language}\n${lines}\`\`\``;
const anchorOf = (title: string) =>
  `#example-${title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-")}`;

const listed = (words: readonly string[]) => words.map(inline).join(", ");

function parameterLine({ name, type, words, settings = [], default: fallback, ifLeftOut }: ParameterHelp): string {
  const takes = text(type) + (words ? ` ${listed(words)}` : "");
  const otherwise = fallback ? `. Default: ${inline(fallback)}` : ifLeftOut ? `. If left out: ${text(ifLeftOut)}` : "";
  return [`- ${inline(name)}: ${takes}${otherwise}`, ...settings.map(parameterLine)].join("\n  ");
}

function entry({ name, usage, summary, notes, parameters, result, example }: ReferenceFunction): string {
  const sentences = [summary, `Result: ${result}.`, ...notes].map(text);
  if (example) sentences.push(`See the [example](${anchorOf(example)}).`);
  return [`## ${name}`, inline(usage), sentences.join(" "), parameters.map(parameterLine).join("\n")]
    .filter(Boolean)
    .join("\n\n");
}

function exampleSection({ title, source, output, input, needsComputer }: Example): string {
  const remarks = [
    input && `The user types ${input.trimEnd().split("\n").map(inline).join(", then ")}.`,
    needsComputer && "This needs your computer, so the playground cannot run it.",
  ];
  return [`## Example: ${title}`, block("b4p", source), ...remarks, block("text", output)].filter(Boolean).join("\n\n");
}

function functionPages(): [string, string][] {
  const chapters = reference();
  const areas = [...new Set(chapters.map(({ area }) => area))].map((heading) => {
    const rows = chapters
      .filter(({ area }) => area === heading)
      .map(({ id, title, functions }) => [`[${title}](${id}.md)`, functions.map(({ name }) => name).join(", ")]);
    return `## ${heading}\n\n${table(["Chapter", "Functions"], rows)}`;
  });
  const introduction = `There are ${chapters.flatMap(({ functions }) => functions).length} built-in functions. Each chapter opens with examples that run as they stand.
\`b4pjs functions <pattern>\` searches the names, and \`docs( name );\` in a script or at the prompt explains one function.

- A parameter in square brackets is optional. Its line gives the default, or says what happens if you leave it out.
- \`...\` means that the parameters before it may be repeated.
- "One of" takes a single option word. "Any of" takes one, or several in a set such as \`{ numeric, alphabetic }\`.`;
  return [
    ["docs/functions/README.md", page("Function reference", introduction, ...areas)],
    ...chapters.map(({ id, title, examples, lists = {}, functions }): [string, string] => [
      `docs/functions/${id}.md`,
      page(
        title,
        ...examples.map(exampleSection),
        ...Object.entries(lists).map(([heading, words]) => `## ${heading}\n\n${listed(words)}`),
        ...functions.map(entry),
      ),
    ]),
  ];
}

export async function errorKinds(): Promise<ErrorKind[]> {
  const files = [
    ...fs.readdirSync(CATALOGUES).map((name) => `${CATALOGUES}/${name}`),
    "packages/transpiler/src/diagnostics/catalogue.ts",
    "packages/transpiler/src/lint/catalogue.ts",
  ];
  const exports = await Promise.all(files.map(async (file) => Object.values<ErrorKind>(await import(`../../${file}`))));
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
