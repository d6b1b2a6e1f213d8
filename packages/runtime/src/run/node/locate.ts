import type { SourceMapPayload } from "node:module";
import type { SourcePosition } from "../../errors/error.js";
import { maskPasswords } from "../../errors/passwords.js";
import type { Runtime } from "../runtime.js";
import { evaluatedScripts, processScripts } from "../scripts.js";
import { nodeModule } from "../../host/node/modules.js";
import { isPermitted } from "../../host/node/own-process.js";

type Lookup = (line: number, column: number) => SourcePosition | undefined;

const MOST_POSITIONS = 100;
// Deno adds ", <anonymous>" to the name of evaluated code.
const FRAME = /^\s+at (?:async )?(?:.*? \()?(.*?)(?:, <anonymous>)?:(\d+):(\d+)\)?$/;
// In two parts, so that tools do not take it for this file's own.
const MAP_COMMENT = ["\n//#", "sourceMappingURL="].join(" ");

function readUrl(url: URL): string {
  if (url.protocol !== "data:") return nodeModule("fs").readFileSync(url, "utf8");
  const comma = url.href.indexOf(",");
  const body = url.href.slice(comma + 1);
  return url.href.slice(0, comma).endsWith(";base64")
    ? Buffer.from(body, "base64").toString()
    : decodeURIComponent(body);
}

/** Shows a source relative to where the process is now, which is how editors and terminals expect it. */
function displayName(source: string, mapUrl: URL): string {
  if (mapUrl.protocol !== "file:") return source;
  const { dirname, relative, resolve } = nodeModule("path");
  const { fileURLToPath } = nodeModule("url");
  // A source on another drive is named by its URL.
  const path = source.startsWith("file:") ? fileURLToPath(source) : resolve(dirname(fileURLToPath(mapUrl)), source);
  return relative(process.cwd(), path);
}

const urlOf = (script: string): URL =>
  /^[a-z]\w+:/i.test(script) ? new URL(script) : nodeModule("url").pathToFileURL(script);

const linesOf = (text: string | undefined): string[] => (text && maskPasswords(text))?.split(/\r\n?|\n/) ?? [];

/** Under `--enable-source-maps`, tsx and test runners, a frame arrives already mapped. */
function ownPositions(script: string): Lookup {
  const { existsSync, readFileSync } = nodeModule("fs");
  const url = urlOf(script);
  const isFile = url.protocol === "file:";
  const file = isFile ? nodeModule("path").relative(process.cwd(), nodeModule("url").fileURLToPath(url)) : script;
  const lines = linesOf(isFile && isPermitted("read") && existsSync(url) ? readFileSync(url, "utf8") : undefined);
  return (line, column) => ({ file, line, column, lineText: lines[line - 1] });
}

function loadMap(script: string, rt: Runtime): Lookup | undefined {
  try {
    if (/\.(b4p|md|txt)$/i.test(script)) return ownPositions(script);
    const known = rt.state(evaluatedScripts).get(script) ?? processScripts.get(script);
    const url = urlOf(script);
    if (!known && url.protocol === "file:" && !isPermitted("read")) return undefined;
    const code = known?.() ?? readUrl(url);
    const at = code.lastIndexOf(MAP_COMMENT);
    if (at < 0) return undefined;
    const [reference] = code.slice(at + MAP_COMMENT.length).split("\n", 1);
    const isInline = reference.startsWith("data:");
    const mapUrl = isInline ? new URL(reference) : new URL(reference.trim(), url);
    const payload = JSON.parse(readUrl(mapUrl)) as SourceMapPayload;
    const map = new (nodeModule("module").SourceMap)(payload);
    return (line, column) => {
      const entry = map.findEntry(line - 1, column - 1);
      if (!("originalSource" in entry) || entry.generatedLine !== line - 1) return undefined;
      const source = entry.originalSource as string | undefined;
      // A bundle's map leads to JavaScript files too.
      if (source === undefined || /\.([cm]?[jt]sx?|vue|svelte|astro)$/.test(source)) return undefined;
      const content = payload.sourcesContent?.[payload.sources.indexOf(source)];
      return {
        file: displayName(source, isInline ? url : mapUrl),
        line: entry.originalLine + 1,
        column: entry.originalColumn + 1,
        lineText: linesOf(content)[entry.originalLine],
      };
    };
  } catch {
    // Without a readable map the error is still reported, only without its position.
    return undefined;
  }
}

/** Maps each stack frame through its script's source map. Nothing is read until something has failed. */
export function locateInStack(stack: string, rt: Runtime, tracked?: SourcePosition): SourcePosition[] {
  const maps = new Map<string, Lookup | undefined>();
  const positions: SourcePosition[] = [];
  // `holding` runs the value of an assignment in a function, so its caller is the same statement over again.
  for (const frame of stack.replace(/\n +at holding .*\n.*/g, "").split("\n")) {
    const [, script, line, column] = FRAME.exec(frame) ?? [];
    if (!script || script.startsWith("node:")) continue;
    if (!maps.has(script)) maps.set(script, loadMap(script, rt));
    const position = maps.get(script)?.(Number(line), Number(column));
    if (position && positions.push(position) === MOST_POSITIONS) break;
  }
  // A bundle's map, where there is one that leads to the program, adds the source line and the calls.
  const { basename } = nodeModule("path");
  return !tracked || positions.some(({ file }) => basename(file) === basename(tracked.file)) ? positions : [tracked];
}
