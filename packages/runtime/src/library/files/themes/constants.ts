import { soft, written } from "../../../values/literals.js";
import type { Value } from "../../../values/value.js";

// Most attribute lists hold only constants, and reading those here saves carrying the compiler.

const CONSTANT = String.raw`"[^"\r\n]*"|'[^'&\r\n]*'|-?\d+(?:\.\d+)?|(?!(?:else|tab|new line|escape)\b)[A-Za-z#][\w#]*(?: [\w#]+)*`;
const listOf = (item: string): string => String.raw`\s*(?:${item})\s*(?:,\s*(?:${item})\s*)*`;
const orSet = (item: string): string => String.raw`${CONSTANT}|\{${listOf(item)}\}`;

/** Constants and sets of them, two deep as a border with its colour is, with commas between. */
export const CONSTANT_LIST = `^${listOf(orSet(orSet(CONSTANT)))}$`;
export const CONSTANT_SET = String.raw`^\s*\{${listOf(orSet(CONSTANT))}\}\s*$`;

function constantOf(token: string): Value {
  if (token[0] === '"') return token.slice(1, -1);
  if (token[0] === "'") return soft(token.slice(1, -1));
  if (token[0] === "-") return Number(token);
  if (/^\d/.test(token)) return written(token);
  return token === "true" || token === "false" ? token === "true" : soft(token);
}

/** Undefined for text that holds anything else. */
export function readConstants(text: string): Value[] | undefined {
  if (!new RegExp(CONSTANT_LIST).test(text)) return undefined;
  const open: Value[][] = [[]];
  for (const [token] of text.matchAll(new RegExp(`${CONSTANT}|[{}]`, "g"))) {
    if (token === "{") open.push([]);
    else {
      const value = token === "}" ? open.pop()! : constantOf(token);
      open.at(-1)!.push(value);
    }
  }
  return open[0];
}
