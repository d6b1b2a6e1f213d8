import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import type { Survey } from "@b4pjs/transpiler/lint/check.js";
import { isBareText, spelled } from "@b4pjs/transpiler/parse/spelling.js";
import { LSPErrorCodes, ResponseError, type Range, type TextEdit, type WorkspaceEdit } from "vscode-languageserver";
import { occurrencesAt, occurrencesIn, type Occurrence } from "./occurrences.js";
import type { Analysis } from "./workspace.js";
import { allOf } from "./navigation.js";

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

/** All that a renaming has to change. It refuses where it could not reach every use. */
function renameable(survey: Survey, offset: number): { first: Occurrence; all: Occurrence[] } {
  const [first] = occurrencesAt(survey, offset);
  if (!first?.isWritten || first.kind === "built-in") refuse("Only the script's own names can be renamed.");
  if (survey.findings().some(({ severity }) => severity === "error")) refuse("Correct the errors first.");
  const all = allOf(survey, first);
  if (all.some(({ isWritten }) => !isWritten))
    refuse(`'${first.name}' also comes from a file, a variable or a calculation.`);
  if (!all.some(({ defines }) => defines)) refuse(`'${first.name}' is not defined in this script.`);
  return { first, all };
}

export function prepareRenameAt(analysis: Analysis, offset: number): { range: Range; placeholder: string } {
  const { first } = renameable(analysis.survey, offset);
  return { range: analysis.locationOf(first).range, placeholder: first.name };
}

export function renameAt(analysis: Analysis, offset: number, name: string): WorkspaceEdit {
  const { first, all } = renameable(analysis.survey, offset);
  const family = (kind: string): string => (kind === "parameter" ? "variable" : kind);
  const isElsewhere = (one: Occurrence): boolean => Boolean(one.unit && first.unit && one.unit !== first.unit);
  const isTaken = occurrencesIn(analysis.survey).some(
    (one) => one.name === name && family(one.kind) === family(first.kind) && !isElsewhere(one),
  );
  if (name !== first.name && (isTaken || (first.kind === "function" && builtinSignature(name))))
    refuse(`The name '${name}' is taken.`);
  if (name.trim() === "" || (first.kind === "function" && !isBareText(name)))
    refuse(`'${name}' cannot be the name of a ${first.kind}.`);
  const changes: Record<string, TextEdit[]> = {};
  for (const one of all) {
    const { uri, range } = analysis.locationOf(one);
    (changes[uri] ??= []).push({ range, newText: spelled(name, one.isQuoted) });
  }
  return { changes };
}
