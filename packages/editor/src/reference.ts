// What the editor says of functions and tables, as Markdown.

import type { ParameterSignature, Signature } from "@b4pjs/runtime/library/declare/signature.js";
import { usageOf } from "@b4pjs/runtime/library/declare/usage.js";
import { OPTION_WORDS } from "@b4pjs/runtime/library/option-words.js";
import type { Heading } from "@b4pjs/runtime/run/functions/heading.js";
import type { HostParameter } from "@b4pjs/runtime/run/host-functions.js";
import type { Column, TableFact } from "@b4pjs/transpiler/analyze/tables/facts.js";
import type { MarkupContent } from "vscode-languageserver";

const LONGEST_VALUE = 60;
const MOST_COLUMNS = 60;
const SHOWN_VALUES = 3;

export const markdown = (...paragraphs: (string | undefined)[]): MarkupContent => ({
  kind: "markdown",
  value: paragraphs.filter(Boolean).join("\n\n"),
});

/** What comes from a script or a data file must not turn into links or markup. */
export function plain(text: string): string {
  const short = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  return escaped(short);
}
const escaped = (text: string): string => text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|&!#~]|:(?=\/\/)/g, "\\$&");

const code = (text: string): string => `\`\`\`b4p\n${text.replace(/[`\r\n]/g, " ")}\n\`\`\``;

export function describeParameter(builtin: string, { name, type }: ParameterSignature): string {
  const choice = OPTION_WORDS.get(`${builtin}:${name}`);
  return choice?.isList ? `any of ${choice.words.map((word) => `'${word}'`).join(", ")}` : type;
}

export function describeBuiltin(signature: Signature): MarkupContent {
  const { name, summary, library, addition, parameters, repeating = [] } = signature;
  const list = [...parameters, ...repeating].map(
    (one) => `- \`${one.name}\`: ${escaped(describeParameter(name, one))}`,
  );
  return markdown(
    code(usageOf(signature)),
    escaped(summary),
    library && `Needs \`include( ${library} );\`.`,
    addition && "An addition to B4P.",
    list.join("\n"),
  );
}

export function describeFunction({ name, style, parameters }: Heading, comment: string): MarkupContent {
  const list = parameters.map(
    (one) => `- ${plain(one.name)}: ${plain(one.type)}${one.direction === "input" ? "" : `, ${one.direction}`}`,
  );
  const usage = parameters.length > 0 ? `${name}( ${parameters.map((one) => one.name).join(", ")} )` : `${name}()`;
  return markdown(code(usage), escaped(comment) || `A ${style} of this script.`, list.join("\n"));
}

export const HOST_FUNCTION = "A function of the app that runs this script.";

export function describeHostFunction(name: string, parameters: readonly HostParameter[]): MarkupContent {
  const usage = parameters.length > 0 ? `${name}( ${parameters.map((one) => one.name).join(", ")} )` : `${name}()`;
  const list = parameters.map((one) => `- ${plain(one.name)}: ${plain(one.type)}`);
  return markdown(code(usage), HOST_FUNCTION, list.join("\n"));
}

export function describeTable(name: string, { mayExist, isOpen, isExact, columns }: TableFact): MarkupContent {
  const title = `Table **${plain(name)}**`;
  if (!mayExist) return markdown(`${title} has not been made by this line.`);
  if (columns.length === 0) return markdown(`${title}. Only a run can tell its headers at this line.`);
  const rows = columns
    .slice(0, MOST_COLUMNS)
    .map(({ name, samples = [] }) => `| ${plain(name)} | ${samples.slice(0, SHOWN_VALUES).map(plain).join(", ")} |`);
  return markdown(
    `${title} ${isExact ? "has" : "may have"} these headers at this line${isOpen ? ", and others" : ""}:`,
    ["| Header | First values, as loaded |", "| --- | --- |", ...rows].join("\n"),
    columns.length > MOST_COLUMNS ? `And ${columns.length - MOST_COLUMNS} more.` : undefined,
  );
}

export function describeColumn(table: string, { name, samples = [] }: Column): MarkupContent {
  const values = samples.length > 0 ? `First values, as loaded: ${samples.map(plain).join(", ")}` : undefined;
  return markdown(`Column **${plain(name)}** of table **${plain(table)}**`, values);
}
