import type { Printed } from "@b4pjs/transpiler/print/print.js";
import { parse, type Token } from "acorn";
import { format } from "prettier";

/** Prettier adds and drops these, and keeps all other tokens in their order. */
const PUNCTUATION = new Set(["(", ")", ",", ";", "{", "}"]);

function anchors(code: string): Token[] {
  const tokens: Token[] = [];
  parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true, onToken: tokens });
  return tokens.filter((token) => !PUNCTUATION.has(token.type.label));
}

/** Formats a module, and moves each mapping along with the token that it stands at or before. */
export async function prettify({ code, mappings, names }: Printed): Promise<Printed> {
  const formatted = await format(code, { parser: "acorn", printWidth: 100, objectWrap: "collapse" });
  const [before, after] = [anchors(code), anchors(formatted)];
  const moved: number[] = [];
  const movedNames = new Map<number, string>();
  let token = 0;
  for (let index = 0; index < mappings.length; index += 3) {
    const [line, column, offset] = mappings.slice(index, index + 3);
    const isBehind = ({ loc }: Token): boolean =>
      loc!.start.line < line || (loc!.start.line === line && loc!.start.column < column);
    while (token < before.length - 1 && isBehind(before[token])) token++;
    const { start } = after[token].loc!;
    if (moved.at(-3) === start.line && moved.at(-2) === start.column) moved.length -= 3;
    if (names?.has(index)) movedNames.set(moved.length, names.get(index)!);
    moved.push(start.line, start.column, offset);
  }
  return { code: formatted, mappings: moved, names: movedNames };
}
