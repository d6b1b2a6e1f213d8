import { usageOf } from "@b4pjs/runtime/library/declare/usage.js";
import type { ParameterInformation, SignatureHelp } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { cursorAt } from "./cursor.js";
import { describeParameter, HOST_FUNCTION } from "./reference.js";
import type { Workspace } from "./workspace.js";

type Described = readonly (readonly [name: string, documentation: string])[];

function help(label: string, documentation: string, described: Described, activeParameter: number): SignatureHelp {
  let at = label.indexOf("(");
  const parameters = described.map(([name, documentation]): ParameterInformation => {
    const start = label.indexOf(name, at);
    return { label: [start, (at = start + name.length)], documentation };
  });
  return { signatures: [{ label, documentation, parameters }], activeSignature: 0, activeParameter };
}

export function signatureHelpAt(
  workspace: Workspace,
  document: TextDocument,
  offset: number,
): SignatureHelp | undefined {
  const { frames, isInComment } = cursorAt(document.getText(), offset);
  const frame = frames.findLast(({ kind }) => kind === "call" || kind === "block");
  if (isInComment || frame?.kind !== "call") return undefined;
  const { signature, commas, name } = frame;
  const { program, hostFunctions } = workspace.latest(workspace.rootOf(document.uri)).survey;
  const heading = program?.units.find((unit) => unit.heading?.name === name)?.heading;
  const declared = heading?.parameters ?? hostFunctions.get(name ?? "");
  if (declared) {
    const label = `${name}( ${declared.map((one) => one.name).join(", ")} )`;
    return help(
      label,
      heading ? `A ${heading.style} of this script.` : HOST_FUNCTION,
      declared.map((one) => [one.name, one.type]),
      commas,
    );
  }
  if (!signature) return undefined;
  const { parameters, repeating = [] } = signature;
  const active =
    commas < parameters.length || repeating.length === 0
      ? commas
      : parameters.length + ((commas - parameters.length) % repeating.length);
  const described: Described = [...parameters, ...repeating].map((one) => [
    one.name,
    describeParameter(signature.name, one),
  ]);
  return help(usageOf(signature), signature.summary, described, active);
}
