import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { columnOf } from "@b4pjs/transpiler/analyze/tables/facts.js";
import type { Survey } from "@b4pjs/transpiler/lint/check.js";
import { normalizedPath } from "@b4pjs/transpiler/lower/files.js";
import type { Hover, Location, MarkupContent } from "vscode-languageserver";
import { definitionOf, isSameThing, occurrencesAt, occurrencesIn, type Occurrence } from "./occurrences.js";
import { describeBuiltin, describeColumn, describeFunction, describeHostFunction, describeTable } from "./reference.js";
import { beside, type Analysis } from "./workspace.js";

/** The line comments right above an offset. */
function commentAbove({ sources }: Survey, at: number): string {
  const { file, line } = sources.locate(at);
  const lines: string[] = [];
  for (let above = line - 2; above >= 0; above--) {
    const [, text] = /^\s*\/\/(.*)/.exec(file.text.slice(file.lineStarts[above], file.lineStarts[above + 1])) ?? [];
    if (text === undefined) break;
    lines.unshift(text);
  }
  return lines.join(" ").trim();
}

function describe(survey: Survey, { kind, name, sighting }: Occurrence): MarkupContent | undefined {
  const signature = kind === "built-in" && builtinSignature(name);
  if (signature) return describeBuiltin(signature);
  const unit = kind === "function" && survey.program?.units.find(({ heading }) => heading?.name === name);
  if (unit) return describeFunction(unit.heading!, commentAbove(survey, unit.at));
  const hostParameters = kind === "function" && survey.hostFunctions.get(name);
  if (hostParameters) return describeHostFunction(name, hostParameters);
  if (!sighting) return undefined;
  const column = kind === "header" && columnOf(sighting.fact, name);
  if (column) return describeColumn(sighting.table, column);
  return sighting.table === "" ? undefined : describeTable(sighting.table, sighting.fact);
}

export function hoverAt(analysis: Analysis, offset: number): Hover | undefined {
  for (const occurrence of occurrencesAt(analysis.survey, offset)) {
    const contents = describe(analysis.survey, occurrence);
    if (contents) return { contents, range: analysis.locationOf(occurrence).range };
  }
  return undefined;
}

function includedAt({ root, survey, uris }: Analysis, offset: number): Location | undefined {
  for (const {
    name,
    args: [file],
  } of survey.trees.flatMap(({ calls }) => calls)) {
    if (file?.kind !== "text" || offset < file.start || offset > file.end || !builtinSignature(name)?.loads) continue;
    const path = normalizedPath(file.text);
    const uri = uris[survey.sources.files.findIndex((one) => one.name === path)] ?? beside(root, path);
    const start = { line: 0, character: 0 };
    if (uris.includes(uri)) return { uri, range: { start, end: start } };
  }
  return undefined;
}

export function definitionAt(analysis: Analysis, offset: number): Location | undefined {
  const [occurrence] = occurrencesAt(analysis.survey, offset);
  const definition = occurrence && definitionOf(analysis.survey, occurrence);
  return definition ? analysis.locationOf(definition) : includedAt(analysis, offset);
}

export const allOf = (survey: Survey, occurrence: Occurrence | undefined): Occurrence[] =>
  occurrence ? occurrencesIn(survey).filter((one) => isSameThing(one, occurrence)) : [];

export function referencesAt(analysis: Analysis, offset: number, withDefinition: boolean): Location[] {
  const [occurrence] = occurrencesAt(analysis.survey, offset);
  const definition = occurrence && !withDefinition ? definitionOf(analysis.survey, occurrence) : undefined;
  return allOf(analysis.survey, occurrence).flatMap((one) => (one === definition ? [] : analysis.locationOf(one)));
}
