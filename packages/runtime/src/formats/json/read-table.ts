import { unreadableFile } from "../../errors/catalogue/files.js";
import { repeatedName } from "../../errors/catalogue/warnings.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { Numeral } from "../../values/numeral.js";
import { typeName } from "../../values/value.js";
import { wildcardMatcher } from "../../values/wildcard.js";
import { withoutExponent } from "../exponent.js";
import { JsonContainer, JsonParser, type Json } from "./parse.js";
import { fromJson } from "./values.js";

/** One document follows another, each on a line of its own or, as jq prints them, starting at the margin. */
export const isJsonLines = (path: string, text: string): boolean =>
  (/\.(jsonl|ndjson)$/i.test(path) && /^\s*\{/.test(text)) ||
  /^\s*[[{].*[\]}]\s*[\r\n]\s*[[{]|[\r\n][\]}]\r?\n[[{]/.test(text);

export function jsonText(json: Json): string {
  if (!(json instanceof JsonContainer)) return json instanceof Numeral ? json.text : JSON.stringify(json);
  const { names, values } = json;
  const parts = values.map((value, at) => (names ? `${JSON.stringify(names[at])}:` : "") + jsonText(value)).join(",");
  return names ? `{${parts}}` : `[${parts}]`;
}

/** One row for each value in the document. */
export function readJsonOutline(rt: Runtime, table: Table, path: string, text: string): void {
  function addRows(json: Json, level: number, name: string, index: number | ""): void {
    if (!(json instanceof JsonContainer)) {
      const value = fromJson(json);
      return table.appendRow([level, name, index, typeName(value), value]);
    }
    const { names, values } = json;
    table.appendRow([level, name, index, names ? "object" : "array", ""]);
    values.forEach((value, at) => addRows(value, level + 1, names?.[at] ?? "", names ? "" : at));
  }
  const parser = new JsonParser(rt, path, text);
  if (parser.token === "") return;
  table.appendRow(["JSON Level", "JSON Name", "JSON Index", "JSON Type", "JSON Value"]);
  addRows(isJsonLines(path, text) ? parser.sequence() : parser.document(), 0, "", "");
}

const unquoted = (token: string): string => (token[0] === '"' ? token.slice(1, -1) : token);

/** Moves past the first run of tokens that fits the pattern's own, wildcards included, or else past its plain text. */
function skipPattern(parser: JsonParser, text: string, pattern: string): void {
  const tests = (pattern.match(/"(?:[^"\\]|\\.)*"|[,:[\]{}]|[^\s,:[\]{}"](?:[^,:[\]{}"]*[^\s,:[\]{}"])?/g) ?? [])
    .map(unquoted)
    .map((part) => (token: string) => token === part || (/[*?]/.test(part) && wildcardMatcher(part)(token)));
  if (tests.length === 0) return;
  for (const recent: string[] = []; parser.token !== ""; parser.advance()) {
    if (recent.push(unquoted(parser.token)) > tests.length) recent.shift();
    if (recent.length === tests.length && tests.every((test, index) => test(recent[index]))) return;
  }
  const found = text.indexOf(pattern);
  if (found < 0) return;
  parser.advance(0);
  while (parser.token !== "" && parser.end < found + pattern.length) parser.advance();
}

/** A row for each element of the first array after the pattern, or for each line of JSON Lines. False if there is none. */
export function readJsonTable(rt: Runtime, table: Table, path: string, text: string, pattern = ""): boolean {
  const parser = new JsonParser(rt, path, text);
  const isLines = pattern === "" && isJsonLines(path, text);
  skipPattern(parser, text, pattern);
  while (!isLines && parser.token !== "[" && parser.token !== "") parser.advance();
  // A file with nothing in it is JSON Lines without a line.
  if (parser.token === "") return pattern === "" && text.trim() === "";
  let repeated: string | undefined;

  function cell(json: Json): string {
    if (json instanceof JsonContainer) {
      // There is no doubt which rows are meant, so nothing speaks against keeping it.
      if (isLines) return jsonText(json);
      const hint =
        "Load it as JSON RECORDS or with 'variable load', or give a text that stands before the array you mean.";
      throw unreadableFile(path, "an array or object stands where a table cell must be", hint);
    }
    return json instanceof Numeral ? withoutExponent(json.text) : String(json ?? "");
  }

  for (const element of (isLines ? parser.sequence() : (parser.value() as JsonContainer)).values) {
    if (!(element instanceof JsonContainer)) table.appendRow([cell(element)]);
    else if (!element.names) table.appendRow(element.values.map(cell));
    else {
      const row = Math.max(1, table.length);
      table.extendRow(row, table.width(0));
      element.names.forEach((name, index) => {
        const column = table.findColumn(name);
        const content = cell(element.values[index]);
        if (column >= 0 && !table.columns[column].isBlank(row) && table.text(row, column) !== content)
          repeated ??= name;
        table.set(row, column < 0 ? table.addHeader(name) : column, content);
      });
    }
  }
  if (repeated !== undefined) rt.warn(repeatedName(path, table.name, repeated, false));
  return true;
}
