import { builtinSignature } from "@b4pjs/runtime/declarations";
import type { Sources } from "../diagnostics/sources.js";
import * as build from "../ir/build.js";
import { steeringOf } from "../parse/control.js";
import type * as syntax from "../parse/syntax.js";
import type { Item } from "./statements.js";

const isDefinition = (node: syntax.Statement): boolean =>
  node.kind === "control" && ["definition", "alias"].includes(steeringOf(node.head.name) ?? "");

function recording(label: string, at: number): Item {
  const signature = builtinSignature("record row counts")!;
  const call = build.evaluate({ kind: "builtin", at, type: 0, signature, args: [build.constant(label, at)] });
  return { kind: "lowered", statements: [call] };
}

/** A program's statements with `record row counts` before the first, and after each with its file and line. */
export function withRecordedSteps(nodes: readonly syntax.Statement[], sources: Sources): Item[] {
  const steps = nodes.flatMap((node): Item[] => {
    if (node.kind === "empty" || isDefinition(node)) return [node];
    const { file, line } = sources.locate(node.start);
    return [node, recording(`${file.name.replace(/^.*[/\\]/, "")}:${line}`, node.start)];
  });
  return [recording("start", 0), ...steps];
}
